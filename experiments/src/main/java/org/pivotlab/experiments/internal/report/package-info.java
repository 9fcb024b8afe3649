/**
 * A study's statistics, tables and plots. Start with {@link
 * org.pivotlab.experiments.internal.report.Summary}.
 */
@NullMarked
package org.pivotlab.experiments.internal.report;

import org.jspecify.annotations.NullMarked;

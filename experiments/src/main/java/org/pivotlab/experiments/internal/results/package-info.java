/**
 * A study's folder and the results stored in it. Start with {@link
 * org.pivotlab.experiments.internal.results.Results}.
 */
@NullMarked
package org.pivotlab.experiments.internal.results;

import org.jspecify.annotations.NullMarked;

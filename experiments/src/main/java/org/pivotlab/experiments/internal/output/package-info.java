/** The folders that reports, generated models and exercises are written to. */
@NullMarked
package org.pivotlab.experiments.internal.output;

import org.jspecify.annotations.NullMarked;

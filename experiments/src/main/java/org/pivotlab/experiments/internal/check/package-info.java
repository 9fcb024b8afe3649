/**
 * Trying a strategy on awkward models. Start with {@link
 * org.pivotlab.experiments.internal.check.Probe}.
 */
@NullMarked
package org.pivotlab.experiments.internal.check;

import org.jspecify.annotations.NullMarked;

/** Pivotlab timed beside its peers, and its other measured claims. */
@NullMarked
package org.pivotlab.benchmarks;

import org.jspecify.annotations.NullMarked;

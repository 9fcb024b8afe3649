/** Sensitivity ranges. Start with {@link org.pivotlab.proof.internal.ranging.BasisRanges}. */
@NullMarked
package org.pivotlab.proof.internal.ranging;

import org.jspecify.annotations.NullMarked;

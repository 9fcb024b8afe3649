/**
 * Answers that hold within the tolerances only, and their caveats. Start with {@link
 * org.pivotlab.proof.internal.tolerance.TolerancePolicy}.
 */
@NullMarked
package org.pivotlab.proof.internal.tolerance;

import org.jspecify.annotations.NullMarked;

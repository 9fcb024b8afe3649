/** From a claim to a verdict. Start with {@link org.pivotlab.proof.internal.Repair}. */
@NullMarked
package org.pivotlab.proof.internal;

import org.jspecify.annotations.NullMarked;

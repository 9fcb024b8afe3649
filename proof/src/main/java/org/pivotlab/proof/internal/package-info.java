/**
 * From a basis to a true verdict, in double-double and in rational arithmetic. Start with {@link
 * org.pivotlab.proof.internal.Verifier}.
 */
@NullMarked
package org.pivotlab.proof.internal;

import org.jspecify.annotations.NullMarked;

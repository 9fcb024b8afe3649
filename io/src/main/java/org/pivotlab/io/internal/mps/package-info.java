/**
 * The MPS formats of models and of bases. Start with {@link
 * org.pivotlab.io.internal.mps.MpsReader}.
 */
@NullMarked
package org.pivotlab.io.internal.mps;

import org.jspecify.annotations.NullMarked;

/**
 * Shrinks a problem, by its redundancy or its symmetry, and maps the answer back. Start with {@link
 * org.pivotlab.presolve.internal.StandardPresolver}.
 */
@NullMarked
package org.pivotlab.presolve.internal;

import org.jspecify.annotations.NullMarked;

/**
 * Shrinks a problem and maps the answer back. Start with {@link
 * org.pivotlab.presolve.internal.StandardPresolver}.
 */
@NullMarked
package org.pivotlab.presolve.internal;

import org.jspecify.annotations.NullMarked;

/** Shrinks a problem and maps the answer back. The solver finds it through the registry. */
@NullMarked
package org.pivotlab.presolve.internal;

import org.jspecify.annotations.NullMarked;

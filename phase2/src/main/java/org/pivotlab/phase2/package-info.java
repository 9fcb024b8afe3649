/** Phase-2 methods, and the simplex iterations that every method steers. */
@NullMarked
package org.pivotlab.phase2;

import org.jspecify.annotations.NullMarked;

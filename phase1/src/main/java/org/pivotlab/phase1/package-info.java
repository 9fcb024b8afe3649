/** The interfaces of phase-1 methods and of crashes. */
@NullMarked
package org.pivotlab.phase1;

import org.jspecify.annotations.NullMarked;

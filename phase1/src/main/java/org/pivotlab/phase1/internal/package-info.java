/** The standard phase-1 methods. */
@NullMarked
package org.pivotlab.phase1.internal;

import org.jspecify.annotations.NullMarked;

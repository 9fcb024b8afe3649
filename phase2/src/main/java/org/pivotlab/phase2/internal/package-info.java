/** The standard phase-2 methods. */
@NullMarked
package org.pivotlab.phase2.internal;

import org.jspecify.annotations.NullMarked;

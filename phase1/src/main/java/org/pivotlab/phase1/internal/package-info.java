/** The standard phase-1 methods, and the run that joins the phases. */
@NullMarked
package org.pivotlab.phase1.internal;

import org.jspecify.annotations.NullMarked;

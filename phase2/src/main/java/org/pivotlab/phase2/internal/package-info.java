/** The primal and the dual iteration, and the engine's safeguards around them. */
@NullMarked
package org.pivotlab.phase2.internal;

import org.jspecify.annotations.NullMarked;

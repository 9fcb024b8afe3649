/**
 * A solve as a list of frames: replayed from the solver, or made by hand. Start with {@link
 * org.pivotlab.explain.internal.steps.Walkthrough}.
 */
@NullMarked
package org.pivotlab.explain.internal.steps;

import org.jspecify.annotations.NullMarked;

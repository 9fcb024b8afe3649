package org.pivotlab.solver.internal;

import org.pivotlab.core.IterationListener;

/**
 * A listener that only shows progress. It need not see every iteration, so it leaves the algorithm
 * to the solver.
 */
public interface ProgressListener extends IterationListener {}

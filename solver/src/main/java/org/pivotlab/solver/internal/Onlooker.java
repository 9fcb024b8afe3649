package org.pivotlab.solver.internal;

import org.pivotlab.core.IterationListener;

/**
 * A listener that only shows progress. It need not see every iteration, so it leaves the route to
 * the solver.
 */
public interface Onlooker extends IterationListener {}

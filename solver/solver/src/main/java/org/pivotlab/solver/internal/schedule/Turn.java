package org.pivotlab.solver.internal.schedule;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Residuals;
import org.pivotlab.engine.internal.context.Claims;
import org.pivotlab.engine.internal.context.SolveCounters;

/**
 * Where an algorithm stood after one turn. It stays true while a helper thread runs the algorithm
 * further.
 *
 * @param counters all of the algorithm's so far
 * @param priority as its {@link Role} has it, and so too the floor
 * @param answer present if the algorithm has ended
 * @param failure what it threw, if anything, which is for the solving thread to throw again
 */
record Turn(
    SolveCounters counters,
    Claims claims,
    long bytesHeld,
    double priority,
    long floor,
    Residuals residuals,
    boolean isParallel,
    Optional<Answer> answer,
    @Nullable Throwable failure) {}

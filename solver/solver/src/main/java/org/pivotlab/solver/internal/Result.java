package org.pivotlab.solver.internal;

import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.Optional;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.internal.solve.Answer;

/**
 * All that a solution tells of a solve.
 *
 * @param strategies those that were used, under their JSON keys
 */
public record Result(
    LinearProgram model,
    Answer answer,
    Statistics statistics,
    ImmutableMap<String, String> strategies,
    Optional<Refutation> refutation,
    Duration time) {}

package org.pivotlab.engine.internal.context;

import java.time.Duration;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.MatrixBackend;

/**
 * The limits and switches that the engine reads.
 *
 * @param perturbation whether costs and bounds may be perturbed against degeneracy
 * @param feasibilityTolerance by how much a row may be missed, if the user has said
 * @param optimalityTolerance how wrong a reduced cost may be, likewise
 * @param exact whether to prove the verdict in rational arithmetic
 * @param stopOnCycle whether a basis that repeats ends the solve
 */
public record SolveSettings(
    @Nullable Duration timeLimit,
    long iterationLimit,
    long seed,
    MatrixBackend backend,
    boolean perturbation,
    OptionalDouble feasibilityTolerance,
    OptionalDouble optimalityTolerance,
    boolean exact,
    boolean stopOnCycle) {}

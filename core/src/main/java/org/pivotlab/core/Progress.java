package org.pivotlab.core;

/**
 * Where a running solve stands. The last three numbers are those of one algorithm's current point.
 * An algorithm that has no point yet reports nothing.
 *
 * @param algorithm the one that has just had a turn
 * @param iterations those of the whole solve so far
 * @param work that of the whole solve so far
 * @param objective in the user's sense, and with the constant
 * @param primalInfeasibility the sum of the violations of rows and bounds, in the presolved and
 *     scaled model
 * @param dualInfeasibility the sum of the reduced costs of the wrong sign, likewise
 */
public record Progress(
    Algorithm algorithm,
    long iterations,
    long work,
    double objective,
    double primalInfeasibility,
    double dualInfeasibility) {}

package org.pivotlab.core;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Optional;

/**
 * The proof of a verdict. {@link #flaw} checks it against the model alone, in doubles, and with the
 * same allowances for rounded numbers as a solve.
 */
public sealed interface Certificate {
  /** Why this does not prove its verdict for the model; empty if it does. */
  Optional<String> flaw(LinearProgram model);

  /**
   * Proves optimality.
   *
   * @param values a feasible point, by column
   * @param duals by row, the objective's change per unit of the row's bound
   */
  record Optimal(ImmutableDoubleArray values, ImmutableDoubleArray duals) implements Certificate {
    @Override
    public Optional<String> flaw(LinearProgram model) {
      return CertificateCheck.flaw(model, Status.OPTIMAL, values, duals, null);
    }
  }

  /**
   * Proves feasibility.
   *
   * @param values a feasible point, by column
   */
  record Feasible(ImmutableDoubleArray values) implements Certificate {
    @Override
    public Optional<String> flaw(LinearProgram model) {
      return CertificateCheck.flaw(model, Status.FEASIBLE, values, null, null);
    }
  }

  /**
   * Proves infeasibility. Crossed bounds need no proof, and come with zero multipliers.
   *
   * @param farkas by row, multipliers {@code y} such that no {@code x} within the column bounds
   *     brings {@code y'Ax} up to the sum of {@code y[i]} times the row's lower bound, where {@code
   *     y[i] > 0}, or its upper bound, where {@code y[i] < 0}
   */
  record Infeasible(ImmutableDoubleArray farkas) implements Certificate {
    @Override
    public Optional<String> flaw(LinearProgram model) {
      return CertificateCheck.flaw(model, Status.INFEASIBLE, null, farkas, null);
    }
  }

  /**
   * Proves unboundedness.
   *
   * @param values a feasible point, by column
   * @param ray by column, a direction that stays feasible and improves the objective
   */
  record Unbounded(ImmutableDoubleArray values, ImmutableDoubleArray ray) implements Certificate {
    @Override
    public Optional<String> flaw(LinearProgram model) {
      return CertificateCheck.flaw(model, Status.UNBOUNDED, values, null, ray);
    }
  }
}

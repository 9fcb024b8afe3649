package org.pivotlab.solver.internal;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;
import org.pivotlab.algebra.internal.exact.Circuit;
import org.pivotlab.core.Basis;
import org.pivotlab.core.Certificate;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.check.Allowances;
import org.pivotlab.core.internal.check.Evidence;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.SolveStopped;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.solver.Conflict;
import org.pivotlab.solver.IncrementalSolver;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.SolveLimits;
import org.pivotlab.solver.Solver;

/**
 * The deletion filter: drop each bound in turn, and put it back if the rest become feasible.
 * Whenever they stay infeasible, the new Farkas vector shows at once which others can go.
 *
 * <p>A set of bounds has the numbering of {@link Bounds}.
 */
public final class ConflictSearch {

  private final Solver solver;
  private final @Nullable Duration limit;
  private final Stopwatch clock = Stopwatch.createStarted();

  /** The part of the model that still matters, with no objective. */
  private LinearProgram model;

  private Bounds bounds;
  private final Predicate<Conflict.Member> among;
  private BitSet members = new BitSet();

  /** The members that are not under test, and stay until the end. */
  private BitSet given = new BitSet();

  /** The model with the bounds that were last tried. */
  private IncrementalSolver trial;

  private BitSet tried;

  public ConflictSearch(
      Solver solver,
      @Nullable Duration limit,
      LinearProgram model,
      Predicate<Conflict.Member> among) {
    this.solver = solver;
    this.among = among;
    this.limit = limit;
    LinearProgramBuilder builder = model.toBuilder();
    builder.minimize().constant(0);
    for (int j = 0; j < model.columnCount(); j++) {
      builder.objective().set(0, builder.getVariable(j));
    }
    begin(builder.build());
  }

  /** With every bound of a model as a member. */
  private void begin(LinearProgram part) {
    model = part;
    bounds = new Bounds(part);
    trial = solver.incremental(part);
    tried = finiteBounds();
    members = finiteBounds();
    given =
        members.stream()
            .filter(k -> !among.test(bounds.member(k)))
            .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  public Conflict run(Solution infeasible, Conflict.Progress progress) {
    for (int k = 0; k < 2 * (model.rowCount() + model.columnCount()); k += 2) {
      if (bound(k) > bound(k + 1)) {
        members.clear();
        members.set(k, k + 2);
        return result(true);
      }
    }
    narrow(infeasible, given);
    begin(restricted(members));
    int needed = 0;
    Basis basis = infeasible.basis();
    boolean minimal = true;
    boolean proved = given.isEmpty() && isCircuit();
    for (int k = members.nextSetBit(0); k >= 0 && !proved; k = members.nextSetBit(k + 1)) {
      if (given.get(k)) {
        continue;
      }
      progress.update(needed, members.cardinality() - given.cardinality() - needed);
      members.clear(k);
      Solution without = solve(members, basis);
      if (without.status() == Status.INFEASIBLE) {
        narrow(without, given);
        basis = without.basis();
        proved = given.isEmpty() && isCircuit();
        continue;
      }
      members.set(k);
      needed++;
      minimal &= without.status().isVerdict();
      if (without.status() == Status.TIME_LIMIT || without.status() == Status.CANCELLED) {
        break;
      }
    }
    if (!given.isEmpty()) {
      Optional.of(solve(members, basis))
          .filter(last -> last.status() == Status.INFEASIBLE)
          .ifPresent(last -> narrow(last, new BitSet()));
    }
    Conflict conflict = result(minimal || proved);
    progress.update(conflict.members().size(), 0);
    return conflict;
  }

  /**
   * Whether the members are irreducible on the face of it, as those of a Farkas vector from a basis
   * mostly are.
   */
  private boolean isCircuit() {
    BitSet lines = new BitSet();
    members.stream().forEach(k -> lines.set(k / 2));
    int m = model.rowCount();
    try {
      // That of rounded entries may owe a member to their errors.
      return !RoundingErrors.of(Problem.of(model)).anyEntry()
          && lines.cardinality() == members.cardinality()
          && Circuit.isOne(
              Problem.of(model).matrix().columns(),
              lines.get(0, m),
              lines.get(m, m + model.columnCount()),
              new WorkLimit(timeLeft()));
    } catch (SolveStopped stopped) {
      return false;
    }
  }

  private @Nullable Duration timeLeft() {
    return limit == null ? null : Comparators.max(Duration.ZERO, limit.minus(clock.elapsed()));
  }

  /**
   * Keeps only the members that a proof uses, and some others. What has cancelled in doubles may be
   * a small rate, so a solve confirms it.
   */
  private void narrow(Solution infeasible, BitSet kept) {
    Certificate.Infeasible proof = (Certificate.Infeasible) infeasible.certificate().orElseThrow();
    double largest = proof.farkas().stream().map(Math::abs).max().orElse(0);
    double[] y = proof.farkas().stream().map(entry -> entry == 0 ? 0 : entry / largest).toArray();
    BitSet used = new BitSet();
    for (int i = 0; i < y.length; i++) {
      int side = 2 * i + (y[i] > 0 ? 0 : 1);
      if (y[i] != 0 && members.get(side)) {
        used.set(side);
      } else {
        y[i] = 0;
      }
    }
    Problem problem = Problem.of(model);
    Allowances allowed =
        new Allowances(RoundingErrors.of(problem), new double[model.columnCount()], y, false, 1);
    for (int j = 0; j < model.columnCount(); j++) {
      double sum = problem.matrix().dot(j, y);
      if (Math.abs(sum)
          > allowed.ofCost(j) + Evidence.SOLVED_IN_DOUBLES * problem.matrix().termsOfDot(j, y)) {
        used.set(2 * (y.length + j) + (sum > 0 ? 1 : 0));
      }
    }
    used.or(kept);
    used.and(members);
    if (!used.equals(members) && solve(used, infeasible.basis()).status() == Status.INFEASIBLE) {
      members = used;
    }
  }

  private Solution solve(BitSet set, Basis start) {
    tried.xor(set);
    tried.stream()
        .map(k -> k / 2)
        .distinct()
        .forEach(
            line -> {
              if (line < model.rowCount()) {
                trial.setRowBounds(line, boundIn(set, 2 * line), boundIn(set, 2 * line + 1));
              } else {
                trial.setColumnBounds(
                    line - model.rowCount(), boundIn(set, 2 * line), boundIn(set, 2 * line + 1));
              }
            });
    tried = (BitSet) set.clone();
    trial.setBasis(start);
    Solution solution = proved();
    if (solution.status() != Status.IMPRECISE && solution.status() != Status.NUMERICAL_FAILURE) {
      return solution;
    }
    trial.clearBasis();
    return proved();
  }

  private Solution proved() {
    Duration left = timeLeft();
    trial.solve(left == null ? SolveLimits.none() : SolveLimits.none().withTime(left));
    return trial.solution();
  }

  private double boundIn(BitSet set, int k) {
    return set.get(k) ? bound(k) : k % 2 == 0 ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
  }

  private BitSet finiteBounds() {
    BitSet finite = new BitSet();
    for (int k = 0; k < 2 * (model.rowCount() + model.columnCount()); k++) {
      finite.set(k, Double.isFinite(bound(k)));
    }
    return finite;
  }

  private double bound(int k) {
    return bounds.value(k);
  }

  /**
   * The model with only the given bounds, and without the rows and columns that then play no part.
   */
  private LinearProgram restricted(BitSet set) {
    LinearProgramBuilder builder = model.toBuilder();
    DMatrixSparseCSC matrix = Problem.of(model).matrix().columns();
    for (int line = 0; line < model.rowCount() + model.columnCount(); line++) {
      double lower = boundIn(set, 2 * line);
      double upper = boundIn(set, 2 * line + 1);
      int j = line - model.rowCount();
      if (j < 0) {
        Constraint row = builder.getConstraint(line).between(lower, upper);
        if (!hasMember(set, line)) {
          row.remove();
        }
      } else {
        Variable column = builder.getVariable(j).between(lower, upper);
        if (!hasMember(set, line)
            && IntStream.range(matrix.col_idx[j], matrix.col_idx[j + 1])
                .noneMatch(p -> hasMember(set, matrix.nz_rows[p]))) {
          column.remove();
        }
      }
    }
    return builder.build();
  }

  private static boolean hasMember(BitSet set, int line) {
    return set.get(2 * line) || set.get(2 * line + 1);
  }

  private Conflict result(boolean minimal) {
    return new Conflict(
        members.stream()
            .filter(k -> !given.get(k))
            .mapToObj(bounds::member)
            .collect(toImmutableList()),
        restricted(members),
        minimal);
  }
}

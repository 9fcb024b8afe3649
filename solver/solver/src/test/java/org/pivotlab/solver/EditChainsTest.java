package org.pivotlab.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Status;

/**
 * Chains of edits whose numbers have mixed magnitudes, against exact solves. The long run, of a
 * million solves, has {@code -Dtrials=50000}.
 */
class EditChainsTest {
  private static final double INF = POSITIVE_INFINITY;
  private static final int SOLVES_PER_CHAIN = 20;
  private static final Solver EXACT = Solver.builder().exact(true).build();

  /** Each number is a digit up to five times a power of ten between the two exponents. */
  @ParameterizedTest
  @CsvSource({"-3, 3", "0, 9"})
  void eachSolveIsThatOfExactArithmetic(int least, int most) {
    Multiset<Status> seen = EnumMultiset.create(Status.class);
    for (int seed = 0; seed < Integer.getInteger("trials", 500); seed++) {
      Chain chain = new Chain(new Random(seed * 0x9E3779B97F4A7C15L), least, most);
      for (int step = 0; step < SOLVES_PER_CHAIN; step++) {
        for (int k = chain.random.nextInt(3); k >= 0; k--) {
          chain.edit();
        }
        Status status = chain.solver.solve();
        double objective = status == Status.OPTIMAL ? chain.solver.objective() : 0;
        Solution exact = EXACT.solve(chain.solver.model());

        assertThat(status).as("seed %s, step %s", seed, step).isEqualTo(exact.status());
        if (status == Status.OPTIMAL) {
          assertThat(objective)
              .as("seed %s, step %s", seed, step)
              .isCloseTo(exact.objective(), within(1e-9 + 1e-7 * Math.abs(exact.objective())));
        }
        if (chain.random.nextInt(10) == 0) {
          assertThat(chain.solver.solution().status()).isEqualTo(status);
        }
        seen.add(status);
      }
    }
    assertThat(List.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED))
        .allMatch(status -> seen.count(status) > seen.size() / 50, seen.toString());
  }

  private static final class Chain {
    final Random random;
    final IncrementalSolver solver;
    private final int least;
    private final int most;

    Chain(Random random, int least, int most) {
      this.random = random;
      this.least = least;
      this.most = most;
      solver = empty(random.nextBoolean());
    }

    /** With no exponent below zero, most numbers are small and a few are very large. */
    private double size() {
      int exponent = least == 0 && random.nextInt(8) > 0 ? 0 : random.nextInt(least, most + 1);
      return Double.parseDouble((1 + random.nextInt(5)) + "e" + exponent);
    }

    private double number() {
      return random.nextBoolean() ? size() : -size();
    }

    private int[] some(int count) {
      return IntStream.range(0, count).filter(k -> random.nextInt(count) < 2).toArray();
    }

    private double[] numbers(int count) {
      return DoubleStream.generate(this::number).limit(count).toArray();
    }

    private double[] columnBounds() {
      return new double[] {
        random.nextInt(8) == 0 ? -INF : random.nextInt(8) == 0 ? -size() : 0,
        random.nextInt(3) == 0 ? INF : random.nextInt(12) == 0 ? 0 : size()
      };
    }

    private double[] rowBounds() {
      double size = size();
      return switch (random.nextInt(10)) {
        case 0, 1 -> new double[] {0, 0};
        case 2 -> new double[] {size, size};
        case 3 -> new double[] {-size, size};
        case 4, 5 -> new double[] {number(), INF};
        default -> new double[] {-INF, size};
      };
    }

    void edit() {
      int m = solver.rowCount();
      int n = solver.columnCount();
      int i = random.nextInt(Math.max(1, m));
      int j = random.nextInt(Math.max(1, n));
      double[] column = columnBounds();
      double[] row = rowBounds();
      switch (m == 0 || n == 0 ? random.nextInt(5) : random.nextInt(12)) {
        case 0, 1, 2 -> {
          int[] rows = some(m);
          solver.addColumn(number(), column[0], column[1], rows, numbers(rows.length));
        }
        case 3, 4 -> {
          int[] columns = some(n);
          solver.addRow(row[0], row[1], columns, numbers(columns.length));
        }
        case 5 -> solver.removeRows(new int[] {i});
        case 6 -> solver.removeColumns(new int[] {j});
        case 7 -> solver.setCost(j, number());
        case 8 -> solver.setColumnBounds(j, column[0], column[1]);
        case 9 -> solver.setRowBounds(i, row[0], row[1]);
        default -> solver.setEntry(i, j, random.nextInt(4) == 0 ? 0 : number());
      }
    }
  }

  private static IncrementalSolver empty(boolean maximize) {
    LinearProgramBuilder lp = LinearProgram.builder();
    if (maximize) {
      lp.maximize();
    }
    return Solver.create().incremental(lp.build());
  }

  private static int[] at(int... indices) {
    return indices;
  }

  private static double[] of(double... entries) {
    return entries;
  }

  @Test
  void scalesThatHaveDriftedExcuseNoViolation() {
    IncrementalSolver s = empty(true);
    s.addColumn(-400, 0, 1000, at(), of());
    s.addRow(-INF, 0.003, at(), of());
    s.solve();
    s.addRow(0, 0, at(0), of(0.4));
    s.addColumn(0, 0, 2000, at(0, 1), of(0.005, -500));
    s.addColumn(0.2, 0, 4000, at(1, 0), of(-0.5, -300));
    s.addColumn(-0.3, 0, INF, at(1), of(-5));
    assertThat(s.tableauColumn(3)).isNotNull();
    s.removeRows(at(1));
    s.addRow(0, 0, at(0, 3, 2), of(30, -2, -0.1));
    s.setCost(1, 40);
    s.addRow(0, 0, at(0, 3), of(-0.005, -1000));

    assertThat(s.solve()).isEqualTo(Status.OPTIMAL);
    assertThat(s.objective()).isCloseTo(24, within(1e-9));
  }

  @Test
  void aRemovedColumnMayFindNoPivot() {
    IncrementalSolver s = empty(false);
    s.addRow(0, 3, at(), of());
    s.addColumn(0, -INF, 5e7, at(0), of(-4));
    s.solve();
    s.setEntry(0, 0, 5e9);
    s.removeColumns(at(0));

    assertThat(s.solve()).isEqualTo(Status.OPTIMAL);
    assertThat(s.solution().basis().rows()).containsExactly(BasisStatus.BASIC);
  }

  @Test
  void aCostThatCancelledMakesNoRay() {
    IncrementalSolver s = empty(false);
    s.addColumn(3, 1, INF, at(), of());
    s.solve();
    s.addColumn(-8.881784197001252e-16, 0, INF, at(), of());

    assertThat(s.solve()).isEqualTo(Status.OPTIMAL);
    assertThat(s.objective()).isEqualTo(3);
  }
}

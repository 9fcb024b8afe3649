package org.pivotlab.network.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.simplex.SimplexView;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyException;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.pricing.ArcPricingRule;
import org.pivotlab.pricing.ArcPricingRuleFactory;
import org.pivotlab.testing.Oracle;

class NetworkStartTest {
  private static Optional<Answer> solve(
      LinearProgram model, Choice<ArcPricingRule> rule, SolveContext context) {
    return new NetworkStart()
        .start(Problem.of(model), rule, context)
        .map(
            run -> {
              assertThat(run.advanceTo(Long.MAX_VALUE)).isFalse();
              return run.answer();
            });
  }

  private static Optional<Answer> solve(LinearProgram model, String rule) {
    return solve(
        model,
        Choice.parse(Registry.standard(), ArcPricingRuleFactory.class, rule),
        SolveContext.standard());
  }

  /** Mostly two, at times one or none, and at times the same. */
  private static double[] bounds(Random random, double inside) {
    return new double[] {
      random.nextInt(7) == 0 ? NEGATIVE_INFINITY : inside - random.nextInt(3),
      random.nextInt(5) == 0 ? POSITIVE_INFINITY : inside + random.nextInt(3)
    };
  }

  /**
   * Nearly always feasible, with scaled and negated rows, and perhaps limits on what leaves a node.
   */
  private static LinearProgram flows(Random random, boolean withNodeLimits) {
    int nodes = 2 + random.nextInt(8);
    double[] scale =
        random.ints(nodes, 0, 4).mapToDouble(k -> new double[] {1, -1, 4, -0.5}[k]).toArray();
    double[][] matrix = new double[withNodeLimits ? nodes + 2 : nodes][3 * nodes];
    for (int j = 0; j < 3 * nodes; j++) {
      int tail = random.nextInt(nodes);
      int head = (tail + 1 + random.nextInt(nodes - 1)) % nodes;
      double unit = 1 + random.nextInt(2);
      matrix[tail][j] = unit * scale[tail];
      matrix[head][j] = random.nextInt(9) == 0 ? 0 : -unit * scale[head];
      if (withNodeLimits && tail < 2) {
        matrix[nodes + tail][j] = unit;
      }
    }
    return around(random, matrix);
  }

  /** Differences of two variables, each row with up to three columns of its own. */
  private static LinearProgram differences(Random random) {
    int nodes = 2 + random.nextInt(4);
    double[][] matrix = new double[4 * nodes][nodes + 6 * nodes];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i % nodes] = 1 + i % 2;
      matrix[i][(i + 1 + random.nextInt(nodes - 1)) % nodes] =
          random.nextInt(6) == 0 ? 0 : -1 - i % 2;
    }
    for (int j = nodes; j < matrix[0].length; j++) {
      matrix[random.nextInt(matrix.length)][j] = random.nextBoolean() ? 1 : -2;
    }
    return around(random, matrix);
  }

  private static LinearProgram around(Random random, double[][] matrix) {
    var lp = LinearProgram.builder();
    double[] point = random.ints(matrix[0].length, -2, 4).asDoubleStream().toArray();
    List<Variable> x =
        Arrays.stream(point)
            .mapToObj(value -> bounds(random, value))
            .map(range -> lp.variable().between(range[0], range[1]))
            .toList();
    lp.minimize().add(x.stream().mapToDouble(v -> random.nextInt(9) - 3).toArray(), x);
    for (double[] row : matrix) {
      double activity =
          IntStream.range(0, row.length).mapToDouble(j -> row[j] * point[j]).sum()
              + (random.nextInt(60) == 0 ? 30 : 0);
      double[] range =
          random.nextBoolean() ? new double[] {activity, activity} : bounds(random, activity);
      lp.constraint().add(row, x).between(range[0], range[1]);
    }
    return lp.build();
  }

  @ParameterizedTest
  @CsvSource({
    "flows, block-search, 0.99",
    "flows, dantzig, 0.99",
    "flows, block-search:size=0, 0.99",
    "node limits, block-search, 0.6",
    "differences, block-search, 0.8"
  })
  void anOptimumIsAnExactlyOptimalBasisAndMostAreFound(
      String kind, String rule, double leastShare) {
    int optima = 0;
    int found = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed * 7919L);
      LinearProgram model =
          kind.equals("differences")
              ? differences(random)
              : flows(random, kind.equals("node limits"));
      Oracle oracle = Oracle.solve(model);
      optima += oracle.status() == Status.OPTIMAL ? 1 : 0;
      Answer answer =
          solve(model, rule).filter(claim -> claim.status == Status.OPTIMAL).orElse(null);
      if (answer != null) {
        found++;
        assertThat(Oracle.at(model, Statuses.toBasis(model, answer.statuses)).isOptimal())
            .as("seed %s", seed)
            .isTrue();
        assertThat(answer.certificate(model.sense()).orElseThrow().flaw(model))
            .as("seed %s", seed)
            .isEmpty();
      }
    }
    assertThat(optima).isGreaterThan(80);
    assertThat((double) found / optima).isGreaterThanOrEqualTo(leastShare);
  }

  @Test
  void aCycleWithAGainIsNoNetwork() {
    assertThat(
            solve(
                around(
                    new Random(1), new double[][] {{1, 0, -1, 1}, {-1, 1, 0, -2}, {0, -1, 2, 0}}),
                "dantzig"))
        .isEmpty();
  }

  @Test
  void aRuleThatMissesAnArcIsRefutedAndOneThatChoosesAWrongOneIsBlamed() {
    LinearProgram model = flows(new Random(5), false);
    SolveContext context = SolveContext.standard();
    ArcPricingRule rule = mock(ArcPricingRule.class);
    when(rule.select(any())).thenReturn(SimplexView.NONE);
    Answer answer =
        solve(model, Choice.given("own", rule, Registry.standard()), context).orElseThrow();
    assertThat(context.refutation(answer).orElseThrow().message()).contains("still improves");

    when(rule.select(any())).thenReturn(1000);
    assertThatThrownBy(() -> solve(model, Choice.given("own", rule, Registry.standard()), context))
        .isInstanceOf(StrategyException.class)
        .hasMessageContaining("arc 1000");
  }
}

package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Status;
import org.pivotlab.core.Variable;
import org.pivotlab.core.simplex.Breakpoints;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.phase1.Phase1Method;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.phase2.Outcome;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.ratiotests.RatioTest;
import org.pivotlab.ratiotests.Step;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class RefutationTest {
  private static final RatioTest LAST_BREAKPOINT = (view, step) -> last(view, step);

  private static void last(Breakpoints view, Step step) {
    step.unbounded();
    IntStream.range(0, view.count())
        .boxed()
        .max(Comparator.comparingDouble(view::ratio))
        .ifPresent(step::pivot);
  }

  private static SolverBuilder phase1(Side side, Phase1Method method) {
    return Solver.builder().phase1(new Phase1MethodFactory("custom", "", side, context -> method));
  }

  private static SolverBuilder phase2(Side side, Phase2Method method) {
    return Solver.builder().phase2(new Phase2MethodFactory("custom", "", side, context -> method));
  }

  static Stream<Arguments> liars() {
    return Stream.of(
        Arguments.of(phase1(Side.PRIMAL, simplex -> Outcome.DONE), Refutation.Claim.FEASIBLE),
        Arguments.of(phase1(Side.DUAL, simplex -> Outcome.DONE), Refutation.Claim.FEASIBLE),
        Arguments.of(
            phase1(
                Side.DUAL,
                simplex -> {
                  simplex.clearCosts();
                  return Outcome.DONE;
                }),
            Refutation.Claim.FEASIBLE),
        Arguments.of(
            phase1(Side.PRIMAL, simplex -> Outcome.INFEASIBLE), Refutation.Claim.INFEASIBLE),
        Arguments.of(
            phase1(
                Side.PRIMAL,
                simplex -> {
                  simplex.clearCosts();
                  return simplex.primalStep() == Outcome.DONE
                      ? Outcome.INFEASIBLE
                      : Outcome.CONTINUE;
                }),
            Refutation.Claim.INFEASIBLE),
        Arguments.of(phase1(Side.DUAL, simplex -> Outcome.UNBOUNDED), Refutation.Claim.UNBOUNDED),
        Arguments.of(phase2(Side.PRIMAL, simplex -> Outcome.DONE), Refutation.Claim.OPTIMAL),
        Arguments.of(phase2(Side.DUAL, simplex -> Outcome.DONE), Refutation.Claim.OPTIMAL),
        Arguments.of(phase2(Side.PRIMAL, simplex -> Outcome.UNBOUNDED), Refutation.Claim.UNBOUNDED),
        Arguments.of(Solver.builder().pricing(view -> NONE), Refutation.Claim.OPTIMAL),
        Arguments.of(Solver.builder().dualPricing(view -> NONE), Refutation.Claim.OPTIMAL),
        Arguments.of(Solver.builder().ratioTest(LAST_BREAKPOINT), Refutation.Claim.LEGAL_STEP),
        Arguments.of(
            Solver.builder().dualRatioTest(RefutationTest::last), Refutation.Claim.LEGAL_STEP),
        Arguments.of(
            Solver.builder().ratioTest((view, step) -> step.unbounded()),
            Refutation.Claim.UNBOUNDED),
        Arguments.of(
            Solver.builder().dualRatioTest((view, step) -> step.unbounded()),
            Refutation.Claim.UNBOUNDED));
  }

  @ParameterizedTest
  @MethodSource("liars")
  void aFalseClaimIsNamedAndTheAnswerIsStillRight(SolverBuilder builder, Refutation.Claim claim) {
    List<Refutation> refutations = new ArrayList<>();
    for (int seed = 0; seed < 150; seed++) {
      LinearProgram model = RandomModels.general(seed, 8);
      Solution solution = builder.presolve(false).build().solve(model);
      TestData.assertAgrees(Oracle.solve(model), solution, seed);
      solution.refutation().ifPresent(refutations::add);
    }
    assertThat(refutations)
        .allMatch(each -> each.strategy().endsWith("'custom'"))
        .filteredOn(each -> each.claim() == claim)
        .hasSizeGreaterThan(15);
  }

  @Test
  void sayingInfeasibleIsRefutedExactlyWhereItIsFalse() {
    Solver solver = phase1(Side.PRIMAL, simplex -> Outcome.INFEASIBLE).presolve(false).build();
    for (int seed = 0; seed < 200; seed++) {
      LinearProgram model = RandomModels.general(seed, 8);
      assertThat(solver.solve(model).refutation().isEmpty())
          .as("seed %s", seed)
          .isEqualTo(Oracle.solve(model).status() == Status.INFEASIBLE);
    }
  }

  @Test
  void aLongStepMayNotLeaveTheInfeasibilityHigher() {
    LinearProgramBuilder lp = LinearProgram.builder();
    Variable x = lp.variable("x").atLeast(0);
    lp.constraint("low").add(1, x).atLeast(1);
    lp.constraint("near").add(1, x).atMost(2);
    lp.constraint("far").add(1, x).atMost(50);

    Solution solution =
        Solver.builder().textbook().ratioTest(LAST_BREAKPOINT).build().solve(lp.build());

    assertThat(solution.refutation().orElseThrow().message())
        .isEqualTo(
            "ratio test 'custom' claimed a legal step after iteration 0, but the step runs so far past its breakpoints that the objective gets worse");
    assertThat(solution.statistics().iterations(Phase.CLEANUP)).isEqualTo(1);
  }
}

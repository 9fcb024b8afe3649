package org.pivotlab.proof.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pivotlab.core.BasisStatus.AT_LOWER;
import static org.pivotlab.core.BasisStatus.BASIC;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Multiset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.SolverOption;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Check;
import org.pivotlab.core.internal.check.RoundingErrors;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.Side;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.engine.internal.context.StrategySet;
import org.pivotlab.phase2.Phase2Method;
import org.pivotlab.phase2.Phase2MethodFactory;
import org.pivotlab.pricing.DualPricingRuleFactory;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.proof.internal.vertex.DoubleDoubleVertex;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTestFactory;
import org.pivotlab.testing.Oracle;
import org.pivotlab.testing.RandomModels;

class VerifierTest {
  private static Answer verify(LinearProgram model, Answer claim, boolean exact) {
    return verify(model, claim, SolverOptions.DEFAULTS.with(SolverOption.EXACT, exact));
  }

  private static Answer verify(LinearProgram model, Answer claim, SolverOptions options) {
    Registry registry = Registry.standard();
    StrategySet.Rules rules =
        new StrategySet.Rules(
            Choice.parse(registry, PricingRuleFactory.class, "dantzig"),
            Choice.parse(registry, RatioTestFactory.class, "harris"),
            Choice.parse(registry, DualPricingRuleFactory.class, "dantzig"),
            Choice.parse(registry, DualRatioTestFactory.class, "bound-flipping"));
    Choice<Phase2Method> dual = Choice.parse(registry, Phase2MethodFactory.class, "dual");

    return new Verifier(
            model,
            Verifier.errorsOf(Problem.of(model), options),
            new StrategySet(
                Side.DUAL,
                dual.adapted(unused -> basis -> {}),
                Optional.empty(),
                dual,
                rules,
                rules,
                rules,
                false,
                ImmutableMap.of()),
            new SolveContext(options),
            null)
        .verify(claim, null);
  }

  private static Answer claimAtSlackBasis(LinearProgram model, Status status) {
    return Answer.stopped(status, Problem.of(model), Problem.of(model).slackBasis());
  }

  private static boolean provesOptimal(LinearProgram model, BasisStatus[] statuses) {
    Problem problem = Problem.of(model);
    return DoubleDoubleVertex.of(problem, statuses, new WorkLimit(null))
        .flatMap(
            vertex ->
                vertex.evidenceFor(
                    Answer.stopped(Status.OPTIMAL, problem, statuses), Status.OPTIMAL))
        .filter(new Check(RoundingErrors.none(problem), 1)::passes)
        .isPresent();
  }

  @Test
  void aBasisIsProvedOptimalExactlyWhenTheOracleFindsItSo() {
    Multiset<Boolean> seen = HashMultiset.create();
    for (int seed = 0; seed < 600; seed++) {
      LinearProgram model = RandomModels.general(seed, 8);
      for (BasisStatus[] statuses :
          List.of(Problem.of(model).slackBasis(), Oracle.solve(model).statuses())) {
        Basis basis = Statuses.toBasis(model, statuses);
        boolean optimal = Oracle.at(model, basis).isOptimal();

        assertThat(provesOptimal(model, statuses)).as("seed %s", seed).isEqualTo(optimal);

        seen.add(optimal);
      }
    }
    assertThat(Math.min(seen.count(true), seen.count(false))).isGreaterThan(200);
  }

  @Test
  void aBasisThatIsWrongInTheFifteenthDigitIsRejected() {
    var lp = LinearProgram.builder();
    var x = lp.variable("x").atLeast(0);
    var y = lp.variable("y").atLeast(0);
    lp.constraint("r").add(1, x).add(1, y).equalTo(1);
    lp.minimize().add(1, x).add(1.00000000000001, y);

    assertThat(provesOptimal(lp.build(), new BasisStatus[] {BASIC, AT_LOWER, AT_LOWER})).isTrue();
    assertThat(provesOptimal(lp.build(), new BasisStatus[] {AT_LOWER, BASIC, AT_LOWER})).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, false",
    "INFEASIBLE, false",
    "UNBOUNDED, false",
    "NUMERICAL_FAILURE, false",
    "OPTIMAL, true"
  })
  void anyClaimEndsAsTheTrueVerdictWithItsCertificate(Status claimed, boolean exact) {
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram model = RandomModels.general(seed, 8);
      Oracle oracle = Oracle.solve(model);

      Answer answer = verify(model, claimAtSlackBasis(model, claimed), exact);

      assertThat(answer.status).as("seed %s", seed).isEqualTo(oracle.status());
      assertThat(answer.caveat).isEmpty();
      assertThat(answer.exact.isPresent()).isEqualTo(exact);
      assertThat(answer.certificate(model.sense()).orElseThrow().flaw(model)).isEmpty();
      if (answer.status == Status.OPTIMAL) {
        assertThat(answer.objective(model))
            .isCloseTo(oracle.objective().doubleValue(), within(1e-12));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1.0000000001, OPTIMAL",
    "1.0000000000000002, OPTIMAL",
    "1.0000005, INFEASIBLE",
    "1.001, INFEASIBLE"
  })
  void onlyAConflictOfRoundingIsAccepted(double demand, Status status) {
    var lp = LinearProgram.builder();
    lp.constraint("demand").add(1, lp.variable("x").between(0, 1)).atLeast(demand);
    LinearProgram model = lp.build();

    Answer answer = verify(model, claimAtSlackBasis(model, Status.OPTIMAL), false);

    assertThat(answer.status).isEqualTo(status);
    assertThat(answer.caveat).isEmpty();
  }

  @Test
  void anExactCheckWithoutPivotsAcceptsJustTheOptimalBases() {
    SolverOptions options =
        SolverOptions.DEFAULTS
            .with(SolverOption.EXACT, true)
            .with(SolverOption.ITERATION_LIMIT, 0L);
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram model = RandomModels.general(seed, 8);
      Oracle oracle = Oracle.solve(model);
      for (BasisStatus[] statuses : List.of(Problem.of(model).slackBasis(), oracle.statuses())) {
        Answer answer =
            verify(model, Answer.stopped(Status.OPTIMAL, Problem.of(model), statuses), options);
        // The basis that is accepted may differ from the given one in the bounds that its variables
        // rest on.
        assertThat(answer.status == Status.OPTIMAL)
            .as("seed %s", seed)
            .isEqualTo(Oracle.at(model, Statuses.toBasis(model, answer.statuses)).isOptimal());
        if (Oracle.at(model, Statuses.toBasis(model, statuses)).isOptimal()) {
          assertThat(answer.exact.orElseThrow().objective(model).doubleValue())
              .isCloseTo(oracle.objective().doubleValue(), within(1e-12));
        }
      }
    }
  }

  @Test
  void noBasisProvesABoundAboveTheMinimumAndAnOptimalOneProvesTheMinimum() {
    for (int seed = 0; seed < 300; seed++) {
      LinearProgram model = RandomModels.general(seed, 8);
      Oracle oracle = Oracle.solve(model);
      if (oracle.status() == Status.OPTIMAL) {
        double minimum =
            model.sense().sign() * (oracle.objective().doubleValue() - model.objectiveConstant());
        assertThat(Verifier.lowerBound(model, oracle.statuses(), null, new WorkLimit(null)))
            .isCloseTo(minimum, within(1e-9));
        assertThat(
                Verifier.lowerBound(
                    model, Problem.of(model).slackBasis(), null, new WorkLimit(null)))
            .isLessThanOrEqualTo(minimum + 1e-9);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.01, OPTIMAL, true", "0.0001, INFEASIBLE, false"})
  void aToleranceThatIsNeededShowsAsACaveat(double tolerance, Status status, boolean hasCaveat) {
    var lp = LinearProgram.builder();
    lp.constraint("demand").add(1, lp.variable("x").between(0, 1)).atLeast(1.001);
    LinearProgram model = lp.build();
    Answer answer =
        verify(
            model,
            claimAtSlackBasis(model, Status.OPTIMAL),
            SolverOptions.DEFAULTS.with(SolverOption.FEASIBILITY_TOLERANCE, tolerance));
    assertThat(answer.status).isEqualTo(status);
    assertThat(answer.caveat.isPresent()).isEqualTo(hasCaveat);
  }
}

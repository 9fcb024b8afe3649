package org.pivotlab.network.internal;

import com.google.auto.service.AutoService;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.Choice;
import org.pivotlab.engine.internal.context.NetworkMethod;
import org.pivotlab.engine.internal.context.SolveContext;
import org.pivotlab.pricing.ArcPricingRule;

/** Finds the network in a problem or in its dual, and maps the simplex's answer back. */
@AutoService(NetworkMethod.class)
public final class NetworkStart implements NetworkMethod {
  @Override
  public Optional<NetworkRun> start(
      Problem problem, Choice<ArcPricingRule> rule, SolveContext context) {
    return run(problem, UnaryOperator.identity(), rule, context)
        .or(
            () ->
                PiecewiseDual.of(problem, context.workLimit)
                    .flatMap(dual -> run(dual.problem, dual::restore, rule, context)));
  }

  private static Optional<NetworkRun> run(
      Problem problem,
      UnaryOperator<Answer> back,
      Choice<ArcPricingRule> rule,
      SolveContext context) {
    return NestedRows.of(problem, context.workLimit)
        .flatMap(
            nested ->
                Network.of(nested.problem, context.workLimit)
                    .map(
                        network ->
                            new Run(
                                new NetworkSimplex(network, rule, context),
                                answer -> back.apply(nested.restore(answer)))));
  }

  private record Run(NetworkSimplex simplex, UnaryOperator<Answer> back) implements NetworkRun {
    @Override
    public boolean advanceTo(long work) {
      return simplex.advanceTo(work);
    }

    @Override
    public Answer answer() {
      return back.apply(simplex.answer());
    }
  }
}

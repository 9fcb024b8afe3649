package org.pivotlab.cli.internal.options;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.experiments.internal.plan.Dimension;
import org.pivotlab.phase1.Phase1MethodFactory;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.solver.Solver;
import org.pivotlab.solver.SolverBuilder;
import picocli.CommandLine.Option;

/** The options that choose strategies. Each takes a list where a command compares several. */
public final class StrategyOptions {
  @Option(
      names = "--algorithm",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      description =
          "auto (default), dual, primal, row-sifting, column-sifting, interior or network.")
  public List<String> algorithm = new ArrayList<>();

  @Option(
      names = "--phase1",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      completionCandidates = Phase1Names.class,
      description =
          "Phase-1 method; see 'pivotlab strategies'. Any strategy takes parameters as NAME:key=value.")
  public List<String> phase1 = new ArrayList<>();

  @Option(
      names = "--phase2",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      description = "Phase-2 method, such as primal or dual.")
  public List<String> phase2 = new ArrayList<>();

  @Option(
      names = "--pricing",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      completionCandidates = PricingNames.class,
      description = "Primal pricing rule.")
  public List<String> pricing = new ArrayList<>();

  @Option(
      names = "--phase1-pricing",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      description =
          "A pricing rule for phase 1 alone, so that other rules begin phase 2 at the same basis.")
  public List<String> phase1Pricing = new ArrayList<>();

  @Option(
      names = "--ratio-test",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      description = "Primal ratio test.")
  public List<String> ratioTest = new ArrayList<>();

  @Option(
      names = "--dual-pricing",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      description = "Dual pricing rule.")
  public List<String> dualPricing = new ArrayList<>();

  @Option(
      names = "--dual-ratio-test",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      description = "Dual ratio test.")
  public List<String> dualRatioTest = new ArrayList<>();

  @Option(
      names = "--arc-pricing",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      description = "Rule for the entering arc of the network simplex.")
  public List<String> arcPricing = new ArrayList<>();

  @Option(
      names = "--crash",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      description = "Starting basis: triangular (default), bixby or slack.")
  public List<String> crash = new ArrayList<>();

  @Option(
      names = "--matrix",
      split = ",",
      paramLabel = "NAME",
      hideParamSyntax = true,
      description = "Back end: sparse (default) or dense.")
  public List<String> matrix = new ArrayList<>();

  @Option(
      names = "--plugin",
      paramLabel = "PATH",
      description = "Add your own strategies: a .java file, a jar or a folder; may be repeated.")
  public List<Path> plugins = new ArrayList<>();

  @Option(
      names = "--split-equalities",
      description = "Write each equality row as two inequalities.")
  public boolean splitEqualities;

  @Option(
      names = "--relax",
      description =
          "Ignore integer marks, and solve the LP relaxation. Without this, such a model is refused.")
  public boolean relax;

  public Map<Dimension, List<String>> listed() {
    return Maps.filterValues(
        ImmutableMap.<Dimension, List<String>>builder()
            .put(Dimension.ALGORITHM, algorithm)
            .put(Dimension.PHASE1, phase1)
            .put(Dimension.PHASE2, phase2)
            .put(Dimension.PRICING, pricing)
            .put(Dimension.PHASE1_PRICING, phase1Pricing)
            .put(Dimension.RATIO_TEST, ratioTest)
            .put(Dimension.DUAL_PRICING, dualPricing)
            .put(Dimension.DUAL_RATIO_TEST, dualRatioTest)
            .put(Dimension.ARC_PRICING, arcPricing)
            .put(Dimension.MATRIX, matrix)
            .put(Dimension.CRASH, crash)
            .buildOrThrow(),
        names -> !names.isEmpty());
  }

  /** A builder for a command that takes one strategy of each kind. */
  public SolverBuilder single(Terminal terminal) {
    SolverBuilder builder = Solver.builder().registry(terminal.registry(plugins));
    listed()
        .forEach(
            (dimension, names) -> {
              checkArgument(
                  names.size() == 1,
                  "--%s takes one name here; 'pivotlab compare' takes a list",
                  Labels.of(dimension));
              dimension.apply(builder, names.get(0));
            });
    return builder;
  }

  public LinearProgram prepare(LinearProgram given) {
    LinearProgram model = relax ? given.relaxation() : given;
    return splitEqualities ? model.withEqualitiesSplit() : model;
  }

  private static Iterator<String> names(Class<? extends StrategyFactory<?>> kind) {
    return Registry.standard().all(kind).stream().map(factory -> factory.name()).iterator();
  }

  static final class Phase1Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Phase1MethodFactory.class);
    }
  }

  static final class PricingNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(PricingRuleFactory.class);
    }
  }
}

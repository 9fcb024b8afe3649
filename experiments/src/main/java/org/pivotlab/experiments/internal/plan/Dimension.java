package org.pivotlab.experiments.internal.plan;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.SolverBuilder;

/** A choice that a study can vary. Its lower-case name is its column in the results. */
public enum Dimension {
  PHASE1("phase1"),
  PHASE2("phase2"),
  PRICING("pricing"),
  RATIO_TEST("ratioTest"),
  DUAL_PRICING("dualPricing"),
  DUAL_RATIO_TEST("dualRatioTest"),
  MATRIX("matrix"),
  CRASH("crash"),
  ARC_PRICING("arcPricing"),
  ALGORITHM("algorithm"),
  PHASE1_PRICING("phase1Pricing"),
  PRESOLVE("presolve"),
  SCALING("scaling"),
  PERTURBATION("perturbation");

  /** In any list, it stands for no choice. */
  public static final String DEFAULT = "default";

  /** Its key in {@link Solution#strategies}. */
  public final String key;

  Dimension(String key) {
    this.key = key;
  }

  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  public SolverBuilder apply(SolverBuilder builder, String value) {
    return value.equals(DEFAULT)
        ? builder
        : switch (this) {
          case PHASE1 -> builder.phase1(value);
          case PHASE2 -> builder.phase2(value);
          case PRICING -> builder.pricing(value);
          case RATIO_TEST -> builder.ratioTest(value);
          case DUAL_PRICING -> builder.dualPricing(value);
          case DUAL_RATIO_TEST -> builder.dualRatioTest(value);
          case ARC_PRICING -> builder.arcPricing(value);
          case ALGORITHM -> builder.algorithm(Algorithm.ofLabel(value));
          case CRASH -> builder.crash(value);
          case PHASE1_PRICING -> builder.phase1Pricing(value);
          case PRESOLVE -> builder.presolve(isOn(value));
          case SCALING -> builder.scaling(isOn(value));
          case PERTURBATION -> builder.perturbation(isOn(value));
          case MATRIX ->
              builder.matrix(
                  Arrays.stream(MatrixBackend.values())
                      .filter(matrix -> matrix.label().equals(value))
                      .findFirst()
                      .orElseThrow(
                          () ->
                              new IllegalArgumentException(
                                  "unknown matrix back end '"
                                      + value
                                      + "'; the known ones are dense, sparse")));
        };
  }

  /**
   * The keys under which {@code Statistics.iterationsByStrategy} may count a value; none if it is
   * no strategy that makes iterations.
   */
  public List<String> strategyKeys(String spec) {
    String value = String.join(":", Splitter.on(':').trimResults().split(spec));
    return switch (this) {
      case PHASE1, PHASE2, PRICING, RATIO_TEST, DUAL_PRICING, DUAL_RATIO_TEST, ARC_PRICING ->
          List.of(key + "=" + value);
      case PHASE1_PRICING -> List.of(PRICING.key + "=" + value, DUAL_PRICING.key + "=" + value);
      default -> List.of();
    };
  }

  /** Whether its values are on and off. */
  public boolean isSwitch() {
    return this == PRESOLVE || this == SCALING || this == PERTURBATION;
  }

  private boolean isOn(String value) {
    checkArgument(
        value.equals("on") || value.equals("off"), "%s is on or off, not '%s'", key, value);
    return value.equals("on");
  }

  /** A value's part in the label of a configuration. */
  String word(String value) {
    return switch (this) {
      case DUAL_PRICING, DUAL_RATIO_TEST -> "dual-" + value;
      case ARC_PRICING -> "arc-" + value;
      case PHASE1_PRICING -> "phase1-" + value;
      default -> isSwitch() ? key + "=" + value : value;
    };
  }

  /** The factory that a value names, if this is a choice of a strategy. */
  Optional<StrategyFactory<?>> factory(String spec, Registry registry) {
    String option = Labels.of(this == PHASE1_PRICING ? PRICING : this);
    String name = Splitter.on(':').trimResults().splitToList(spec).get(0);
    return Kind.ALL.stream()
        .filter(kind -> kind.option().equals(option))
        .<StrategyFactory<?>>flatMap(kind -> registry.all(kind.type()).stream())
        .filter(factory -> factory.name().equals(name))
        .findFirst();
  }
}

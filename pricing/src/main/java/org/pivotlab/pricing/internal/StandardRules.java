package org.pivotlab.pricing.internal;

import com.google.auto.service.AutoService;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.pricing.PricingRuleFactory;
import org.pivotlab.pricing.internal.primal.Bland;
import org.pivotlab.pricing.internal.primal.Dantzig;
import org.pivotlab.pricing.internal.primal.Devex;
import org.pivotlab.pricing.internal.primal.GreatestImprovement;
import org.pivotlab.pricing.internal.primal.LargestDistance;
import org.pivotlab.pricing.internal.primal.LeastEntered;
import org.pivotlab.pricing.internal.primal.LookAhead;
import org.pivotlab.pricing.internal.primal.MinimumAngle;
import org.pivotlab.pricing.internal.primal.Nested;
import org.pivotlab.pricing.internal.primal.Partial;
import org.pivotlab.pricing.internal.primal.PositiveEdge;
import org.pivotlab.pricing.internal.primal.RandomEdge;
import org.pivotlab.pricing.internal.primal.ShadowVertex;
import org.pivotlab.pricing.internal.primal.SteepestEdge;

/** The providers of the standard primal rules. */
public final class StandardRules {
  private StandardRules() {}

  @AutoService(PricingRuleFactory.class)
  public static final class DantzigFactory extends PricingRuleFactory {
    public DantzigFactory() {
      super("dantzig", "the largest reduced cost", context -> new Dantzig());
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class BlandFactory extends PricingRuleFactory {
    public BlandFactory() {
      super("bland", "the improving variable of lowest index", context -> new Bland());
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class PartialFactory extends PricingRuleFactory {
    public PartialFactory() {
      super(
          "partial",
          "Dantzig's choice within one segment, the segments taken in turn",
          context -> new Partial(context.integer("segments", 1)),
          new Parameter("segments", "8", "how many segments the variables are cut into"));
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class DevexFactory extends PricingRuleFactory {
    public DevexFactory() {
      super(
          "devex",
          "steepest edge estimated in a reference framework",
          context -> new Devex(context.number("drift", 1)),
          new Parameter("drift", "3", "the error factor in a norm that starts a new framework"));
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class SteepestEdgeFactory extends PricingRuleFactory {
    public SteepestEdgeFactory() {
      super(
          "steepest-edge",
          "the largest reduced cost per unit of edge length, with exact norms",
          context -> new SteepestEdge());
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class LargestDistanceFactory extends PricingRuleFactory {
    public LargestDistanceFactory() {
      super(
          "largest-distance",
          "the largest reduced cost per unit of column norm",
          context -> new LargestDistance());
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class NestedFactory extends PricingRuleFactory {
    public NestedFactory() {
      super(
          "nested",
          "Dantzig's choice among the last iteration's candidates that still improve",
          context -> new Nested(false));
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class NestedLargestDistanceFactory extends PricingRuleFactory {
    public NestedLargestDistanceFactory() {
      super(
          "nested-largest-distance",
          "nested pricing with the largest-distance measure",
          context -> new Nested(true));
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class MinimumAngleFactory extends PricingRuleFactory {
    public MinimumAngleFactory() {
      super(
          "minimum-angle",
          "the column at the smallest angle to the right-hand side (this project's reading)",
          context -> new MinimumAngle());
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class GreatestImprovementFactory extends PricingRuleFactory {
    public GreatestImprovementFactory() {
      super(
          "greatest-improvement",
          "the largest rate times step length",
          context -> new GreatestImprovement());
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class LeastEnteredFactory extends PricingRuleFactory {
    public LeastEnteredFactory() {
      super(
          "least-entered",
          "Zadeh's rule: the improving variable that has entered least often",
          context -> new LeastEntered());
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class RandomEdgeFactory extends PricingRuleFactory {
    public RandomEdgeFactory() {
      super(
          "random-edge",
          "an improving variable at random",
          context -> new RandomEdge(context.random()));
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class ShadowVertexFactory extends PricingRuleFactory {
    public ShadowVertexFactory() {
      super(
          "shadow-vertex",
          "follows the optima from an objective that suits the start to the real one",
          context -> new ShadowVertex(context.random()));
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class PositiveEdgeFactory extends PricingRuleFactory {
    public PositiveEdgeFactory() {
      super(
          "positive-edge",
          "prefers a variable that gives a real step at a degenerate vertex",
          PositiveEdge::new,
          new Parameter("rule", "devex", "the rule whose scores are used"),
          new Parameter(
              "psi", "0.1", "the least share of the best score that is taken for a real step"));
    }
  }

  @AutoService(PricingRuleFactory.class)
  public static final class LookAheadFactory extends PricingRuleFactory {
    public LookAheadFactory() {
      super(
          "look-ahead",
          "tries the best few candidates for some iterations, and takes the one that gains most",
          context -> new LookAhead(context.integer("width", 1), context.integer("depth", 1)),
          new Parameter("width", "4", "how many candidates are tried"),
          new Parameter("depth", "2", "the iterations of each trial"));
    }
  }
}

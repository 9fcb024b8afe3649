package org.pivotlab.ratiotests.internal;

import com.google.auto.service.AutoService;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.ratiotests.DualRatioTestFactory;
import org.pivotlab.ratiotests.RatioTestFactory;

/** The providers of the standard ratio tests. */
public final class StandardTests {
  private StandardTests() {}

  @AutoService(RatioTestFactory.class)
  public static final class TextbookFactory extends RatioTestFactory {
    public TextbookFactory() {
      super(
          "textbook",
          "the least ratio",
          context -> new Textbook(context.choice("ties", "index", "row").equals("row")),
          new Parameter(
              "ties", "index", "index: the lowest variable index leaves; row: the first row"));
    }
  }

  @AutoService(RatioTestFactory.class)
  public static final class HarrisFactory extends RatioTestFactory {
    public HarrisFactory() {
      super(
          "harris", "the largest pivot within the feasibility tolerance", context -> new Harris());
    }
  }

  @AutoService(RatioTestFactory.class)
  public static final class LongStepFactory extends RatioTestFactory {
    public LongStepFactory() {
      super(
          "long-step",
          "passes DP1's breakpoints while the infeasibility falls; elsewhere harris",
          context -> new LongStep());
    }
  }

  @AutoService(DualRatioTestFactory.class)
  public static final class DualTextbookFactory extends DualRatioTestFactory {
    public DualTextbookFactory() {
      super(
          "textbook",
          "the least ratio, ties to the lowest variable index",
          context -> new Textbook(false));
    }
  }

  @AutoService(DualRatioTestFactory.class)
  public static final class DualHarrisFactory extends DualRatioTestFactory {
    public DualHarrisFactory() {
      super("harris", "the largest pivot within the optimality tolerance", context -> new Harris());
    }
  }

  @AutoService(DualRatioTestFactory.class)
  public static final class BoundFlippingFactory extends DualRatioTestFactory {
    public BoundFlippingFactory() {
      super(
          "bound-flipping",
          "passes boxed variables by flipping them while the dual objective rises",
          context -> new LongStep());
    }
  }

  @AutoService(RatioTestFactory.class)
  public static final class LexicographicFactory extends RatioTestFactory {
    public LexicographicFactory() {
      super(
          "lexicographic",
          "the least ratio, ties by the rows of the basis inverse; never cycles",
          context -> new Lexicographic());
    }
  }

  @AutoService(RatioTestFactory.class)
  public static final class ExpandFactory extends RatioTestFactory {
    public ExpandFactory() {
      super(
          "expand",
          "harris with a growing tolerance, so that every step has a length",
          context -> new Expand(context.integer("period", 1)),
          new Parameter("period", "1000", "the iterations between two resets"));
    }
  }
}

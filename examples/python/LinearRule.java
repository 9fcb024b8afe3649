import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.core.strategy.Parameter;
import org.pivotlab.pricing.CandidateFeatures;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;

/** Takes the candidate with the largest weighted sum of the logarithms of its features. */
public class LinearRule implements PricingRule {
  public static class Factory extends PricingRuleFactory {
    public Factory() {
      super(
          "linear",
          "a rule that learn.py has fitted",
          context -> new LinearRule(Path.of(context.text("weights"))),
          new Parameter("weights", "weights.txt", "a file with one weight on each line"));
    }
  }

  private final double[] weights;
  private CandidateFeatures features;

  LinearRule(Path file) {
    try {
      weights = Files.readAllLines(file).stream().mapToDouble(Double::parseDouble).toArray();
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read " + file, e);
    }
  }

  @Override
  public void reset(PricingView view, ResetReason reason) {
    features = new CandidateFeatures(view);
  }

  @Override
  public int select(PricingView view) {
    int best = PricingView.NONE;
    double most = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < view.variableCount(); j++) {
      double score = view.rate(j) > 0 ? weigh(features.of(view, j), view) : most;
      if (score > most) {
        best = j;
        most = score;
      }
    }
    return best;
  }

  private double weigh(double[] values, PricingView view) {
    view.charge(20L * weights.length); // A logarithm takes about twenty multiplications.
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * Math.log(Math.min(1e6, Math.max(1e-6, Math.abs(values[k]))));
    }
    return sum;
  }
}

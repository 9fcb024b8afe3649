package org.pivotlab.experiments.internal.run;

import static java.util.Objects.requireNonNull;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.simplex.Pivot;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.pricing.CandidateFeatures;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.PricingRuleFactory;

/**
 * A pricing rule that passes everything on to another, and writes each of its choices as CSV: one
 * line for each candidate, with its {@link CandidateFeatures}.
 */
public final class Recorder implements PricingRule {
  public static final String HEADER =
      "choice,phase,variable,name," + String.join(",", CandidateFeatures.NAMES) + ",chosen\n";

  private final PricingRule rule;
  private final Writer out;
  private final AtomicLong choices;
  private @Nullable CandidateFeatures features;

  private Recorder(PricingRule rule, Writer out, AtomicLong choices) {
    this.rule = rule;
    this.out = out;
    this.choices = choices;
  }

  /** For one solve with the named rule. */
  public static PricingRuleFactory of(String spec, Writer out) {
    AtomicLong choices = new AtomicLong();
    return new PricingRuleFactory(
        Splitter.on(':').splitToList(spec).get(0),
        "",
        context -> new Recorder(context.decorated(PricingRuleFactory.class, spec), out, choices));
  }

  @Override
  public void reset(PricingView view, ResetReason reason) {
    features = new CandidateFeatures(view);
    rule.reset(view, reason);
  }

  @Override
  public int select(PricingView view) {
    int chosen = rule.select(view);
    long choice = chosen == NONE ? 0 : choices.incrementAndGet();
    try {
      for (int j = 0; chosen != NONE && j < view.variableCount(); j++) {
        if (view.rate(j) > 0) {
          out.write(
              CSVFormat.DEFAULT.format(
                  choice,
                  view.phase() == Phase.PHASE1 ? 1 : 2,
                  view.originalIndex(j),
                  Escapes.cell(view.name(j))));
          for (double feature : requireNonNull(features).of(view, j)) {
            out.write("," + (Double.isInfinite(feature) ? "inf" : Double.toString(feature)));
          }
          out.write(j == chosen ? ",1\n" : ",0\n");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return chosen;
  }

  @Override
  public void beforePivot(Pivot pivot) {
    rule.beforePivot(pivot);
  }

  @Override
  public void beforeFlip(PricingView view, int variable) {
    rule.beforeFlip(view, variable);
  }

  @Override
  public void end(Status status) {
    rule.end(status);
  }
}

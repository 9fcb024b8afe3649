package org.pivotlab.pricing.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.anyInt;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.primitives.Doubles;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.simplex.PricingView;
import org.pivotlab.core.simplex.ResetReason;
import org.pivotlab.pricing.PricingRule;
import org.pivotlab.pricing.internal.primal.Dantzig;
import org.pivotlab.pricing.internal.primal.Nested;
import org.pivotlab.pricing.internal.primal.Partial;

class RulesTest {
  private static PricingView view(double... rates) {
    PricingView view = mock(PricingView.class);
    when(view.variableCount()).thenReturn(rates.length);
    when(view.rate(anyInt())).thenAnswer(call -> rates[call.<Integer>getArgument(0)]);
    return view;
  }

  @Test
  void dantzigTakesTheFirstOfRatesThatDifferByRounding() {
    assertThat(new Dantzig().select(view(0, 0.3, 0.1 + 0.2, 0.2))).isEqualTo(1);
    assertThat(new Dantzig().select(view(0, 0))).isEqualTo(NONE);
  }

  @Test
  void partialReadsOneSegmentAtATime() {
    PricingRule rule = new Partial(3);
    PricingView view = view(1, 2, 0, 0, 9, 8);
    assertThat(rule.select(view)).isEqualTo(1);
    verify(view, never()).rate(4);
    assertThat(rule.select(view)).isEqualTo(4);
    assertThat(rule.select(view)).isEqualTo(1);
  }

  @Test
  void nestedReadsOnlyTheLastCandidatesUntilNoneImproves() {
    PricingRule rule = new Nested(false);
    rule.reset(view(0, 0, 0), ResetReason.NEW_BASIS);
    assertThat(rule.select(view(1, 0, 2))).isEqualTo(2);
    PricingView next = view(1, 9, 0);
    assertThat(rule.select(next)).isZero();
    verify(next, never()).rate(1);
    assertThat(rule.select(view(0, 9, 3))).isEqualTo(1);
  }

  @Test
  void theTreeFindsWhatAScanFinds() {
    Random random = new Random(1);
    double[] scores = new double[700];
    MaximumTree tree = new MaximumTree(scores.length);
    for (int step = 0; step < 5000; step++) {
      int index =
          step % 2 == 0
              ? random.nextInt(scores.length)
              : Doubles.indexOf(scores, Doubles.max(scores));
      scores[index] = random.nextInt(3) == 0 ? 0 : random.nextInt(50);
      tree.set(index, scores[index]);
      assertThat(tree.best())
          .isEqualTo(
              Doubles.max(scores) == 0 ? NONE : Doubles.indexOf(scores, Doubles.max(scores)));
    }
  }
}

package org.pivotlab.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SolverOptionsTest {
  @Test
  void theTextsHoldWhatIsNotTheDefaultAndReadBack() {
    SolverOptions options =
        SolverOptions.DEFAULTS
            .with(SolverOption.TIME_LIMIT, Duration.ofMillis(1500))
            .with(SolverOption.SCALING, true)
            .with(SolverOption.WORK_LIMIT, 7L);
    assertThat(options.texts()).containsOnlyKeys("time-limit", "work-limit");
    assertThat(SolverOptions.parse(options.texts()).get(SolverOption.TIME_LIMIT))
        .isEqualTo(Duration.ofMillis(1500));
    assertThat(options.without(SolverOption.WORK_LIMIT).get(SolverOption.WORK_LIMIT))
        .isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void aBadValueIsRefusedWithTheOptionsName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SolverOptions.parse(Map.of("work-limit", "-1")))
        .withMessage("the work limit cannot be negative");
  }
}

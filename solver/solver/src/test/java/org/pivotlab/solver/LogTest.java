package org.pivotlab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Progress;

class LogTest {
  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void aLogTellsTheSolveAndChangesNothing(Algorithm algorithm) {
    List<String> lines = new ArrayList<>();
    List<Progress> events = new ArrayList<>();
    System.Logger logger = mock(System.Logger.class);
    when(logger.isLoggable(System.Logger.Level.DEBUG)).thenReturn(true);
    doAnswer(call -> lines.add(call.getArgument(1))).when(logger).log(any(), anyString());
    LinearProgram model = TestData.model("netlib/bandm.mps.gz");

    Solution logged =
        Solver.builder()
            .algorithm(algorithm)
            .logger(logger)
            .progressListener(events::add)
            .build()
            .solve(model);

    assertThat(logged.statistics().work())
        .isEqualTo(Solver.builder().algorithm(algorithm).build().solve(model).statistics().work());
    assertThat(lines).allMatch(line -> line.matches("\\d+\\.\\d{3} s  .*"));
    assertThat(String.join("\n", lines))
        .containsSubsequence(
            "model: 305 rows, 472 columns, 2494 nonzeros",
            "ranges: entries 0.001 to 200",
            "presolve: removed",
            "iterations in all",
            "result: optimal",
            "objective -158.628",
            "dual violation");
    assertThat(events).isNotEmpty().noneMatch(event -> Double.isNaN(event.objective()));
  }

  @Test
  void theDefaultLoggerIsSilent() {
    assertThat(Solver.create().setup.logger().get().isLoggable(System.Logger.Level.DEBUG))
        .isFalse();
  }
}

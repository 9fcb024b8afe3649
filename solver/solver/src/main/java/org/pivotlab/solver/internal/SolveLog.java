package org.pivotlab.solver.internal;

import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.Progress;
import org.pivotlab.core.ProgressListener;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.check.Violations;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.solve.Answer;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.core.internal.text.Escapes;

/** The lines of one solve's log, each of which begins with the time so far. */
final class SolveLog implements ProgressListener {
  /** After an algorithm's first line. */
  private static final long MILLIS_BETWEEN_LINES = 1000;

  final boolean isOn;
  private final System.Logger logger;
  private final WorkLimit clock;
  private final Map<Algorithm, Long> lastLine = new EnumMap<>(Algorithm.class);

  /** The level is {@code DEBUG}, which no logger shows until it is told to. */
  SolveLog(System.Logger logger, WorkLimit clock) {
    this.logger = logger;
    this.clock = clock;
    isOn = logger.isLoggable(System.Logger.Level.DEBUG);
  }

  private void write(Supplier<String> line) {
    if (isOn) {
      logger.log(
          System.Logger.Level.DEBUG,
          BigDecimal.valueOf(clock.elapsed().toMillis(), 3) + " s  " + line.get());
    }
  }

  void model(Problem problem) {
    DMatrixSparseCSC matrix = problem.matrix().columns();
    write(() -> "model: " + size(problem));
    write(
        () ->
            "ranges: entries "
                + range(Arrays.copyOf(matrix.nz_values, matrix.nz_length))
                + ", costs "
                + range(problem.cost)
                + ", bounds "
                + range(Doubles.concat(problem.columnLower, problem.columnUpper))
                + ", right-hand sides "
                + range(Doubles.concat(problem.rowLower, problem.rowUpper)));
  }

  private static String size(Problem problem) {
    return problem.rowCount()
        + " rows, "
        + problem.columnCount()
        + " columns, "
        + problem.matrix().columns().nz_length
        + " nonzeros";
  }

  private static String range(double[] numbers) {
    double[] sizes =
        Arrays.stream(numbers)
            .map(Math::abs)
            .filter(size -> size > 0 && Double.isFinite(size))
            .toArray();
    return sizes.length == 0
        ? "none"
        : brief(Doubles.min(sizes)) + " to " + brief(Doubles.max(sizes));
  }

  private static String brief(double number) {
    return Double.isFinite(number) ? Decimals.brief(number) : "infinite";
  }

  private static String full(double number) {
    return Double.isFinite(number) ? Decimals.text(number) : "infinite";
  }

  void presolve(Problem given, Problem left) {
    write(
        () ->
            "presolve: removed "
                + (given.rowCount() - left.rowCount())
                + " rows and "
                + (given.columnCount() - left.columnCount())
                + " columns, which leaves "
                + size(left));
  }

  @Override
  public void onProgress(Progress now) {
    long millis = clock.elapsed().toMillis();
    if (millis
        >= lastLine.getOrDefault(now.algorithm(), -MILLIS_BETWEEN_LINES) + MILLIS_BETWEEN_LINES) {
      lastLine.put(now.algorithm(), millis);
      write(
          () ->
              now.algorithm().label()
                  + ": "
                  + now.iterations()
                  + " iterations in all, objective "
                  + full(now.objective())
                  + ", primal infeasibility "
                  + brief(now.primalInfeasibility())
                  + ", dual "
                  + brief(now.dualInfeasibility()));
    }
  }

  void result(Result result) {
    write(
        () -> {
          Answer answer = result.answer();
          String line =
              "result: "
                  + answer.status.label()
                  + " after "
                  + result.statistics().iterations()
                  + " iterations";
          if (answer.status == Status.OPTIMAL || answer.status == Status.IMPRECISE) {
            Violations violations = Violations.of(Problem.of(result.model()), answer);
            line +=
                ", objective "
                    + full(answer.objective(result.model()))
                    + ", primal violation "
                    + brief(violations.primal())
                    + ", dual violation "
                    + brief(violations.dual());
          }
          return line + answer.caveat.map(caveat -> "; " + Escapes.terminal(caveat)).orElse("");
        });
  }
}

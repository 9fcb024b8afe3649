package org.pivotlab.benchmarks;

import com.google.common.collect.ImmutableList;
import com.google.common.math.PairedStatsAccumulator;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What the times of a run beside the peers come to. */
final class PeerSummary {
  /** Added to both times before one model's are compared. */
  private static final double SHIFT_SECONDS = 0.010;

  private final List<String> solvers;
  private final List<Line> lines;

  /**
   * One model's times, by solver.
   *
   * @param work that of the first solver, or zero if it has no such measure
   * @param criticalShare the share of the default solve's work that no other thread can take over
   */
  record Line(String model, ImmutableList<Double> seconds, long work, double criticalShare) {}

  PeerSummary(List<String> solvers, List<Line> lines) {
    this.solvers = solvers;
    this.lines = lines;
  }

  void print() {
    List<Integer> own = indices(true);
    Timing.print("%n%-24s %6s %10s", "solver", "right", "mean, ms");
    own.forEach(s -> Timing.print(" %22s", solvers.get(s) + " / this"));
    System.out.println();
    for (int s = 0; s < solvers.size(); s++) {
      printRow(solvers.get(s), timeOf(s), lines);
    }
    List<Integer> libraries =
        indices(false).stream().filter(s -> !isProgram(solvers.get(s))).toList();
    if (!libraries.isEmpty() && !libraries.equals(indices(false))) {
      printFastest("fastest library on each", libraries);
    }
    if (!indices(false).isEmpty()) {
      printFastest("fastest peer on each", indices(false));
      own.forEach(this::printLosses);
    }
    printCorrelation();
    DoubleSummaryStatistics critical =
        lines.stream().mapToDouble(Line::criticalShare).summaryStatistics();
    Timing.print(
        "the critical path's share of the work: mean %.2f, from %.2f to %.2f%n",
        critical.getAverage(), critical.getMin(), critical.getMax());
  }

  private List<Integer> indices(boolean own) {
    return IntStream.range(0, solvers.size())
        .filter(s -> solvers.get(s).startsWith("pivotlab") == own)
        .boxed()
        .toList();
  }

  private static ToDoubleFunction<Line> timeOf(int solver) {
    return line -> line.seconds().get(solver);
  }

  private static boolean isProgram(String name) {
    return name.equals(ProgramContender.FASTEST) || ProgramContender.BY_NAME.containsKey(name);
  }

  private static double fastest(Line line, List<Integer> among) {
    return among.stream().mapToDouble(line.seconds()::get).min().orElseThrow();
  }

  private void printFastest(String name, List<Integer> among) {
    printRow(name, line -> fastest(line, among), lines);
    List<Line> thirds =
        IntStream.range(0, lines.size()).filter(k -> k % 3 == 2).mapToObj(lines::get).toList();
    if (!thirds.isEmpty()) {
      printRow("  every third model", line -> fastest(line, among), thirds);
    }
  }

  private void printRow(String name, ToDoubleFunction<Line> time, List<Line> over) {
    Timing.print(
        "%-24s %6d %10.2f",
        name,
        over.stream().mapToDouble(time).filter(each -> each < Timing.LIMIT.toSeconds()).count(),
        1e3 * mean(time, over));
    indices(true).forEach(s -> Timing.print(" %22.2f", mean(timeOf(s), over) / mean(time, over)));
    System.out.println();
  }

  private static double mean(ToDoubleFunction<Line> time, List<Line> over) {
    return Timing.shiftedMean(over.stream().mapToDouble(time).toArray());
  }

  private void printLosses(int solver) {
    ToDoubleFunction<Line> ratio =
        line ->
            (line.seconds().get(solver) + SHIFT_SECONDS)
                / (fastest(line, indices(false)) + SHIFT_SECONDS);
    List<Line> lost =
        lines.stream()
            .filter(line -> ratio.applyAsDouble(line) > 1)
            .sorted(Comparator.comparingDouble(ratio).reversed())
            .toList();
    Timing.print(
        "%n%s loses to the fastest peer on %d of %d (10 ms added to both):%n",
        solvers.get(solver), lost.size(), lines.size());
    lost.forEach(line -> Timing.print("  %-24s %5.2f%n", line.model(), ratio.applyAsDouble(line)));
  }

  private void printCorrelation() {
    PairedStatsAccumulator logs = new PairedStatsAccumulator();
    lines.stream()
        .filter(line -> line.work() > 0 && line.seconds().get(0) < Timing.LIMIT.toSeconds())
        .forEach(line -> logs.add(Math.log((double) line.work()), Math.log(line.seconds().get(0))));
    if (logs.count() > 2) {
      Timing.print(
          "%nwork and time of %s: their logarithms correlate at %.3f; a unit takes %.1f ns%n",
          solvers.get(0),
          logs.pearsonsCorrelationCoefficient(),
          1e9 * Math.exp(logs.yStats().mean() - logs.xStats().mean()));
    }
  }
}

package org.pivotlab.explain;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.Statement;
import org.pivotlab.explain.internal.dictionary.Uniqueness;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Inline;
import org.pivotlab.explain.internal.steps.Frame;
import org.pivotlab.explain.internal.steps.Replay;
import org.pivotlab.solver.Solution;
import org.pivotlab.solver.Solver;

/**
 * Different models of one size, each of which DP1 and Dantzig's rule solve in a few pivots with
 * small numbers. The same arguments give the same models everywhere.
 */
public final class Exercises {
  public static final int LARGEST_SIDE = 6;
  private static final int FEWEST_PIVOTS = 2;
  private static final int MOST_PIVOTS = 5;
  private static final int LARGEST_DENOMINATOR = 6;
  private static final int LARGEST_NUMERATOR = 99;
  private static final int MOST_DRAWS = 50_000;

  private final Set<Feature> features;
  private final Proposal proposal;
  private final Set<String> seen = new HashSet<>();
  private final Solver dp1 = Solver.builder().textbook().build();
  private final Solver sp1 = dp1.toBuilder().phase1("sp1").build();

  public Exercises(int rows, int columns, Set<Feature> features, long seed) {
    checkArgument(
        Math.min(rows, columns) >= 2 && Math.max(rows, columns) <= LARGEST_SIDE,
        "an exercise has from 2 to %s rows and as many columns",
        LARGEST_SIDE);
    checkArgument(
        Stream.of(Feature.UNBOUNDED, Feature.INFEASIBLE, Feature.MULTIPLE_OPTIMA)
                .filter(features::contains)
                .count()
            <= 1,
        "a model can be only one of unbounded, infeasible and multiple-optima");
    this.features = features;
    proposal = new Proposal(rows, columns, features, new Random(seed * 0x9E3779B97F4A7C15L));
  }

  public LinearProgram next(String name) {
    for (int draws = 0; draws < MOST_DRAWS; draws++) {
      LinearProgram model = proposal.draw(name);
      if (isPromising(model) && isSuitable(model) && seen.add(key(model))) {
        return model;
      }
    }
    throw new IllegalArgumentException(
        "found only " + seen.size() + " such models; try another size or fewer features");
  }

  /** Equal for two models that differ only in the order of their rows. */
  private static String key(LinearProgram model) {
    return IntStream.range(-1, model.rowCount())
        .mapToObj(
            i ->
                IntStream.range(0, model.columnCount())
                        .mapToObj(j -> i < 0 ? model.cost(j) : model.coefficient(i, j))
                        .toList()
                    + (i < 0 ? "" : model.rowLower(i) + " " + model.rowUpper(i)))
        .sorted()
        .collect(joining());
  }

  /** What can be seen without fractions. */
  private boolean isPromising(LinearProgram model) {
    boolean startsFeasible =
        IntStream.range(0, model.rowCount())
            .allMatch(i -> model.rowLower(i) <= 0 && model.rowUpper(i) >= 0);
    if (startsFeasible == Proposal.needsPhase1(features) || hasIdleLine(model)) {
      return false;
    }
    Solution solution = dp1.solve(model);
    long pivots = solution.statistics().iterations();
    return solution.status()
            == (features.contains(Feature.UNBOUNDED)
                ? Status.UNBOUNDED
                : features.contains(Feature.INFEASIBLE) ? Status.INFEASIBLE : Status.OPTIMAL)
        && pivots >= FEWEST_PIVOTS
        && pivots <= MOST_PIVOTS
        && (!features.contains(Feature.DP1_SHORTER)
            || isShorter(solution.statistics(), sp1.solve(model).statistics()));
  }

  private static boolean isShorter(Statistics own, Statistics other) {
    return own.iterations(Phase.PHASE1) < other.iterations(Phase.PHASE1)
        && own.iterations() < other.iterations() - other.iterations(Phase.CLEANUP);
  }

  /** An empty row or column, a row that only gives a sign, or two rows with the same entries. */
  private static boolean hasIdleLine(LinearProgram model) {
    List<List<Double>> rows =
        IntStream.range(0, model.rowCount())
            .mapToObj(
                i ->
                    IntStream.range(0, model.columnCount())
                        .mapToObj(j -> model.coefficient(i, j))
                        .toList())
            .toList();
    return new HashSet<>(rows).size() < rows.size()
        || IntStream.range(0, rows.size())
            .anyMatch(
                i ->
                    rows.get(i).stream().filter(entry -> entry != 0).count()
                        < (model.rowLower(i) == 0 || model.rowUpper(i) == 0 ? 2 : 1))
        || IntStream.range(0, model.columnCount())
            .anyMatch(j -> rows.stream().allMatch(row -> row.get(j) == 0));
  }

  private boolean isSuitable(LinearProgram model) {
    List<Frame> frames = Replay.of(model, dp1).frames();
    boolean degenerate = frames.stream().anyMatch(Frame::isDegenerate);
    boolean hasOptimum =
        !features.contains(Feature.UNBOUNDED) && !features.contains(Feature.INFEASIBLE);
    return frames.stream().allMatch(Exercises::hasSmallNumbers)
        && (features.contains(Feature.DEGENERATE)
            ? degenerate
            : !degenerate || features.contains(Feature.DP1_SHORTER))
        && (!hasOptimum
            || Uniqueness.otherOptimum(frames.get(frames.size() - 1).dictionary()).isPresent()
                == features.contains(Feature.MULTIPLE_OPTIMA))
        && (!features.contains(Feature.DP1_SHORTER)
            || Replay.of(model, sp1).frames().stream().allMatch(Exercises::hasSmallNumbers));
  }

  private static boolean hasSmallNumbers(Frame frame) {
    ExactDictionary d = frame.dictionary();
    return Streams.concat(
            Arrays.stream(d.beta),
            Stream.of(frame.objective().value(d).plain()),
            d.nonbasic.stream()
                .flatMap(
                    j ->
                        Stream.concat(
                            Stream.of(frame.objective().rate(d, j).plain()),
                            IntStream.range(0, d.rows).mapToObj(i -> d.entry(i, j)))))
        .allMatch(
            number ->
                Math.abs(number.getDenominator().doubleValue()) <= LARGEST_DENOMINATOR
                    && Math.abs(number.getNumerator().doubleValue()) <= LARGEST_NUMERATOR);
  }

  /** An exercise in the textbook format. */
  public static String text(LinearProgram exercise) {
    ExactDictionary d = new ExactDictionary(exercise);
    Block.Table table = (Block.Table) Statement.inequalities(d).get(0);
    return table.rows().stream()
        .map(
            row ->
                Inline.plain(
                        row.stream()
                            .map(Cell::text)
                            .filter(text -> !text.isEmpty())
                            .collect(joining(" ")))
                    .replaceAll("(\\d) x", "$1x")
                    .replace("subject to ", "subject to\n"))
        .collect(joining("\n", "", "\n" + String.join(", ", exercise.columnNames()) + " >= 0"));
  }
}

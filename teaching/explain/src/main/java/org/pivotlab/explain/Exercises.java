package org.pivotlab.explain;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Streams;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Status;
import org.pivotlab.explain.internal.dictionary.ExactDictionary;
import org.pivotlab.explain.internal.dictionary.Statement;
import org.pivotlab.explain.internal.dictionary.Uniqueness;
import org.pivotlab.explain.internal.document.Block;
import org.pivotlab.explain.internal.document.Cell;
import org.pivotlab.explain.internal.document.Inline;
import org.pivotlab.explain.internal.steps.BookMethod;
import org.pivotlab.explain.internal.steps.EnteringRule;
import org.pivotlab.explain.internal.steps.Frame;
import org.pivotlab.explain.internal.steps.HandSolve;
import org.pivotlab.explain.internal.steps.Judge;
import org.pivotlab.explain.internal.steps.Walkthrough;

/**
 * Different models of one size, each of which DP1 with Dantzig's rule solves in a few pivots with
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
  private final BookMethod method;

  public Exercises(int rows, int columns, Set<Feature> features, long seed) {
    this(rows, columns, features, seed, BookMethod.DP1);
  }

  /** For another method than DP1. */
  Exercises(int rows, int columns, Set<Feature> features, long seed, BookMethod method) {
    checkArgument(
        method != BookMethod.DUAL || !features.contains(Feature.UNBOUNDED),
        "the dual simplex cannot start on an unbounded model, so choose another method or kind");
    this.method = method;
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
    proposal =
        new Proposal(
            rows,
            columns,
            features,
            method == BookMethod.DUAL,
            new Random(seed * 0x9E3779B97F4A7C15L));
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
    return startsFeasible != proposal.startsInfeasible() && !hasIdleLine(model);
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
    HandSolve solve = solveIfEasy(model, method, MOST_PIVOTS).orElse(null);
    Status wanted =
        features.contains(Feature.UNBOUNDED)
            ? Status.UNBOUNDED
            : features.contains(Feature.INFEASIBLE) ? Status.INFEASIBLE : Status.OPTIMAL;
    if (solve == null || !solve.verdict().equals(Optional.of(wanted))) {
      return false;
    }
    Walkthrough own = solve.soFar();
    boolean degenerate = own.frames().stream().anyMatch(Frame::isDegenerate);
    return own.pivots() >= FEWEST_PIVOTS
        && (features.contains(Feature.DEGENERATE)
            ? degenerate
            : !degenerate || features.contains(Feature.DP1_SHORTER))
        && (wanted != Status.OPTIMAL
            || Uniqueness.otherOptimum(own.last().dictionary()).isPresent()
                == features.contains(Feature.MULTIPLE_OPTIMA))
        && (!features.contains(Feature.DP1_SHORTER)
            || solveIfEasy(model, BookMethod.SP1, 4 * MOST_PIVOTS)
                .filter(other -> isShorter(own, other.soFar()))
                .isPresent());
  }

  /** The solve at its end, unless it meets large numbers or too many pivots on the way. */
  private static Optional<HandSolve> solveIfEasy(
      LinearProgram model, BookMethod method, int mostPivots) {
    HandSolve solve = new HandSolve(model, method, EnteringRule.DANTZIG);
    for (int pivots = 0; pivots <= mostPivots && hasSmallNumbers(solve.judge()); pivots++) {
      if (!solve.step()) {
        return Optional.of(solve);
      }
    }
    return Optional.empty();
  }

  private static boolean isShorter(Walkthrough own, Walkthrough other) {
    return own.pivots() < other.pivots() && inPhase1(own) < inPhase1(other);
  }

  private static long inPhase1(Walkthrough walkthrough) {
    return walkthrough.frames().stream()
        .filter(frame -> frame.isPivot() && frame.objective().isInfeasibility())
        .count();
  }

  private static boolean hasSmallNumbers(Judge now) {
    ExactDictionary d = now.d();
    return Streams.concat(
            Arrays.stream(d.beta),
            Stream.of(now.objective().value(d).plain()),
            d.nonbasic.stream()
                .flatMap(
                    j ->
                        Stream.concat(
                            Stream.of(now.objective().rate(d, j).plain()),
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

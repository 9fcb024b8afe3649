package org.pivotlab.cli.internal.solve;

import com.google.common.collect.Streams;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pivotlab.core.Intervention;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.MatrixBackend;
import org.pivotlab.core.Phase;
import org.pivotlab.core.Rational;
import org.pivotlab.core.Refutation;
import org.pivotlab.core.Statistics;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Labels;
import org.pivotlab.solver.Conflict;
import org.pivotlab.solver.ExactSolution;
import org.pivotlab.solver.FeasibilityRelaxation;
import org.pivotlab.solver.Ranging;
import org.pivotlab.solver.Solution;

/** A result as JSON. Its keys are part of the public interface. An infinite number is null. */
final class SolutionJson {
  private SolutionJson() {}

  /** One line of output. */
  static String line(JsonObject json) {
    return Escapes.json(json) + "\n";
  }

  static JsonObject error(String file, String message) {
    return object("file", file, "status", "error", "verified", false, "message", message);
  }

  static JsonObject error(String file, Refutation refutation) {
    JsonObject json = error(file, file + ": " + refutation.message());
    json.add("refuted", refuted(refutation));
    return json;
  }

  private static JsonObject refuted(Refutation refutation) {
    return object(
        "strategy",
        refutation.strategy(),
        "iteration",
        refutation.iteration(),
        "claim",
        refutation.claim().label(),
        "message",
        refutation.message());
  }

  static JsonObject of(SolveResult result, boolean withValues) {
    Solution solution = result.solution;
    Statistics statistics = solution.statistics();
    JsonObject iterations = new JsonObject();
    JsonObject seconds = object("read", seconds(result.reading), "solve", seconds(solution.time()));
    for (Phase phase : Phase.values()) {
      iterations.addProperty(phase.label(), statistics.iterations(phase));
      seconds.addProperty(phase.label(), seconds(statistics.time(phase)));
    }
    iterations.addProperty("total", statistics.iterations());
    JsonObject strategies = new JsonObject();
    solution.strategies().forEach(strategies::addProperty);
    JsonObject json =
        object(
            "file",
            result.file,
            "status",
            solution.status().label(),
            "objective",
            solution.hasDuals() ? solution.objective() : Double.NaN,
            "verified",
            solution.status().isVerdict(),
            "primalViolation",
            solution.primalViolation(),
            "dualViolation",
            solution.dualViolation(),
            "iterations",
            iterations,
            "seconds",
            seconds,
            "strategies",
            strategies,
            "statistics",
            statistics(solution),
            "work",
            statistics.work(),
            "algorithm",
            statistics.algorithm().label());
    solution.caveat().ifPresent(caveat -> json.addProperty("caveat", caveat));
    solution.refutation().ifPresent(refutation -> json.add("refuted", refuted(refutation)));
    solution.advice().ifPresent(advice -> json.addProperty("message", advice));
    if (!result.warnings.isEmpty()) {
      JsonArray warnings = new JsonArray();
      result.warnings.forEach(warnings::add);
      json.add("warnings", warnings);
    }
    if (result.unread) {
      json.addProperty("message", SolveResult.UNREAD);
    }
    if (result.relaxation != null) {
      json.add("feasibilityRelaxation", relaxation(result.relaxation));
    }
    if (result.integerColumns > 0) {
      json.addProperty("relaxation", true);
      json.addProperty("integerColumns", result.integerColumns);
    }
    if (withValues) {
      addValues(solution, json, SolutionTable.Figure::rounded);
    }
    if (result.pivots != null) {
      json.add("pivots", array(result.pivots.stream().map(SolutionJson::pivot)));
    }
    if (result.ranging != null) {
      json.add("ranging", ranging(solution.model(), result.ranging));
    }
    if (result.conflict != null) {
      json.add("iis", conflict(result.conflict));
    }
    solution.exact().ifPresent(exact -> json.add("exact", exact(solution, exact, withValues)));
    if (result.isExactUnfinished()) {
      json.add("exact", object("status", "unfinished", "message", SolveResult.EXACT_UNFINISHED));
    }
    return json;
  }

  private static JsonObject exact(Solution solution, ExactSolution exact, boolean withValues) {
    JsonObject json = object("status", exact.status().label());
    if (exact.status() == Status.OPTIMAL) {
      json.addProperty("objective", exact.objective().toString());
    }
    if (withValues) {
      addValues(
          solution,
          json,
          figure -> figure.exact().get().<Object>map(Rational::toString).orElse(JsonNull.INSTANCE));
    }
    return json;
  }

  private static JsonObject statistics(Solution solution) {
    Statistics statistics = solution.statistics();
    JsonObject algorithms = new JsonObject();
    statistics
        .algorithms()
        .forEach(
            (algorithm, effort) ->
                algorithms.add(
                    algorithm.label(),
                    object("iterations", effort.iterations(), "work", effort.work())));
    JsonObject interventions = new JsonObject();
    for (Intervention intervention : Intervention.values()) {
      interventions.addProperty(intervention.label(), statistics.count(intervention));
    }
    JsonObject json =
        object(
            "degeneratePivots",
            statistics.degeneratePivots(),
            "boundFlips",
            statistics.boundFlips(),
            "refactorizations",
            statistics.refactorizations(),
            "cycles",
            statistics.cycles(),
            "trialPivots",
            statistics.trialPivots(),
            "work",
            statistics.work(),
            "interventions",
            interventions,
            "algorithms",
            algorithms);
    JsonObject byStrategy = new JsonObject();
    statistics.iterationsByStrategy().forEach(byStrategy::addProperty);
    json.add("iterationsByStrategy", byStrategy);
    if (!statistics.counters().isEmpty()) {
      JsonObject counters = new JsonObject();
      statistics.counters().forEach(counters::addProperty);
      json.add("counters", counters);
    }
    if (MatrixBackend.DENSE.label().equals(solution.strategies().get("matrix"))) {
      json.addProperty(
          "multiplications",
          Arrays.stream(Phase.values()).mapToLong(statistics::multiplications).sum());
      json.addProperty(
          "additions", Arrays.stream(Phase.values()).mapToLong(statistics::additions).sum());
    }
    return json;
  }

  private static void addValues(
      Solution solution, JsonObject json, Function<SolutionTable.Figure, Object> form) {
    SolutionTable table = new SolutionTable(solution);
    if (solution.hasValues()) {
      json.add(
          "columns",
          array(
              table
                  .columns()
                  .map(
                      line ->
                          object(
                              "name",
                              line.name(),
                              "value",
                              form.apply(line.value()),
                              "reducedCost",
                              form.apply(line.price()),
                              "status",
                              line.status().label()))));
      json.add(
          "rows",
          array(
              table
                  .rows()
                  .map(
                      line ->
                          object(
                              "name",
                              line.name(),
                              "activity",
                              form.apply(line.value()),
                              "dual",
                              form.apply(line.price()),
                              "status",
                              line.status().label()))));
    }
    if (solution.status() == Status.INFEASIBLE || solution.status() == Status.UNBOUNDED) {
      JsonObject proof = new JsonObject();
      table.proof().forEach((name, figure) -> proof.add(name, element(form.apply(figure))));
      json.add(solution.status() == Status.INFEASIBLE ? "farkas" : "ray", proof);
    }
  }

  private static JsonObject pivot(SolveResult.Move move) {
    JsonObject json = object("phase", move.phase(), "enter", move.enter(), "leave", move.leave());
    if (move.cleanup()) {
      json.addProperty("cleanup", true);
    }
    return json;
  }

  private static JsonObject ranging(LinearProgram model, Ranges ranges) {
    JsonObject json =
        object(
            "costs",
            array(
                Streams.zip(
                    model.columnNames().stream(), ranges.costs().stream(), SolutionJson::interval)),
            "rightHandSides",
            array(
                Streams.zip(
                    model.rowNames().stream(),
                    ranges.rightHandSides().stream(),
                    SolutionJson::interval)));
    if (!ranges.complete()) {
      json.addProperty("complete", false);
    }
    return json;
  }

  private static JsonObject interval(String name, Ranging.Interval interval) {
    return object("name", name, "lower", interval.lower(), "upper", interval.upper());
  }

  private static JsonObject conflict(Conflict conflict) {
    return object(
        "minimal",
        conflict.minimal(),
        "members",
        array(conflict.members().stream().map(SolutionJson::bound)));
  }

  private static JsonObject bound(Conflict.Member member) {
    return object("kind", Labels.of(member.kind()), "name", member.name(), "bound", member.bound());
  }

  private static JsonObject relaxation(FeasibilityRelaxation found) {
    Status status = found.solution().status();
    return object(
        "total",
        found.total(),
        "changes",
        array(
            found.changes().stream()
                .map(
                    change -> {
                      JsonObject json = bound(change.bound());
                      json.addProperty("amount", change.amount());
                      return json;
                    })),
        "status",
        status.label(),
        "objective",
        status == Status.OPTIMAL ? found.solution().objective() : Double.NaN);
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  private static JsonArray array(Stream<JsonObject> elements) {
    JsonArray array = new JsonArray();
    elements.forEach(array::add);
    return array;
  }

  private static JsonObject object(Object... keysAndValues) {
    JsonObject json = new JsonObject();
    for (int k = 0; k < keysAndValues.length; k += 2) {
      json.add((String) keysAndValues[k], element(keysAndValues[k + 1]));
    }
    return json;
  }

  private static JsonElement element(Object value) {
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
    }
    if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    }
    return value instanceof JsonElement element ? element : new JsonPrimitive((String) value);
  }
}

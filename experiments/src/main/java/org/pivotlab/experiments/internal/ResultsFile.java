package org.pivotlab.experiments.internal;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.io.FileFormatException;

/** Reads and writes {@code results.csv}. */
final class ResultsFile {
  static final String NAME = "results.csv";
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final ImmutableSet<String> FREE_TEXT =
      ImmutableSet.of("model", "configuration", "message");
  private static final ImmutableList<String> NUMBERS =
      ImmutableList.of("seed", "objective", "iterations", "seconds");

  private ResultsFile() {}

  static String text(Collection<Run> runs) {
    return FORMAT.format(Run.COLUMNS.toArray())
        + "\n"
        + runs.stream().map(ResultsFile::line).collect(joining());
  }

  static String line(Run run) {
    return FORMAT.format(
            Run.COLUMNS.stream()
                .map(
                    column ->
                        FREE_TEXT.contains(column)
                            ? Escapes.cell(run.get(column))
                            : run.get(column))
                .toArray())
        + "\n";
  }

  /** The rows, less a last one that a crash cut short. Any other damage is an error. */
  static Map<Plan.Key, Run> read(Path file, Plan plan) throws IOException {
    Map<Plan.Key, Run> runs = new LinkedHashMap<>();
    if (!Files.exists(file)) {
      return runs;
    }
    String text = StudyFolder.readText(file);
    List<String> lines = text.lines().toList();
    Set<String> labels = Set.copyOf(plan.labels());
    boolean headerSeen = false;
    for (int k = 0; k < lines.size(); k++) {
      if (CharMatcher.anyOf(", \t").matchesAllOf(lines.get(k))) {
        continue;
      }
      List<String> cells = cells(lines.get(k));
      if (!headerSeen) {
        if (!cells.equals(Run.COLUMNS)) {
          throw new FileFormatException(
              file.toString(),
              k + 1,
              "the header is not that of a study's results, with its columns in order and commas between them");
        }
        headerSeen = true;
      } else if (cells.size() == Run.COLUMNS.size()
          && cells.get(cells.size() - 1).matches("(?i)true|false")) {
        Run run =
            new Run(
                Maps.toMap(
                    Run.COLUMNS, column -> plain(column, cells.get(Run.COLUMNS.indexOf(column)))));
        String flaw =
            flaw(run, plan, labels)
                .orElseGet(() -> runs.put(run.key(), run) == null ? "" : "the run is listed twice");
        if (!flaw.isEmpty()) {
          throw new FileFormatException(file.toString(), k + 1, flaw);
        }
      } else if (k < lines.size() - 1 || text.endsWith("\n")) {
        throw new FileFormatException(
            file.toString(),
            k + 1,
            "the row does not have the " + Run.COLUMNS.size() + " cells of the header");
      }
    }
    return runs;
  }

  private static String plain(String column, String cell) {
    return FREE_TEXT.contains(column) ? Escapes.fromCell(cell) : cell.strip();
  }

  private static List<String> cells(String line) throws IOException {
    try (CSVParser parser = CSVParser.parse(line.strip(), FORMAT)) {
      return parser.getRecords().get(0).toList();
    } catch (UncheckedIOException e) {
      return List.of();
    }
  }

  private static Optional<String> flaw(Run run, Plan plan, Set<String> labels) {
    for (String column : NUMBERS) {
      Double number =
          run.get(column).isEmpty() && (column.equals("objective") || !run.solved())
              ? Double.valueOf(0)
              : Doubles.tryParse(run.get(column));
      if (number == null
          || !Double.isFinite(number)
          || (number < 0 && !column.equals("objective"))) {
        return Optional.of("'" + run.get(column) + "' is not a valid number for " + column);
      }
    }
    if (!run.get("status").equals("error")
        && Arrays.stream(Status.values())
            .noneMatch(status -> status.label().equals(run.get("status")))) {
      return Optional.of("unknown status '" + run.get("status") + "'");
    }
    Plan.Key key = run.key();
    boolean known =
        plan.models().containsKey(key.model())
            && labels.contains(key.configuration())
            && key.seed() < plan.seeds();
    return known
        ? Optional.empty()
        : Optional.of(
            "the study has no run of '"
                + key.model()
                + "' with '"
                + key.configuration()
                + "' and seed "
                + key.seed());
  }
}

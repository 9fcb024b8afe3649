package org.pivotlab.experiments.internal.results;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Texts;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.io.FileFormatException;

/** Writes {@code results.csv}, and reads it as we or a spreadsheet saved it. */
final class ResultsFile {
  static final String NAME = "results.csv";

  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final Pattern HEADER =
      Pattern.compile("(?im)^(?=.*\\bconfiguration\\b)(?=.*\\bstatus\\b)(?=.*\\bseed\\b)");
  private static final ImmutableSet<String> FREE_TEXT =
      ImmutableSet.of("model", "configuration", "message", "family");
  private static final ImmutableList<String> REQUIRED =
      ImmutableList.of(
          "model", "configuration", "seed", "status", "objective", "iterations", "seconds");

  private final Path file;
  private final Plan plan;
  private final Set<String> labels;
  private List<String> header = List.of();
  private char separator;

  private record Row(long line, Map<String, String> cells) {}

  private ResultsFile(Path file, Plan plan) {
    this.file = file;
    this.plan = plan;
    labels = Set.copyOf(plan.labels());
  }

  /** Those that any of the runs has. */
  static ImmutableList<String> columns(Collection<Run> runs) {
    return runs.isEmpty()
        ? Run.COLUMNS
        : Run.ordered(Iterables.concat(Iterables.transform(runs, run -> run.cells().keySet())));
  }

  static String text(Collection<Run> runs) {
    List<String> columns = columns(runs);
    return FORMAT.format(columns.toArray())
        + "\n"
        + runs.stream().map(run -> line(run, columns)).collect(joining());
  }

  static String line(Run run, List<String> columns) {
    return FORMAT.format(
            columns.stream()
                .map(
                    column ->
                        isFreeText(column, run.get(column))
                            ? Escapes.cell(run.get(column))
                            : run.get(column))
                .toArray())
        + "\n";
  }

  /** The rows, less a last one that a crash cut short. Any other damage is an error. */
  static Map<Plan.Key, Run> read(Path file, Plan plan) throws IOException {
    return Files.exists(file)
        ? new ResultsFile(file, plan).runs(Texts.decode(Files.readAllBytes(file)))
        : new LinkedHashMap<>();
  }

  private Map<Plan.Key, Run> runs(String text) throws IOException {
    List<Row> rows = rows(text);
    Set<String> named =
        rows.stream().map(row -> requireNonNull(row.cells.get("model"))).collect(toImmutableSet());
    Map<String, String> models = SpreadsheetCells.originals(named, plan.models().keySet());
    Map<Plan.Key, Run> runs = new LinkedHashMap<>();
    for (Row row : rows) {
      row.cells.computeIfPresent("model", (column, name) -> models.getOrDefault(name, name));
      Run run = new Run(ImmutableMap.copyOf(row.cells));
      check(run, row.line);
      if (runs.put(run.key(), run) != null) {
        throw error(row.line, "the run is listed twice");
      }
    }
    return runs;
  }

  private List<Row> rows(String whole) throws IOException {
    // Above the header there may be a title, or the line that names the separator for Excel.
    Matcher start = HEADER.matcher(whole);
    int from = start.find() ? start.start() : 0;
    String text =
        "\n".repeat((int) whole.substring(0, from).lines().count()) + whole.substring(from);
    String first = text.lines().filter(line -> !isBlank(line)).findFirst().orElse("");
    separator =
        (char)
            ",;\t|"
                .chars()
                .boxed()
                .max(
                    Comparator.comparingInt(
                        c -> CharMatcher.is((char) c.intValue()).countIn(first)))
                .orElseThrow()
                .intValue();
    long lines = text.lines().count();
    boolean ended = text.endsWith("\n") || text.endsWith("\r");
    List<Row> rows = new ArrayList<>();
    long line = 1;
    try (CSVParser parser =
        CSVParser.parse(
            text,
            FORMAT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get())) {
      for (CSVRecord record : parser) {
        List<String> cells = record.toList();
        if (header.isEmpty() && !isBlank(String.join("", cells))) {
          readHeader(cells, line);
        } else if (!isBlank(String.join("", cells))
            && (ended || parser.getCurrentLineNumber() < lines || !isCutShort(cells))) {
          rows.add(row(cells, line));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      if (ended || line < lines) {
        throw error(line, "a quotation mark is not closed, or text follows it");
      }
    }
    return rows;
  }

  private static boolean isBlank(String text) {
    return CharMatcher.anyOf(",;\"").or(CharMatcher.whitespace()).matchesAllOf(text);
  }

  private void readHeader(List<String> cells, long line) throws FileFormatException {
    header =
        cells.stream()
            .map(SpreadsheetCells::trimmed)
            .map(
                name ->
                    Run.COLUMNS.contains(Ascii.toLowerCase(name)) ? Ascii.toLowerCase(name) : name)
            .toList();
    for (String column : Iterables.concat(REQUIRED, header)) {
      int count = Collections.frequency(header, column);
      if (count != 1 && !column.isEmpty()) {
        throw error(
            line,
            "the header of a study's results needs one column '"
                + column
                + "', and this line has "
                + count);
      }
    }
  }

  private boolean isCutShort(List<String> cells) {
    String last = cells.get(cells.size() - 1);
    int mark = header.indexOf("verified");
    return cells.size() <= mark
        || (cells.size() == mark + 1 && ("tru".startsWith(last) || "fals".startsWith(last)));
  }

  /** Only added columns at the end may be left out. */
  private Row row(List<String> cells, long line) throws FileFormatException {
    if (header.stream().skip(cells.size()).anyMatch(Run.COLUMNS::contains)
        || cells.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank())) {
      throw error(line, "the row has " + cells.size() + " cells, and the header " + header.size());
    }
    Map<String, String> byColumn = new LinkedHashMap<>();
    for (int k = 0; k < header.size(); k++) {
      String column = header.get(k);
      String cell = k < cells.size() ? cells.get(k) : "";
      if (!column.isEmpty()) {
        byColumn.put(
            column, Run.isNumeric(column) ? number(cell, column, line) : plain(column, cell));
      }
    }
    // A spreadsheet translates true and false, and the status says the same.
    Run run = new Run(byColumn);
    byColumn.replace("verified", Boolean.toString(run.solved()));
    byColumn.replace(Run.REFUTED, Boolean.toString(run.isRefuted()));
    return new Row(line, byColumn);
  }

  private static String plain(String column, String cell) {
    return isFreeText(column, cell)
        ? Escapes.fromCell(cell)
        : column.equals("status") ? Ascii.toLowerCase(SpreadsheetCells.trimmed(cell)) : cell;
  }

  private String number(String cell, String column, long line) throws FileFormatException {
    boolean whole = !column.equals("objective") && !column.endsWith("seconds");
    boolean signed = column.equals("objective") || column.startsWith(Run.COUNTER_PREFIX);
    return SpreadsheetCells.number(cell, whole, separator)
        .filter(text -> signed || !text.startsWith("-"))
        .orElseThrow(
            () ->
                error(
                    line,
                    "'"
                        + cell
                        + "' is not a valid number for "
                        + column
                        + ", or can be read in two ways"));
  }

  private void check(Run run, long line) throws FileFormatException {
    String status = run.get("status");
    if (!status.equals("error")
        && !run.isRefuted()
        && Arrays.stream(Status.values()).noneMatch(each -> each.label().equals(status))) {
      throw error(line, "unknown status '" + status + "'");
    }
    for (String column : List.of("seed", "iterations", "seconds", "objective")) {
      if (run.get(column).isEmpty()
          && (column.equals("objective")
              ? status.equals("optimal")
              : run.solved() || column.equals("seed"))) {
        throw error(line, "the cell for " + column + " is empty");
      }
    }
    Plan.Key key = run.key();
    if (!plan.models().containsKey(key.model())
        || !labels.contains(key.configuration())
        || key.seed() >= plan.seeds()) {
      throw error(
          line,
          "the study has no run of '"
              + key.model()
              + "' with '"
              + key.configuration()
              + "' and seed "
              + key.seed()
              + "; if a spreadsheet changed the name, change it back");
    }
  }

  private FileFormatException error(long line, String cause) {
    return new FileFormatException(file.toString(), line, cause);
  }

  /** A parameter that is a number stays one. */
  private static boolean isFreeText(String column, String cell) {
    return FREE_TEXT.contains(column)
        || (column.startsWith(Run.PARAMETER_PREFIX) && Doubles.tryParse(cell) == null);
  }
}

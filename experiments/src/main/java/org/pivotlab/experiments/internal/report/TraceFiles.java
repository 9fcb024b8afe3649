package org.pivotlab.experiments.internal.report;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.internal.text.Tables;
import org.pivotlab.core.internal.text.Texts;
import org.pivotlab.experiments.internal.plan.Plan;
import org.pivotlab.experiments.internal.results.Results;
import org.pivotlab.experiments.internal.run.Worker;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.FileFormatException;

/** The folder {@code traces} of a study, and the part of the report that draws it. */
public final class TraceFiles {
  private static final String FOLDER = "traces";
  private static final MathContext DRAWN_DIGITS = new MathContext(4);

  /** An objective may move in its late digits only. */
  private static final MathContext OBJECTIVE_DIGITS = new MathContext(8);

  private TraceFiles() {}

  /**
   * The names are made safe for any file system, so a hash tells apart those that then look alike.
   */
  public static Path of(Path study, Plan.Key key) {
    String hash =
        Hashing.sha256()
            .hashString(key.model() + "\n" + key.configuration(), UTF_8)
            .toString()
            .substring(0, 8);
    return study
        .resolve(FOLDER)
        .resolve(
            safe(key.model())
                + "_"
                + safe(key.configuration())
                + "_seed"
                + key.seed()
                + "_"
                + hash
                + ".csv");
  }

  private static String safe(String name) {
    return Ascii.truncate(name.replaceAll("[^A-Za-z0-9]+", "-"), 80, "");
  }

  public static void write(Path study, Plan.Key key, String text) throws IOException {
    Files.createDirectories(study.resolve(FOLDER));
    AtomicFile.write(of(study, key), text);
  }

  /** The models that {@link #html} draws. */
  static Set<String> tracedModels(Results results, Path study) {
    return results.runs().keySet().stream()
        .filter(key -> key.seed() == 0 && Files.exists(of(study, key)))
        .map(Plan.Key::model)
        .collect(toImmutableSet());
  }

  /** Copies the traces of the shards into the merged study. */
  static void gather(Results results, Path study) throws IOException {
    for (Path shard :
        results.folders().stream()
            .filter(folder -> Files.isDirectory(folder.resolve(FOLDER)))
            .toList()) {
      for (Plan.Key key : results.runs().keySet()) {
        if (Files.exists(of(shard, key)) && !Files.exists(of(study, key))) {
          write(study, key, Texts.decode(Files.readAllBytes(of(shard, key))));
        }
      }
    }
  }

  /**
   * The controls and the data of the first seed, or nothing. Each model's data is parsed only when
   * it is chosen.
   */
  static String html(Results results, Path study) throws IOException {
    StringBuilder options = new StringBuilder();
    StringBuilder data = new StringBuilder();
    for (String model : results.modelsInOrder()) {
      List<List<Object>> lines = new ArrayList<>();
      for (String label : results.plan().labels()) {
        Path file = of(study, new Plan.Key(model, label, 0));
        if (Files.exists(file)) {
          lines.add(
              List.of(
                  label,
                  String.format(
                      Locale.ROOT,
                      "#%06x",
                      Figure.colourOf(results.plan().labels().indexOf(label))),
                  points(file)));
        }
      }
      if (!lines.isEmpty()) {
        options
            .append("<option value=\"" + Escapes.html(model) + "\">")
            .append(Escapes.html(model))
            .append("</option>");
        // Gson escapes angle brackets, so no name can end the element.
        data.append("<script type=\"application/json\" class=\"trace\">")
            .append(Worker.GSON.toJson(lines))
            .append("</script>\n");
      }
    }
    return data.isEmpty()
        ? ""
        : data
            + Tables.resource(TraceFiles.class.getResource("traces.html"))
                .replace("<!--MODELS-->", options);
  }

  /** Each is the iteration, the work, the phase, the two infeasibilities and the objective. */
  private static List<List<BigDecimal>> points(Path file) throws IOException {
    List<List<BigDecimal>> points = new ArrayList<>();
    try (CSVParser parser =
        CSVParser.parse(
            Texts.decode(Files.readAllBytes(file)),
            CSVFormat.DEFAULT.builder().setHeader().get())) {
      for (CSVRecord row : parser) {
        List<String> cells =
            Stream.of(
                    "iteration",
                    "work",
                    "phase",
                    "primal_infeasibility",
                    "dual_infeasibility",
                    "objective")
                .map(row::get)
                .toList();
        if (cells.stream().allMatch(cell -> Double.isFinite(Double.parseDouble(cell)))) {
          points.add(
              IntStream.range(0, cells.size())
                  .mapToObj(
                      k ->
                          new BigDecimal(
                              cells.get(k), k == 0 || k == 5 ? OBJECTIVE_DIGITS : DRAWN_DIGITS))
                  .toList());
        }
      }
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw new FileFormatException(
          file.toString(),
          points.size() + 2L,
          "the trace is damaged; delete it, and compare --traces makes it again");
    }
    return points;
  }
}

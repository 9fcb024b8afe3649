package org.pivotlab.testing;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The public models' expected answers. */
public final class PublicModels {
  public static final Path FOLDER =
      Path.of(System.getProperty("pivotlab.data", "../../shared/data"));

  private PublicModels() {}

  /** The objective is NaN without an optimum. */
  public record Expected(String file, String status, double objective) {
    public Path path() {
      return FOLDER.resolve(file);
    }
  }

  /** Those whose file names hold a pattern; none if the models are absent. */
  public static List<Expected> matching(String pattern) {
    if (!Files.isDirectory(FOLDER)) {
      return List.of();
    }
    try {
      return Files.readAllLines(FOLDER.resolve("expected.tsv")).stream()
          .skip(1)
          .map(line -> Splitter.on('\t').splitToList(line + "\t"))
          .filter(cells -> Pattern.compile(pattern).matcher(cells.get(0)).find())
          .map(
              cells ->
                  new Expected(
                      cells.get(0),
                      cells.get(1),
                      cells.get(1).equals("optimal")
                          ? Double.parseDouble(cells.get(2))
                          : Double.NaN))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Netlib's models of under 40 kB, which are quick through any library, or else the others. */
  public static List<Expected> netlib(boolean small) {
    return matching("netlib/").stream()
        .filter(expected -> (expected.path().toFile().length() < 40_000) == small)
        .toList();
  }
}

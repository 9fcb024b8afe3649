package org.pivotlab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.MoreCollectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Runs a block of the manual's Java that begins with its own imports. A line that ends in {@code //
 * 42} must print that number.
 */
public final class Manual {
  private Manual() {}

  /** The blocks of Java on a page. */
  public static List<String> blocks(Path page) throws IOException {
    return Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(page))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  /** Statements with each promised number turned into a check. */
  public static String checked(String statements) {
    return statements.replaceAll(
        "(?m)System.out.println\\((.*)\\); +// (-?[\\d.]+)$",
        "if (Math.abs($1 - $2) > 1e-9) throw new AssertionError($1);");
  }

  /**
   * Runs the one block of a page that has a word, in a JVM of its own, and returns what it printed
   * if it failed.
   */
  public static Optional<String> failureOf(Path page, String word, Path folder)
      throws IOException, InterruptedException {
    String block =
        blocks(page).stream()
            .filter(code -> code.contains(word))
            .collect(MoreCollectors.onlyElement());
    int statements = block.indexOf("\n\n");
    Path source =
        Files.writeString(
            folder.resolve("Page.java"),
            block.substring(0, statements)
                + "class Page { public static void main(String[] args) {"
                + checked(block.substring(statements))
                + "}}");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.waitFor() == 0 ? Optional.empty() : Optional.of(output);
  }
}

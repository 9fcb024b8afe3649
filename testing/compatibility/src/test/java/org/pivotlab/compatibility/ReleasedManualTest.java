package org.pivotlab.compatibility;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.io.MoreFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.testing.Manual;

/**
 * What the last release's manual shows is still there, or the changelog names it with its upgrade
 * step.
 */
@Tag("full")
class ReleasedManualTest {
  private static final String IMPORTS =
      Stream.of(
              "java.nio.file",
              "java.time",
              "java.util",
              "org.pivotlab.core",
              "org.pivotlab.io",
              "org.pivotlab.solver",
              "org.pivotlab.phase1",
              "org.pivotlab.explain",
              "org.pivotlab.experiments")
          .map(name -> "import " + name + ".*;\n")
          .collect(joining());

  @TempDir static Path release;
  private static List<Path> pages;
  private static Set<String> announced;

  @BeforeAll
  static void unpack() throws Exception {
    Release.unpack(release);
    pages = files(release, "(README|docs/.*)\\.md");
    announced = namesInCode(Files.readString(Release.ROOT.resolve("CHANGELOG.md")));
  }

  private static List<Path> files(Path root, String pattern) throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      return all.filter(
              file ->
                  root.relativize(file)
                      .toString()
                      .replace(File.separatorChar, '/')
                      .matches(pattern))
          .toList();
    }
  }

  private static Set<String> found(String regex, String text) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  private static Set<String> namesInCode(String page) {
    return found("(\\w+)", String.join(" ", found("`([^`\n]+)`", page)));
  }

  /** The types and methods that are declared in the public packages, if not privately. */
  private static Set<String> declaredIn(Path root) throws IOException {
    Set<String> names = new HashSet<>();
    for (Path source :
        files(
            root,
            "(?!.*(internal|examples|benchmarks|testing|target)).*/src/main/java/.*\\.java")) {
      String text = Files.readString(source);
      if (text.contains("\npublic ")) {
        names.add(MoreFiles.getNameWithoutExtension(source));
        names.addAll(found("(?m)^  (?!private| |\\*|/)[^=(\n]*?(\\w+)\\(", text));
      }
    }
    return names;
  }

  @Test
  void everyNameInItsTextIsKept() throws IOException {
    Set<String> shown = new HashSet<>();
    for (Path page : pages) {
      shown.addAll(namesInCode(Files.readString(page)));
    }
    shown.retainAll(declaredIn(release));

    assertThat(shown).contains("IncrementalSolver", "cancelWhen");
    assertThat(Sets.difference(shown, Sets.union(declaredIn(Release.ROOT), announced))).isEmpty();
  }

  @Test
  void itsProgramsCompile(@TempDir Path folder) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path page : pages) {
      StringBuilder statements = new StringBuilder();
      for (String block : Manual.blocks(page)) {
        Set<String> plugin = found("public class (\\w+)", block);
        if (!plugin.isEmpty()) {
          sources.add(
              Files.writeString(folder.resolve(Iterables.getOnlyElement(plugin) + ".java"), block));
        } else if (block.startsWith("import")) {
          sources.add(
              program(
                  folder,
                  block.substring(0, block.indexOf("\n\n")),
                  block.substring(block.indexOf("\n\n")),
                  sources.size()));
        } else {
          statements.append(block);
        }
      }
      sources.add(program(folder, IMPORTS, statements.toString(), sources.size()));
    }
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (var manager = compiler.getStandardFileManager(null, null, null)) {
      compiler
          .getTask(
              null,
              manager,
              messages,
              List.of("-proc:none", "-d", folder.toString()),
              null,
              manager.getJavaFileObjectsFromPaths(sources))
          .call();
    }

    assertThat(sources).hasSizeGreaterThan(pages.size());
    assertThat(messages.getDiagnostics())
        .filteredOn(message -> message.getKind() == Diagnostic.Kind.ERROR)
        .allSatisfy(
            error ->
                assertThat(found("symbol: +\\w+ (\\w+)", error.getMessage(Locale.ROOT)))
                    .as("%s", error)
                    .isNotEmpty()
                    .isSubsetOf(announced));
  }

  private static Path program(Path folder, String imports, String statements, int number)
      throws IOException {
    return Files.writeString(
        folder.resolve("Page" + number + ".java"),
        imports + "class Page" + number + " { void run() throws Exception {\n" + statements + "}}");
  }
}

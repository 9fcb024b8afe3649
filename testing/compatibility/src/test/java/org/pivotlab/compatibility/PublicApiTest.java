package org.pivotlab.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compiles each release, and has japicmp compare each library's public package with today's. */
class PublicApiTest {
  private static String changelog;

  @TempDir Path folder;

  @BeforeAll
  static void readChangelog() throws IOException {
    changelog = Files.readString(Release.ROOT.resolve("CHANGELOG.md"));
  }

  @ParameterizedTest
  @EnumSource(Release.class)
  void whatCompiledAndRanStillDoes(Release release) throws Exception {
    compile(release);
    release.libraries().stream()
        .filter(library -> !library.equals("presolve"))
        .forEach(this::compare);
  }

  private void compile(Release release) throws Exception {
    release.unpack(folder);
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "--release",
                17,
                "-encoding",
                "UTF-8",
                "-d",
                folder.resolve("classes"),
                "-cp",
                System.getProperty("java.class.path")));
    for (String library : Iterables.concat(release.libraries(), List.of("algebra", "engine"))) {
      if (!Files.isDirectory(folder.resolve(library))) {
        continue;
      }
      try (Stream<Path> files = Files.walk(folder.resolve(library).resolve("src/main/java"))) {
        files
            .filter(file -> file.toString().matches(".*(?<!module-info)\\.java"))
            .forEach(arguments::add);
      }
    }
    Release.run("javac", arguments.stream());
  }

  private void compare(String library) {
    Options report = Options.newDefault();
    report.setOutputOnlyModifications(true);
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.getClassPathEntries().addAll(Release.classPath());
    options
        .getIgnoreMissingClasses()
        .setIgnoreMissingClassRegularExpression(List.of(Pattern.compile(".*\\.internal\\..*")));
    List<JApiClass> released =
        new JarArchiveComparator(options)
                .compare(
                    jar(folder.resolve("classes"), library, "released"),
                    jar(
                        Release.ROOT
                            .resolve(
                                library.equals("solver")
                                    ? "solver/solver"
                                    : library.equals("explain") ? "teaching/explain" : library)
                            .resolve("target/classes"),
                        library,
                        "current"))
                .stream()
                .filter(
                    type ->
                        type.getOldClass().isPresent()
                            && !type.getFullyQualifiedName().contains(".internal."))
                .toList();
    assertThat(released).isNotEmpty();
    List<JApiClass> broken = new ArrayList<>(released);
    new japicmp.output.OutputFilter(report).filter(broken);
    broken.removeIf(
        type ->
            isCompatible(type) || changedHarmlessly(type, method -> false) || isAnnounced(type));
    assertThat(broken.stream().map(JApiClass::getFullyQualifiedName).toList())
        .as("%s", new StdoutOutputGenerator(report, broken).generate())
        .isEmpty();
  }

  private static boolean isCompatible(JApiCompatibility part) {
    return part.isBinaryCompatible() && part.isSourceCompatible();
  }

  /** A break is allowed if the changelog names it, and so gives its upgrade step. */
  private static boolean isAnnounced(JApiClass type) {
    String name = type.getOldClass().orElseThrow().getSimpleName();
    return type.getNewClass().isEmpty()
        ? changelog.contains("`" + name + "`")
        : changedHarmlessly(
            type,
            method ->
                changelog.contains(name + "." + method.getName() + "(")
                    || (changelog.contains("`" + name + "`")
                        && method
                            .getNewMethod()
                            .filter(now -> javassist.Modifier.isAbstract(now.getModifiers()))
                            .isPresent()));
  }

  /**
   * A class may lose an internal interface, and one that nobody can extend may gain any. What an
   * interface inherits is judged where it is declared.
   */
  private static boolean changedHarmlessly(JApiClass type, Predicate<JApiMethod> excused) {
    boolean isFinal = javassist.Modifier.isFinal(type.getOldClass().orElseThrow().getModifiers());
    return type.getCompatibilityChanges().stream()
            .allMatch(
                change ->
                    (change.isBinaryCompatible() && change.isSourceCompatible())
                        || ((isFinal || type.getOldClass().orElseThrow().isInterface())
                            && change.getType()
                                == JApiCompatibilityChangeType
                                    .METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE))
        && isCompatible(type.getSuperclass())
        && type.getMethods().stream().filter(excused.negate()).allMatch(PublicApiTest::isCompatible)
        && Stream.of(type.getConstructors(), type.getFields())
            .flatMap(List::stream)
            .allMatch(PublicApiTest::isCompatible)
        && type.getInterfaces().stream()
            .allMatch(
                each ->
                    isCompatible(each)
                        || each.getFullyQualifiedName().contains(".internal.")
                        || (each.getChangeStatus() == JApiChangeStatus.UNCHANGED
                            && type.getOldClass().orElseThrow().isInterface()));
  }

  private JApiCmpArchive jar(Path classes, String library, String version) {
    String name = library.replaceAll("adapters/|-", "");
    Path jar = folder.resolve(name + "-" + version + ".jar");
    Release.run("jar", Stream.of("cf", jar, "-C", classes, "org/pivotlab/" + name));
    return new JApiCmpArchive(jar.toFile(), version);
  }
}

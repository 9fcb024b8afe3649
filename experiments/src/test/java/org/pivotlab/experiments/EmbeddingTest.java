package org.pivotlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.pricing.PricingRuleFactory;

/** Under Maven or in a container, a program's classes are not on the system's class path. */
class EmbeddingTest {
  @TempDir Path folder;

  @Test
  void theRegistryAndTheWorkersSeeWhatTheContextClassLoaderSees() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("First.java"),
            "public class First extends org.pivotlab.pricing.PricingRuleFactory { public First() { super(\"first\", \"\", context -> view ->"
                + " java.util.stream.IntStream.range(0, view.variableCount()).filter(j -> view.rate(j) > 0).findFirst().orElse(-1)); } }");
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    System.getProperty("java.class.path"),
                    source.toString()))
        .isZero();
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(PricingRuleFactory.class.getName()),
        "First");
    ModelFiles.write(Generators.kleeMinty(3), folder.resolve("cube.mps"));
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      Report report =
          Study.builder()
              .models(List.of(folder.resolve("cube.mps")))
              .pricing(List.of("first"))
              .warmUp(Duration.ZERO)
              .build()
              .run(folder.resolve("study"));
      assertThat(report.runs().get(0)).containsEntry("status", "optimal");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}

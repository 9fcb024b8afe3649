package org.pivotlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.pivotlab.core.SolverOptions;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.testing.Browsers;

@Tag("full")
class ReportPageTest {
  private static List<String> texts(WebElement within, String selector) {
    return within.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }

  private static WebElement table(ChromeDriver page, String title) {
    return page.findElement(By.xpath("//h2[.='" + title + "']/following-sibling::div[1]"));
  }

  private static String picked(ChromeDriver page) {
    page.executeAsyncScript("setTimeout(arguments[0], 100)");
    return page.findElement(By.id("trace-model")).getDomProperty("value");
  }

  private static String chart(ChromeDriver page) {
    return page.findElement(By.id("trace-figures")).getDomProperty("innerHTML");
  }

  @Test
  void sortsFollowsLinksAndGoesBack(@TempDir Path folder) throws Exception {
    assumeTrue(Browsers.hasChromium(), "chromium-driver is not installed");
    Path models = Files.createDirectories(folder.resolve("models"));
    for (int size = 2; size <= 14; size++) {
      ModelFiles.write(Generators.kleeMinty(size), models.resolve("cube " + size + ".mps"));
    }
    Path out = folder.resolve("cubes");
    Study.builder()
        .models(List.of(models))
        .options(SolverOptions.DEFAULTS.textbook())
        .pricing(List.of("dantzig", "partial:segments=1", "steepest-edge"))
        .traces(true)
        .repeats(1)
        .warmUp(Duration.ZERO)
        .build()
        .run(out)
        .write(out);
    ChromeDriver page = Browsers.chromium();
    try {
      page.get(out.resolve("report.html").toUri().toString());
      assertThat(page.getTitle())
          .isEqualTo(
              "cubes: dantzig against partial:segments=1 against steepest-edge on 13 cube models");

      WebElement iterations = table(page, "By iterations");
      iterations.findElement(By.xpath(".//th[.='p']")).click();
      assertThat(texts(iterations, "td:nth-child(4)")).containsExactly("<0.001", "1.000", "");
      assertThat(texts(iterations, "tr.best.significant td:first-child"))
          .containsExactly("steepest-edge");

      WebElement byModel = table(page, "By model: iterations");
      assertThat(texts(byModel, "td:first-child"))
          .startsWith("cube 2", "cube 3")
          .endsWith("cube 14");
      byModel.findElement(By.xpath(".//th[.='rows']")).click();
      byModel.findElement(By.xpath(".//th[.='rows']")).click();
      assertThat(texts(byModel, "td:nth-child(2)")).startsWith("14", "13");

      String first = chart(page);
      byModel.findElement(By.linkText("cube 9")).click();
      assertThat(picked(page)).isEqualTo("cube 9");
      String ninth = chart(page);
      assertThat(ninth)
          .isNotEqualTo(first)
          .as("the wider of two equal lines")
          .contains("stroke-width=\"4.2\"");
      page.findElement(By.cssSelector("option[value='cube 5']")).click();
      assertThat(picked(page)).isEqualTo("cube 5");
      page.navigate().back();
      assertThat(List.of(picked(page), chart(page))).containsExactly("cube 9", ninth);
      page.get(out.resolve("study.json").toUri().toString());
      page.navigate().back();
      assertThat(List.of(picked(page), chart(page))).containsExactly("cube 9", ninth);

      Browsers.resize(page, 390);
      assertThat(page.executeScript("return document.documentElement.scrollWidth")).isEqualTo(390L);
    } finally {
      page.quit();
    }
  }
}

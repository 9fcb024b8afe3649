package org.pivotlab.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** What every student does. */
class MainJobsTest extends InBrowser {
  @Test
  void typesAModelAndStepsThroughItInEachNotation() {
    page.open();
    page.type(PRODUCTS);
    assertThat(page.text("#work")).contains("Raising x1 raises z by 4 per unit");
    page.click("#next");
    page.press(Keys.ARROW_RIGHT);
    assertThat(page.text("#work"))
        .contains("So z = 22 at x1 = 4, x2 = 2", "The dual problem", "y1 = 5/3");
    assertThat(page.text("#work .objective-label")).isEqualTo("z = 22");
    assertThat(page.find("#work .path").getDomAttribute("points").split(" ", -1)).hasSize(3);
    for (String notation : List.of("tableau", "condensed")) {
      page.choose("notation", notation);
      assertThat(page.text("#work table." + notation)).contains("22");
    }
  }

  @Test
  void isToldWhyAPivotIsWrongAndMayMakeItAnyway() {
    page.open("model", PRODUCTS, "mode", "pivot");
    page.pivot(1, 4);
    assertThat(page.text("#feedback"))
        .isEqualTo("Dantzig's rule takes the largest rate, and x1 has 4 against 3 for x2.");
    page.pivot(0, 3);
    assertThat(page.text("#feedback"))
        .isEqualTo("The ratio of x4 is 8, but x3 blocks first, at the ratio 5.");
    page.click("#anyway");
    assertThat(page.text("#feedback"))
        .contains(
            "not allowed. The ratio of x4 is 8",
            "x3 = \u22126 is below its bound",
            "feasibility was lost");
    page.click("#undo");
    page.pivot(0, 2);
    assertThat(page.text("#feedback")).startsWith("Allowed.");
    page.click("[data-verdict=optimal]");
    assertThat(page.text("#feedback")).isEqualTo("No: x2 can still improve z.");
    page.click("#hint");
    assertThat(page.text("#feedback")).startsWith("Look in the z row");
    page.click("#hint");
    assertThat(page.text("#feedback")).isEqualTo("Let x2 enter and x4 leave.");
    page.pivot(1, 3);
    assertThat(page.text("#work")).doesNotContain("Optimal:");
    page.click("[data-verdict=optimal]");
    assertThat(page.text("#work")).contains("That is right.", "So z = 22");
  }

  @Test
  void drawsAnExerciseAndTurnsItsPolytope() {
    page.open();
    page.choose("size", "3x3");
    page.click("#draw");
    assertThat(page.find("#model").getDomProperty("value")).contains("x1, x2, x3 >= 0");
    assertThat(page.text("#work h3")).isEqualTo("Step 1 (phase 1)");
    String before = page.find("#work svg").getDomProperty("innerHTML");
    new Actions(page.driver).dragAndDropBy(page.find("#work figure"), 60, 10).perform();
    page.settle();
    String dragged = page.find("#work svg").getDomProperty("innerHTML");
    page.find("#work figure").sendKeys(Keys.ARROW_LEFT);
    page.settle();
    assertThat(List.of(before, dragged, page.find("#work svg").getDomProperty("innerHTML")))
        .doesNotHaveDuplicates()
        .allMatch(svg -> svg.contains("class=\"face\""));
  }

  @Test
  void aTaskGoesOnWhereItWasLeftWhateverElseIsOpened() {
    String task = page.address + Browser.fragment("model", PRODUCTS, "mode", "pivot");
    page.open();
    page.go(task);
    page.pivot(0, 2);
    for (String link : List.of(task, page.address + "#top", page.address)) {
      page.go(link);
      assertThat(page.step()).startsWith("Step 2");
    }
    page.go(page.address + Browser.fragment("model", "max x + y, x + y <= 3", "mode", "pivot"));
    page.pivot(0, 2);
    page.go(task);
    page.driver.executeScript("location.hash = 'top'");
    page.driver.navigate().refresh();
    page.settle();
    assertThat(page.step()).startsWith("Step 2");
    assertThat(page.value("#model")).isEqualTo(PRODUCTS);
    page.click("#undo");
    assertThat(page.step()).startsWith("Step 1");
  }

  @Test
  void aHandInTravelsAsACodeAndBeginsWithItsSummary() {
    page.open("model", PRODUCTS, "mode", "pivot");
    page.click("#hint");
    page.click("[data-verdict=unbounded]");
    page.pivot(1, 4);
    page.click("#anyway");
    page.pivot(0, 3);
    page.pivot(4, 2);
    page.click("[data-verdict=optimal]");
    String code = page.copy("#share");
    assertThat(code)
        .startsWith("pivotlab:")
        .doesNotContain("file", folder.getFileName().toString());
    page.open();
    page.paste("Here is my work:\n" + String.join("\n", Splitter.fixedLength(40).split(code)));
    assertThat(page.text("#summary"))
        .isEqualTo(
            "DP1 with Dantzig's rule: 3 pivots. 1 was not allowed, in step 1. It took 1 hint, 1 refused pivot and 1 wrong verdict. The verdict is optimal, z = 22.");
    assertThat(page.text("#notice")).isEmpty();
    assertThat(page.text("#work")).doesNotContain("That is right");
    assertThat(page.find("#feedback").getDomAttribute("class")).isEmpty();
    assertThat(page.copy("#latex"))
        .contains("\\begin{document}", "1 was not allowed", "$x_{3}$ leaves");
  }
}

package org.pivotlab.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** No action loses work, and what was stored or sent opens whole. */
class KeptWorkTest extends InBrowser {
  private void begin() {
    page.open("model", PRODUCTS, "mode", "pivot");
    page.pivot(0, 2);
  }

  @Test
  void undoTakesBackAnyAction() {
    begin();
    for (Runnable action :
        List.<Runnable>of(
            () -> page.choose("method", "sp1"),
            () -> page.click("#restart"),
            () -> page.choose("example", "Unbounded"),
            () -> page.click("#draw"),
            () -> {
              page.find("#model").sendKeys("\nx1 <= 1");
              page.settle();
            })) {
      action.run();
      assertThat(page.step()).startsWith("Step 1");
      page.click("#undo");
      assertThat(page.step()).startsWith("Step 2");
      assertThat(page.value("#model")).isEqualTo(PRODUCTS);
    }
    page.click("#undo");
    page.click("#redo");
    assertThat(page.step()).startsWith("Step 2");
  }

  @Test
  void aSpaceASlipOrAVisitToAnotherMethodKeepsThePivots() {
    begin();
    for (CharSequence key : List.of(" ", "<", Keys.BACK_SPACE)) {
      page.find("#model").sendKeys(key);
      page.settle();
    }
    page.choose("method", "x0");
    page.choose("method", "dp1");
    assertThat(page.step()).startsWith("Step 2");
    assertThat(page.text("#problem")).isEmpty();
  }

  @Test
  void aStudentInBealesCycleGoesOnWithBlandsRule() {
    page.open("mode", "pivot");
    page.choose("example", "Beale's cycle");
    for (int[] pivot : new int[][] {{0, 4}, {1, 5}, {2, 0}, {3, 1}, {4, 2}, {5, 3}}) {
      page.pivot(pivot[0], pivot[1]);
    }
    assertThat(page.text("#feedback")).contains("The basis repeats");
    page.choose("rule", "bland");
    for (int[] pivot : new int[][] {{0, 4}, {1, 5}, {2, 0}, {3, 1}, {0, 6}, {4, 3}}) {
      page.pivot(pivot[0], pivot[1]);
    }
    page.click("[data-verdict=optimal]");
    assertThat(page.text("#summary"))
        .startsWith("DP1 with Dantzig's rule, then Bland's rule: 12 pivots. All were allowed.");
  }

  @Test
  void aHandInNeitherShowsNorOverwritesOtherWorkOnItsTask() {
    begin();
    page.go(
        page.address + Browser.fragment("model", PRODUCTS, "mode", "pivot", "pivots", "1-4.0-3"));
    assertThat(page.step()).startsWith("Step 3");
    page.pivot(4, 2);
    page.go(page.address + Browser.fragment("model", PRODUCTS, "mode", "pivot"));
    assertThat(page.step()).startsWith("Step 2");
  }

  @Test
  void aTypedModelIsInTheListOfSavedWorkAfterALink() {
    page.open();
    page.type("max 7x, x <= 2");
    page.go(page.address + Browser.fragment("model", PRODUCTS));
    page.driver
        .findElement(By.xpath("//select[@id='saved']/option[starts-with(., 'max 7x')]"))
        .click();
    page.settle();
    assertThat(page.value("#model")).isEqualTo("max 7x, x <= 2");
  }

  @Test
  void workOpensFromAFileAndADamagedCodeSaysSo() throws IOException {
    begin();
    String code = page.copy("#share");
    page.open();
    page.click("#open");
    page.find("#file")
        .sendKeys(
            Files.writeString(folder.resolve("work.txt"), "\ufeff" + code + "\r\n").toString());
    page.settle();
    assertThat(page.step()).startsWith("Step 2");
    assertThat(page.text("#notice")).isEmpty();
    for (String damaged :
        List.of(
            code.substring(0, 70),
            code.substring(0, code.indexOf("&pivots")),
            code.replace("4x1", "5x1"),
            "#model=max+x%0Ax+%3C%3D+1",
            Browser.fragment("model", PRODUCTS, "mode", "pivot", "pivots", "0-2.1-"))) {
      page.paste(damaged);
      assertThat(page.text("#notice")).as(damaged).contains("damaged");
    }
    page.paste("hello");
    assertThat(page.text("#opener-problem")).contains("neither a link nor a code");
  }

  @Test
  void anEarlierLinkWithASlipKeepsItsPivotsUntilThatIsMended() {
    page.open(
        "model", "max 4x1 + 3x2\n2x1 + x2 <= 10\nx1 + 2x2 <=", "mode", "pivot", "pivots", "0-2");
    assertThat(page.text("#problem")).startsWith("Line 3");
    page.find("#model").sendKeys(" 8");
    page.settle();
    assertThat(page.step()).startsWith("Step 2");
  }

  @Test
  void linksAndSavedWorkOfTheLastReleaseOpenWhole() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/links-1.2.0.tsv"));
    page.open();
    for (int k = 1; k < lines.size(); k++) {
      List<String> cells = Splitter.on('\t').splitToList(lines.get(k));
      page.forget();
      if (k % 2 == 0) {
        page.driver.executeScript("localStorage.setItem('pivotlab', arguments[0])", cells.get(0));
      }
      page.go(page.address + (k % 2 == 0 ? "" : "#" + cells.get(0)));
      assertThat(page.text("#notice") + page.text("#problem")).as(lines.get(k)).isEmpty();
      assertThat(page.driver.findElements(By.cssSelector("#history h3")))
          .as(lines.get(k))
          .hasSize(Integer.parseInt(cells.get(1)));
      assertThat(page.text("#summary"))
          .as(lines.get(k))
          .contains(
              cells.get(2).equals("0") ? "All were allowed" : ". " + cells.get(2) + " w",
              "were not recorded",
              cells.get(0).contains("verdict=&") ? "no verdict" : "The verdict is");
      if (cells.get(0).contains("verdict=optimal")) {
        assertThat(page.text("#work")).contains(cells.get(3));
      }
    }
  }
}

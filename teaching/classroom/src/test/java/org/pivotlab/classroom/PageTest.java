package org.pivotlab.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.pivotlab.explain.Explanation;
import org.pivotlab.explain.Method;
import org.pivotlab.explain.Notation;
import org.pivotlab.io.TextbookModels;
import org.pivotlab.testing.RandomModels;

/** Each thing that a student does, in a real browser. */
class PageTest extends InBrowser {
  @Test
  void isOneSmallFileThatNeedsNoNetwork() throws IOException {
    page.open();
    assertThat(Files.size(folder.resolve("page.html"))).isLessThan(3_000_000);
    assertThat(
            page.driver.executeScript(
                "return performance.getEntriesByType('resource').filter(e => /^http/.test(e.name)).length"))
        .isEqualTo(0L);
  }

  @Test
  void fiveHundredModelsShowTheStepsOfTheCommandLine() throws IOException {
    page.open();
    for (String method : List.of("dp1", "sp1", "asm", "big-m", "x0", "dual")) {
      List<Map<String, String>> requests = new ArrayList<>();
      List<Integer> expected = new ArrayList<>();
      for (int seed = 0; seed < 500; seed++) {
        String text = RandomModels.redundant(seed);
        String rule = seed % 2 == 0 ? "dantzig" : "bland";
        Notation notation = List.of(Notation.values()).get(seed % 3);
        requests.add(
            Map.of(
                "model",
                text,
                "method",
                method,
                "rule",
                rule,
                "notation",
                Ascii.toLowerCase(notation.name())));
        expected.add(
            Explanation.ofMethods(
                    TextbookModels.read(text, warning -> {}),
                    List.of(Method.byHand(method, rule, false).orElseThrow()))
                .in(notation)
                .render(Explanation.Format.LATEX)
                .hashCode());
      }
      // Only Java's hash code of each document comes back, as the documents are megabytes in all.
      List<?> found =
          (List<?>)
              page.driver.executeAsyncScript(
                  "Promise.all(arguments[0].map(request => ask('latex', request).then(answer => [...answer.latex].reduce((sum, c) => 31 * sum + c.charCodeAt(0) | 0, 0)))).then(arguments[1])",
                  requests);
      assertThat(found.stream().map(hash -> ((Long) hash).intValue()))
          .as(method)
          .containsExactlyElementsOf(expected);
    }
  }

  @Test
  void anExampleSetsItsMethodAndThePapersShowWhyDp1IsShorter() {
    page.open();
    page.choose("example", "A diet, for the dual simplex");
    assertThat(page.step()).isEqualTo("Step 1 (dual simplex)");
    page.choose("feature", "");
    page.click("#draw");
    page.click("#hint");
    assertThat(page.text("#feedback")).startsWith("Choose a row");
    page.choose("example", "Two products");
    assertThat(page.value("#method")).isEqualTo("dp1");
    page.choose("example", "The paper's example 1");
    assertThat(page.text("main"))
        .contains(
            "DP1: 3 pivots",
            "SP1: 5 pivots, and 1 more",
            "so DP1 drops them from w, while SP1 keeps a2 and a4");
  }

  @Test
  void aSystemWithoutAnObjectiveIsFeasible() {
    page.open("model", "x + y >= 2, x, y >= 0", "mode", "pivot");
    page.pivot(0, 2);
    assertThat(page.text("#verdicts")).doesNotContain("Optimal", "Unbounded");
    page.click("[data-verdict=feasible]");
    assertThat(page.text("#work")).contains("That is right.", "Feasible: ");
  }

  @Test
  void aDoubleClickOrAClickInTheObjectiveRowIsNoMistake() {
    page.open("model", PRODUCTS, "mode", "pivot");
    page.click("#work tr:last-child [data-column='0']");
    assertThat(page.text("#feedback")).startsWith("x1 may enter.");
    page.click("#work tr:last-child [data-column='1']");
    assertThat(page.text("#feedback")).startsWith("Dantzig's rule takes");
    new Actions(page.driver)
        .moveToElement(page.find("[data-entering='0'][data-leaving='2']"))
        .click()
        .pause(Duration.ofMillis(120))
        .click()
        .perform();
    page.settle();
    assertThat(page.text("#feedback")).startsWith("Allowed.");
    assertThat(page.copy("#share")).contains("refused=0");
  }

  @Test
  void theFocusStaysWhereItIsOfUseAndPageDownScrolls() {
    page.open("model", PRODUCTS, "mode", "pivot", "pivots", "0-2.1-3");
    page.find("[data-verdict=optimal]").sendKeys(Keys.ENTER);
    page.settle();
    assertThat(page.driver.switchTo().activeElement().getDomAttribute("id")).isEqualTo("feedback");
    page.click("[data-mode=watch]");
    page.find("#next").sendKeys(Keys.ENTER, Keys.ENTER, Keys.ENTER);
    page.settle();
    assertThat(page.driver.switchTo().activeElement().getDomAttribute("id")).isEqualTo("next");
    page.press(Keys.PAGE_DOWN, Keys.PAGE_UP, Keys.PAGE_DOWN);
    page.driver.executeAsyncScript(
        "const done = arguments[0]; (function look() { scrollY > 0 ? done() : setTimeout(look, 20); })();");
    assertThat(page.step()).isEqualTo("Conclusion");
  }

  @Test
  void picksEachExampleAndComparesTwoMethods() {
    page.open("mode", "compare", "second", "big-m");
    assertThat(page.text("#work")).contains("DP1: ", "Big-M: ", "costs M");
    Map.of(
            "Unbounded",
            "Unbounded:",
            "Infeasible",
            "Infeasible:",
            "Beale's cycle",
            "The basis repeats",
            "An equation",
            "(fixed",
            "A diet, for the dual simplex",
            "Optimal:")
        .forEach(
            (example, words) -> {
              page.choose("example", example);
              page.find("#step").sendKeys(Keys.END);
              page.settle();
              assertThat(page.text("#work")).contains(words);
            });
  }

  @Test
  void pivotsByKeyboardAndByTouchOnAPhone() {
    page.open("model", PRODUCTS, "mode", "pivot", "notation", "tableau");
    page.driver.executeScript("document.querySelector('#work td button').focus()");
    page.press(Keys.ARROW_DOWN, Keys.ARROW_UP, Keys.ENTER);
    assertThat(page.text("#feedback")).startsWith("Allowed.");
    page.resize(390);
    PointerInput finger = new PointerInput(PointerInput.Kind.TOUCH, "finger");
    page.driver.executeScript(
        "arguments[0].scrollIntoView({block: 'center'})",
        page.find("[data-entering='1'][data-leaving='3']"));
    new Actions(page.driver)
        .setActivePointer(PointerInput.Kind.TOUCH, finger.getName())
        .click(page.find("[data-entering='1'][data-leaving='3']"))
        .perform();
    page.driver.executeAsyncScript("setTimeout(arguments[0], 400)");
    page.settle();
    assertThat(page.text("#work h3")).startsWith("Step 3");
    for (String mode : List.of("pivot", "watch", "compare")) {
      page.click("[data-mode=" + mode + "]");
      assertThat((Long) page.driver.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(390);
    }
    page.resize(1280);
  }

  /** The browser has regular expressions of its own. */
  @Test
  void theGrammarIsThatOfTheCommandLine() {
    page.open();
    Function<String, Object> latex =
        model ->
            page.driver.executeAsyncScript(
                "ask('latex', arguments[0]).then(answer => arguments[1](answer.latex ?? answer.error))",
                Map.of("model", model.replace('|', '\n')));
    Object plain = latex.apply("max 3x1 + 5x2|x1 <= 4|3x1 + 2x2 <= 18|x1, x2 >= 0");
    assertThat(plain).asString().contains("documentclass");
    for (String model :
        List.of(
            "Maximise Z = 3x\u2081 + 5\ud835\udc65_{2} (profit)|subject to:|1. x\u2081 \u2264 4 (hours, at x1)|(2) 2\u00bdx1 + x1/2 +|2x2 \u2212 8 \\le 1e1|xj \u2265 0 \u2200j",
            "TITLE t|! r|MAX 3 x1|+ 5 x2|ST|2) x1 < 4|3) 3 x1|+ 2 x2 < 18|END",
            "z = 3x1 + 5x2 -> max|x1 <= 4; 3(x1 + 2/3 x2) <= 18|0 <= x_j (j = 1, ..., n)",
            "maxz=3x1+5x2 s.t. x1<=4, 3x1+2x2<=18 and x1 >= 0 (x2 non-negative)")) {
      assertThat(latex.apply(model).toString().replace("$Z$", "$z$")).as(model).isEqualTo(plain);
    }
  }

  @Test
  void anEarlierLinkGetsTheSignsThatItsReleaseAssumed() {
    String model = "max x\nx + y = 1\nx - y = 3";
    page.open("model", model);
    assertThat(page.text("#problem")).isEmpty();
    assertThat(page.driver.executeScript("return state.model")).isEqualTo(model + "\nx, y >= 0");
    page.open("model", model, "format", "2");
    assertThat(page.text("#problem")).contains("signs");
  }

  @Test
  void aBadOrLongModelGetsAMessageAndALinkStaysText() {
    Map.of(
            "max x\nx*y <= 1",
            "Line 2: a product",
            "max x\n" + "x <= 1\n".repeat(30),
            "the limit is 20",
            "max x" + " + x".repeat(2000),
            "limit of 5000",
            "max <img src=x onerror=alert(1)>",
            "<img src=x")
        .forEach(
            (model, words) -> {
              page.open("model", model);
              assertThat(page.text("#problem")).contains(words);
            });
    page.open(
        "model",
        "max x_{<img/src=x>} + y\nx_{<img/src=x>} + y <= 1",
        "mode",
        "pivot",
        "method",
        "<b>",
        "pivots",
        "9-9.<i>",
        "verdict",
        "<u>");
    assertThat(page.text("#work")).contains("x<img/src=x>");
    assertThat(page.driver.findElements(By.cssSelector("img, b, i, u"))).isEmpty();
  }
}

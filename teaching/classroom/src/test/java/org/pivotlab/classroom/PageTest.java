package org.pivotlab.classroom;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.Explanation;
import org.pivotlab.explain.Method;
import org.pivotlab.explain.Notation;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Solver;

/** Each thing that a student does, in a real browser. */
@Tag("full")
class PageTest {
  private static final String PRODUCTS =
      "max z = 4x1 + 3x2\n2x1 + x2 <= 10\nx1 + 2x2 <= 8\nx2 <= 3\nx1, x2 >= 0";

  @TempDir static Path folder;
  private static Browser page;

  @BeforeAll
  static void start() throws IOException {
    page = new Browser(folder);
  }

  @AfterAll
  static void stop() {
    if (page != null) {
      page.close();
    }
  }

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
  void twoHundredModelsShowTheStepsOfTheCommandLine() throws IOException {
    page.open();
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      int n = 2 + random.nextInt(3);
      boolean isFree = seed % 7 == 0;
      Supplier<String> sum =
          () ->
              IntStream.rangeClosed(1, n)
                  .mapToObj(
                      j ->
                          (random.nextInt(9) - 2)
                              + List.of("", "", "", "/3", ".5").get(random.nextInt(5))
                              + " x"
                              + j)
                  .collect(joining(" + "));
      String text =
          (seed % 2 == 0 ? "max " : "min ")
              + sum.get()
              + Stream.generate(
                      () ->
                          "\n"
                              + sum.get()
                              + List.of(" <= ", " <= ", " >= ", " = ").get(random.nextInt(4))
                              + random.nextInt(12))
                  .limit(2 + random.nextInt(3))
                  .collect(joining())
              + IntStream.rangeClosed(1, n)
                  .mapToObj(j -> "\nx" + j + (j == 2 && isFree ? " free" : " >= 0"))
                  .collect(joining());
      String method = List.of("dp1", "sp1", "asm", "big-m", "x0", "dual").get(seed % 6);
      Notation notation = List.of(Notation.values()).get(seed / 6 % 3);
      Method expected =
          switch (method) {
            case "big-m" -> Method.bigM("dantzig", false);
            case "x0" -> Method.auxiliary("dantzig", false);
            default ->
                Method.of(
                    (method.equals("dual")
                            ? Solver.builder().phase2("dual")
                            : Solver.builder().phase1(method))
                        .build());
          };
      LinearProgram model =
          ModelFiles.read(Files.writeString(folder.resolve("model.txt"), text)).toBuilder()
              .name("")
              .build();
      assertThat(
              page.driver.executeAsyncScript(
                  "ask('latex', arguments[0]).then(answer => arguments[1](answer.latex ?? answer.error))",
                  Map.of(
                      "model",
                      text,
                      "method",
                      method,
                      "notation",
                      Ascii.toLowerCase(notation.name()))))
          .as("%s on%n%s", method, text)
          .isEqualTo(
              Explanation.ofMethods(model, List.of(expected))
                  .in(notation)
                  .render(Explanation.Format.LATEX));
    }
  }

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
        .contains("x3 = \u22126 is below its bound", "feasibility was lost");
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
  void sharesKeepsCopiesAndPrintsTheWork() {
    page.open("model", PRODUCTS, "mode", "pivot");
    page.pivot(0, 2);
    page.click("#share");
    String link = page.find("#copied-text").getDomProperty("value");
    for (String address : List.of(page.address, link)) {
      page.driver.get("about:blank");
      page.driver.get(address);
      page.settle();
      assertThat(page.text("#work h3")).startsWith("Step 2");
      page.driver.executeScript("localStorage.clear()");
    }
    page.click("#latex");
    assertThat(page.find("#copied-text").getDomProperty("value"))
        .contains("\\begin{document}", "Step 1 (phase 2)", "$x_{3}$ leaves");
    page.click("#copied button");
    page.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    String printed = page.text("body");
    page.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    assertThat(printed).contains("slack form", "Step 1", "Step 2").doesNotContain("Undo");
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
      assertThat(latex.apply(model)).as(model).isEqualTo(plain);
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

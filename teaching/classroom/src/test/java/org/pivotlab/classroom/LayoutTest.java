package org.pivotlab.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.print.PrintOptions;
import org.pivotlab.explain.Explanation;
import org.pivotlab.explain.Method;
import org.pivotlab.explain.Notation;
import org.pivotlab.io.ModelFiles;

/** No number is cut off, on any screen or on paper. */
class LayoutTest extends InBrowser {
  private static final String WIDE =
      "min 4x1 + x2 + 7x3\n3x1 + x2 + 11x3 = 31\n4x1 + 3x2 - x3 >= 6\n7x1 + 13x2 + x3 >= 17\nx1 + 2x2 <= 40\nx1, x2, x3 >= 0";

  /**
   * The tables that do not fit. If they may scroll, one fits when its labels and right-hand sides
   * are in view at both ends of the scroll.
   */
  private static final String CLIPPED =
      """
      const mayScroll = arguments[0];
      return [...document.querySelectorAll('.scroll')].filter(holder => holder.offsetParent).filter(holder => {
        const table = holder.firstChild;
        const frame = holder.getBoundingClientRect();
        const shows = part => { const box = part.getBoundingClientRect(); return box.left >= frame.left - 1 && box.right <= frame.right + 1; };
        const pinned = row => ({ equations: [row.lastChild], dictionary: [row.firstChild], plain: [row.firstChild] })[table.className] ?? [row.firstChild, row.lastChild];
        return frame.right > document.documentElement.clientWidth + 1 || !(mayScroll ? [0, 9999].every(left => { holder.scrollLeft = left; return [...table.rows].flatMap(pinned).every(shows); }) : shows(table));
      }).map(holder => holder.innerText);
      """;

  private void assertFits(int width) {
    assertThat((List<?>) page.driver.executeScript(CLIPPED, width < 500))
        .as("at %s px", width)
        .isEmpty();
  }

  /** At the width of A4 within its margins. */
  private void assertPrints() {
    page.resize(680);
    page.emulate("print");
    try {
      assertFits(680);
    } finally {
      page.emulate("");
      page.resize(1280);
    }
  }

  private void openWorkedExample(Notation notation) throws IOException {
    page.driver.get(
        Files.writeString(
                folder.resolve(notation + ".html"),
                Explanation.ofMethods(
                        ModelFiles.read(Path.of("../../examples/models/paper-example-1.lp")),
                        Stream.of("dp1", "sp1")
                            .map(name -> Method.byHand(name, "dantzig", false).orElseThrow())
                            .toList())
                    .in(notation)
                    .render(Explanation.Format.HTML))
            .toUri()
            .toString());
  }

  @ParameterizedTest
  @EnumSource(Notation.class)
  void noTableOfAWorkedSolutionIsClipped(Notation notation) throws IOException {
    openWorkedExample(notation);
    for (int width : new int[] {390, 1280, 1366}) {
      page.resize(width);
      for (int step = 0; step < 7; step++) {
        page.driver.executeScript("show(arguments[0])", step);
        assertFits(width);
      }
    }
    assertPrints();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dictionary", "tableau", "condensed"})
  void noTableOfThePageIsClipped(String notation) {
    for (String mode : List.of("pivot", "watch", "compare")) {
      page.open("model", WIDE, "mode", mode, "method", "big-m", "notation", notation);
      page.click("#statement summary");
      for (int step = 0; step < (mode.equals("pivot") ? 1 : 5); step++) {
        for (int width : new int[] {390, 1280, 1366}) {
          page.resize(width);
          assertFits(width);
        }
        page.driver.executeScript("document.getElementById('next').click()");
        page.settle();
      }
      assertPrints();
    }
  }

  @Test
  void onAPhoneTheAnswerToATapAndTheNextStepComeIntoView() {
    page.resize(390);
    page.open("model", WIDE, "mode", "pivot");
    for (List<String> tap :
        List.of(
            List.of("#work td button", "#feedback"),
            List.of("[data-mode=watch]", "[data-mode=watch]"),
            List.of("#next", "#work table"))) {
      page.driver.executeScript(
          "arguments[0].scrollIntoView({block: 'end'}); arguments[0].click()",
          page.find(tap.get(0)));
      page.settle();
      assertThat(page.isOnScreen(tap.get(1))).as(tap.get(0)).isTrue();
    }
    page.resize(1280);
  }

  @Test
  void thePagePrintsAllOfTheWorkAndNoControl() {
    page.open("model", PRODUCTS, "mode", "pivot", "pivots", "0-2");
    page.emulate("print");
    String printed = page.text("body");
    page.emulate("");
    assertThat(printed)
        .contains("1 pivot", "slack form", "Step 1", "Step 2")
        .doesNotContain("Undo");
  }

  @Test
  void onPaperAHeadingStaysWithItsTable() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/pdftotext")), "poppler-utils is not installed");
    openWorkedExample(Notation.CONDENSED);
    Path pdf =
        Files.write(
            folder.resolve("steps.pdf"),
            Base64.getDecoder().decode(page.driver.print(new PrintOptions()).getContent()));
    String text =
        new String(
            new ProcessBuilder("pdftotext", "-layout", pdf.toString(), "-")
                .start()
                .getInputStream()
                .readAllBytes(),
            UTF_8);
    assertThat(text).containsPattern("7893/1573 +0 +\u221280/1573 +680/1573");
    assertThat(Splitter.on('\f').trimResults().omitEmptyStrings().splitToList(text))
        .hasSizeGreaterThan(3)
        .noneMatch(
            sheet ->
                sheet
                    .substring(sheet.lastIndexOf('\n') + 1)
                    .strip()
                    .matches("Step \\d.*|Conclusion"));
  }
}

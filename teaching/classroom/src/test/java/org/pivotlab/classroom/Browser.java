package org.pivotlab.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.pivotlab.testing.Browsers;

/** The page in Debian's Chromium, opened from a file. */
final class Browser implements AutoCloseable {

  final ChromeDriver driver;
  final String address;

  Browser(Path folder) throws IOException {
    assumeTrue(Browsers.hasChromium(), "chromium-driver is not installed");
    address =
        Files.writeString(folder.resolve("page.html"), ClassroomPage.html().orElseThrow())
            .toUri()
            .toString();
    driver = Browsers.chromium();
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
    resize(1280);
  }

  void resize(int width) {
    Browsers.resize(driver, width);
  }

  /** Loads the page afresh, with the keys and values of a link. */
  void open(String... fields) {
    driver.get("about:blank");
    driver.get(
        address
            + "#step=0"
            + IntStream.range(0, fields.length / 2)
                .mapToObj(
                    k -> "&" + fields[2 * k] + "=" + URLEncoder.encode(fields[2 * k + 1], UTF_8))
                .collect(joining()));
    settle();
  }

  void settle() {
    driver.executeAsyncScript(
        "const done = arguments[0]; (function look() { setTimeout(() => document.querySelector('main').getAttribute('aria-busy') === 'false' ? done() : look(), 20); })();");
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String text(String selector) {
    return find(selector).getText();
  }

  void click(String selector) {
    find(selector).click();
    settle();
  }

  void choose(String id, String value) {
    click("#" + id + " option[value=\"" + value + "\"]");
  }

  void pivot(int entering, int leaving) {
    click("#work [data-entering='" + entering + "'][data-leaving='" + leaving + "']");
  }

  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
    settle();
  }

  void type(String model) {
    find("#model").clear();
    find("#model").sendKeys(model);
    settle();
  }

  @Override
  public void close() {
    driver.quit();
  }
}

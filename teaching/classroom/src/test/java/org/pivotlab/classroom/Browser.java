package org.pivotlab.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.pivotlab.testing.Browsers;

/** The page in one of Debian's browsers, opened from a file. */
final class Browser implements AutoCloseable {
  final RemoteWebDriver driver;
  final String address;

  private Browser(Path folder, RemoteWebDriver driver) throws IOException {
    this.driver = driver;
    address =
        Files.writeString(folder.resolve("page.html"), ClassroomPage.html().orElseThrow())
            .toUri()
            .toString();
    driver.manage().timeouts().scriptTimeout(Duration.ofMinutes(2));
  }

  static Browser chromium(Path folder) throws IOException {
    assumeTrue(Browsers.hasChromium(), "chromium-driver is not installed");
    Browser page = new Browser(folder, Browsers.chromium());
    page.resize(1280);
    return page;
  }

  static Browser firefox(Path folder) throws IOException {
    Optional<File> gecko =
        Splitter.on(File.pathSeparatorChar)
            .splitToStream(System.getenv("PATH"))
            .map(bin -> new File(bin, "geckodriver"))
            .filter(File::canExecute)
            .findFirst();
    File firefox = new File("/usr/bin/firefox-esr");
    assumeTrue(
        gecko.isPresent() && firefox.canExecute(), "firefox-esr or geckodriver is not installed");
    return new Browser(
        folder,
        new FirefoxDriver(
            new GeckoDriverService.Builder().usingDriverExecutable(gecko.orElseThrow()).build(),
            new FirefoxOptions()
                .setBinary(firefox.toPath())
                .addArguments("-headless", "--width=1280", "--height=900")));
  }

  /** These two are for Chromium. */
  void resize(int width) {
    Browsers.resize((ChromeDriver) driver, width);
  }

  void emulate(String media) {
    ((ChromeDriver) driver).executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", media));
  }

  /** The fragment of a link with some keys and values. */
  static String fragment(String... fields) {
    return "#step=0"
        + IntStream.range(0, fields.length / 2)
            .mapToObj(k -> "&" + fields[2 * k] + "=" + URLEncoder.encode(fields[2 * k + 1], UTF_8))
            .collect(joining());
  }

  /** Opens a link in a browser that has stored nothing. */
  void open(String... fields) {
    forget();
    go(address + fragment(fields));
  }

  void forget() {
    driver.executeScript("try { localStorage.clear(); } catch {}");
  }

  /** As in a new tab. */
  void go(String link) {
    driver.get("about:blank");
    driver.get(link);
    settle();
  }

  String value(String selector) {
    return find(selector).getDomProperty("value");
  }

  /** The heading of the step that is shown. */
  String step() {
    return text("#work h3");
  }

  /** What a button copies. */
  String copy(String button) {
    click(button);
    String text = value("#copied-text");
    click("#copied .close");
    return text;
  }

  void paste(String code) {
    click("#open");
    driver.executeScript("arguments[0].value = arguments[1]", find("#pasted"), code);
    click("#open-pasted");
  }

  boolean isOnScreen(String selector) {
    return (Boolean)
        driver.executeScript(
            "const box = arguments[0].getBoundingClientRect(); return box.top >= 0 && box.bottom <= innerHeight + 1",
            find(selector));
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

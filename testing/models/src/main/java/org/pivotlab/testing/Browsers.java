package org.pivotlab.testing;

import java.io.File;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Debian's browsers, without a window. */
public final class Browsers {
  private static final File CHROME_DRIVER = new File("/usr/bin/chromedriver");

  private Browsers() {}

  public static boolean hasChromium() {
    return CHROME_DRIVER.canExecute();
  }

  public static ChromeDriver chromium() {
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(CHROME_DRIVER).build(),
        new ChromeOptions()
            .setBinary("/usr/bin/chromium")
            .addArguments(
                "--headless=new",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update"));
  }

  /** A width under 500 is a phone's. */
  public static void resize(ChromeDriver driver, int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 850, "deviceScaleFactor", 1, "mobile", width < 500));
  }
}

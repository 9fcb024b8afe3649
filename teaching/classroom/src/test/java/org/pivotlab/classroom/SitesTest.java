package org.pivotlab.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.html.HtmlEscapers;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The page on a course site, with the site's policies and frames. */
class SitesTest extends InBrowser {
  private HttpServer server;

  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
  }

  @AfterEach
  void stopServing() {
    page.driver.switchTo().defaultContent();
    server.stop(0);
  }

  private String publish(String path, String policy, String html) {
    server.createContext(
        path,
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "text/html; charset=utf-8");
          exchange.getResponseHeaders().add("Content-Security-Policy", policy);
          exchange.sendResponseHeaders(200, 0);
          try (exchange) {
            exchange.getResponseBody().write(html.getBytes(UTF_8));
          }
        });
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  private static String html() {
    return ClassroomPage.html().orElseThrow();
  }

  @Test
  void twoCopiesOnASiteKeepTheirOwnWorkAndALinkOpensIt() {
    String first = publish("/first", "", html());
    page.go(first + Browser.fragment("model", PRODUCTS, "mode", "pivot"));
    page.pivot(0, 2);
    String link = page.copy("#share");
    page.go(publish("/second", "", html()));
    assertThat(page.value("#model")).isNotEqualTo(PRODUCTS);
    page.go(first);
    assertThat(page.step()).startsWith("Step 2");
    page.forget();
    page.go(link);
    assertThat(page.step()).startsWith("Step 2");
    assertThat(page.text("#notice")).isEmpty();
  }

  @Test
  void itWorksWithNoWorkerAndNoStyleElement() {
    page.go(
        publish("/", "default-src 'self'; script-src 'self' 'unsafe-inline'", html())
            + Browser.fragment("model", PRODUCTS, "mode", "pivot"));
    page.pivot(0, 2);
    assertThat(page.text("#feedback")).startsWith("Allowed.");
    assertThat(page.text("#problem") + page.text("#blocked")).isEmpty();
    assertThat(page.find(".layout").getCssValue("display")).isEqualTo("grid");
  }

  @Test
  void withNoScriptsItSaysWhatToDo() {
    page.driver.get(publish("/", "default-src 'self'", html()));
    assertThat(page.text("#blocked")).contains("Save the page");
  }

  @Test
  void inASandboxedFrameItGivesACodeAndSaysWhatItCannotDo() {
    page.driver.get(
        publish(
            "/",
            "",
            "<iframe width=1200 height=800 sandbox=allow-scripts srcdoc=\""
                + HtmlEscapers.htmlEscaper().escape(html())
                + "\"></iframe>"));
    page.driver.switchTo().frame(0);
    page.settle();
    assertThat(page.copy("#share")).startsWith("pivotlab:");
    assertThat(page.find("#copied").isDisplayed()).isFalse();
    assertThat(page.text("#unsaved")).contains("Copy its code");
    page.click("#print");
    page.driver.executeAsyncScript("setTimeout(arguments[0], 1200)");
    assertThat(page.text("#notice")).contains("does not let the page print");
  }
}

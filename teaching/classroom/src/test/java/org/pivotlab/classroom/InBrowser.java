package org.pivotlab.classroom;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Tests that share one browser. */
@Tag("full")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
  static final String PRODUCTS =
      "max z = 4x1 + 3x2\n2x1 + x2 <= 10\nx1 + 2x2 <= 8\nx2 <= 3\nx1, x2 >= 0";

  Path folder;
  Browser page;

  Browser start() throws IOException {
    return Browser.chromium(folder);
  }

  @BeforeAll
  void setUp(@TempDir Path temporary) throws IOException {
    folder = temporary;
    page = start();
  }

  @AfterAll
  void stop() {
    if (page != null) {
      page.close();
    }
  }
}

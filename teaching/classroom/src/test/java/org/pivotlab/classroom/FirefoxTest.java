package org.pivotlab.classroom;

import java.io.IOException;

/** The main jobs in a second browser. */
class FirefoxTest extends MainJobsTest {
  @Override
  Browser start() throws IOException {
    return Browser.firefox(folder);
  }
}

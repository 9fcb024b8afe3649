package org.pivotlab.core.internal.text;

import com.google.common.base.CharMatcher;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** File names that Java cannot spell in the locale that it was started in. */
public final class FileNames {
  private FileNames() {}

  /** The path of a name, or an {@link IllegalArgumentException} that says why there is none. */
  public static Path path(String name) {
    try {
      Path path = Path.of(name);
      // The replacement character stands where the locale could not decode a byte of the name.
      if (name.indexOf('\ufffd') < 0 || Files.exists(path)) {
        return path;
      }
    } catch (InvalidPathException e) {
      if (CharMatcher.ascii().matchesAllOf(name)) {
        throw e;
      }
    }
    throw new IllegalArgumentException(
        name
            + ": this file name is not in the locale's encoding, "
            + System.getProperty("sun.jnu.encoding")
            + ", so Java cannot open it; run with LC_ALL=C.UTF-8, or rename the file");
  }
}

package org.pivotlab.cli.internal.options;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.pivotlab.io.internal.file.AtomicFile;

/** Checks on the files that a command is asked to write. */
public final class Outputs {
  private Outputs() {}

  public static boolean hasExtension(Path file, String... extensions) {
    return Arrays.stream(extensions)
        .anyMatch(extension -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension));
  }

  public static void check(Path output, String input) throws IOException {
    Path folder = output.toAbsolutePath().getParent();
    checkArgument(
        folder != null && Files.isDirectory(folder),
        "%s: cannot write: its folder does not exist",
        output);
    checkArgument(!Files.isDirectory(output), "%s: cannot write: it is a folder", output);
    checkArgument(
        !AtomicFile.isSameFile(output, input),
        "%s is the model itself, which would be lost",
        output);
  }
}

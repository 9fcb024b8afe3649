package org.pivotlab.cli.internal.options;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.io.AtomicFile;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.io.ModelFormat;
import picocli.CommandLine.Option;

/** What a command may write over. A folder follows the rule of {@code OutputFolder}. */
public final class Outputs {
  @Option(
      names = "--force",
      description =
          "Write over any file, also an input, one of another kind, or one that you have edited.")
  public boolean force;

  public static boolean hasExtension(Path file, String... extensions) {
    return Arrays.stream(extensions)
        .anyMatch(extension -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension));
  }

  /** A single output may replace a file of its own kind, unless that is the model which is read. */
  public void check(Path output, FileKind kind, String model) throws IOException {
    Path folder = AtomicFile.target(output).getParent();
    checkArgument(
        AtomicFile.isStream(output) || (folder != null && Files.isDirectory(folder)),
        "%s: cannot write: its folder does not exist",
        output);
    checkArgument(!Files.isDirectory(output), "%s: cannot write: it is a folder", output);
    if (!force && Files.isRegularFile(output)) {
      checkArgument(
          !AtomicFile.isSameFile(
              output, model.equals(Terminal.STANDARD_STREAM) ? "/dev/stdin" : model),
          "%s is the model itself, which would be lost; choose another name, or give --force",
          output);
      checkArgument(
          AtomicFile.isStream(output) || Files.size(output) == 0 || kind.isKindOf(output),
          "%s is not %s, and would be lost; choose another name, or give --force",
          output,
          kind.noun);
    }
  }

  public static AtomicFile.Content contentOf(
      LinearProgram model, ModelFormat format, Terminal terminal) {
    return out -> ModelFiles.write(model, format, out, terminal::warn);
  }
}

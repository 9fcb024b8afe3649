package org.pivotlab.cli.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.pivotlab.classroom.ClassroomPage;
import org.pivotlab.cli.internal.options.FileKind;
import org.pivotlab.cli.internal.options.Outputs;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.io.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pivotlab classroom}. */
@Command(
    name = "classroom",
    description = "Write one offline page on which students pivot, for any course site.",
    footer = {"", "Example: pivotlab classroom --out page.html"})
final class ClassroomCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The page to write (default: classroom.html).")
  Path out = Path.of("classroom.html");

  @Mixin Outputs outputs = new Outputs();

  private final Terminal terminal;

  ClassroomCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    checkArgument(Outputs.hasExtension(out, "html", "htm"), "%s: the name must end in .html", out);
    outputs.check(out, FileKind.PAGE, Terminal.STANDARD_STREAM);
    AtomicFile.write(
        out,
        ClassroomPage.html()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "this jar was built without the page; build it with 'mvn package', or use the script ./pivotlab")));
    terminal.print("Wrote " + out + ".\n");
    return 0;
  }
}

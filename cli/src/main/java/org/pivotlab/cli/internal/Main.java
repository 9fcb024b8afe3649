package org.pivotlab.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Doubles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pivotlab.cli.internal.options.ExitStatus;
import org.pivotlab.cli.internal.options.InputOptions;
import org.pivotlab.cli.internal.options.Terminal;
import org.pivotlab.cli.internal.solve.SolveCommand;
import org.pivotlab.cli.internal.study.CheckCommand;
import org.pivotlab.cli.internal.study.CompareCommand;
import org.pivotlab.cli.internal.study.GenerateCommand;
import org.pivotlab.cli.internal.study.ReportCommand;
import org.pivotlab.cli.internal.study.StrategiesCommand;
import org.pivotlab.core.internal.Version;
import org.pivotlab.core.internal.text.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
    name = "pivotlab",
    description = "A linear-programming solver whose every decision is a plug-in.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.VersionLine.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {

  private static final ImmutableList<String> COMMANDS =
      ImmutableList.of(
          "solve",
          "explain",
          "exercises",
          "classroom",
          "compare",
          "report",
          "generate",
          "convert",
          "strategies",
          "check",
          "completion");

  private Main() {}

  @SuppressWarnings(
      "SystemConsoleNull") // Only JDKs 22 to 24 give a console without a terminal, and the launcher
  // sets the property.
  public static void main(String[] args) {
    PrintWriter out =
        new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8));
    PrintWriter err =
        new PrintWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
    // Converters that no option needs would load a hundred classes.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");

    // What a plug-in prints must not get among the results.
    System.setOut(System.err);
    System.exit(
        run(
            args,
            new Terminal(
                System.in,
                out,
                err,
                Boolean.parseBoolean(
                    System.getProperty("pivotlab.terminal", "" + (System.console() != null))))));
  }

  static int run(String[] args, Terminal terminal) {
    int status = ExitStatus.BAD_INPUT;
    try {
      Optional<SolveCommand> plain = SolveCommand.withoutParser(Arrays.asList(args), terminal);
      status = plain.isPresent() ? plain.get().call() : parseAndRun(args, terminal);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      terminal.error(Terminal.cause(e));
    }
    terminal.err().flush();
    if (!terminal.out().checkError()) {
      return status;
    }
    terminal.error("standard output: cannot write: the disk is full, or the pipe was closed");
    return ExitStatus.BAD_INPUT;
  }

  private static int parseAndRun(String[] args, Terminal terminal) {
    CommandLine line = new CommandLine(new Main());
    // Setting up a command costs start-up time, so only the one that is asked for is.
    boolean one = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
    for (String name : one ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(name, command(name, terminal));
    }
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(false);
    line.registerConverter(Duration.class, Main::seconds)
        .registerConverter(Charset.class, InputOptions::charset)
        .registerConverter(Path.class, Main::path);
    line.setParameterExceptionHandler(
        (e, unused) -> {
          terminal.error(Terminal.cause(e));
          CommandLine.UnmatchedArgumentException.printSuggestions(e, terminal.err());
          terminal
              .err()
              .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
          return ExitStatus.BAD_INPUT;
        });
    line.setExecutionExceptionHandler(
        (e, unused, result) -> {
          terminal.error(Terminal.cause(e));
          return ExitStatus.BAD_INPUT;
        });
    if (args.length > 0) {
      return line.execute(args);
    }
    line.usage(terminal.err());
    return ExitStatus.BAD_INPUT;
  }

  private static Object command(String name, Terminal terminal) {
    return switch (name) {
      case "solve" -> new SolveCommand(terminal);
      case "explain" -> new ExplainCommand(terminal);
      case "exercises" -> new ExercisesCommand(terminal);
      case "classroom" -> new ClassroomCommand(terminal);
      case "compare" -> new CompareCommand(terminal);
      case "report" -> new ReportCommand(terminal);
      case "generate" -> new GenerateCommand(terminal);
      case "convert" -> new ConvertCommand(terminal);
      case "check" -> new CheckCommand(terminal);
      case "strategies" -> new StrategiesCommand(terminal);
      default -> new picocli.AutoComplete.GenerateCompletion();
    };
  }

  private static Path path(String name) {
    try {
      return FileNames.path(name);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  private static Duration seconds(String text) {
    Double seconds = text.matches("[0-9.eE+-]+") ? Doubles.tryParse(text) : null;
    if (seconds == null || !(seconds >= 0)) {
      throw new CommandLine.TypeConversionException(
          "'" + text + "' is not a number of seconds, such as 60 or 0.5");
    }
    return Duration.ofNanos((long) (1e9 * seconds));
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"pivotlab " + Version.current()};
    }
  }
}

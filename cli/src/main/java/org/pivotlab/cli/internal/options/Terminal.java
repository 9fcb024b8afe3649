package org.pivotlab.cli.internal.options;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.core.strategy.StrategyException;
import org.pivotlab.core.strategy.StrategyFactory;
import org.pivotlab.experiments.internal.plan.Kind;
import org.pivotlab.io.AtomicFile;
import picocli.CommandLine.ParameterException;

/**
 * The standard streams. Results go to {@code out}, and everything else to {@code err}.
 *
 * @param interactive whether a person is watching {@code err}, so that progress may be drawn there
 */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean interactive) {
  public static final String STANDARD_STREAM = "-";

  public void print(String text) {
    out.print(text);
    out.flush();
  }

  public void warn(String message) {
    err.println("warning: " + Escapes.terminal(message));
  }

  public void error(String message) {
    err.println("error: " + Escapes.terminal(message));
  }

  /** Overwrites the progress line; an empty text clears it. */
  public void progress(String text) {
    if (interactive) {
      err.print("\r" + Strings.padEnd(text, 72, ' ') + (text.isEmpty() ? "\r" : ""));
      err.flush();
    }
  }

  /** What went wrong, in one line. */
  public static String cause(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      return "out of memory in "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB; give Java more, as with PIVOTLAB_JAVA_OPTS=-Xmx16g";
    }
    if (thrown instanceof FileSystemException failure) {
      return failure.getFile() + ": " + AtomicFile.reason(failure);
    }
    boolean foreseen =
        thrown instanceof IOException
            || thrown instanceof IllegalArgumentException
            || thrown instanceof StrategyException
            || thrown instanceof ParameterException;
    return foreseen && thrown.getMessage() != null
        ? thrown.getMessage()
        : "internal error: " + thrown;
  }

  /** The strategies with the user's own, and a note for each that takes a built-in one's name. */
  public Registry registry(List<Path> plugins) {
    Registry registry = Registry.withPlugins(plugins);
    if (!plugins.isEmpty()) {
      for (Kind<?> kind : Kind.ALL) {
        for (StrategyFactory<?> builtIn : registry.builtIn(kind.type())) {
          if (!registry.all(kind.type()).contains(builtIn)) {
            err.println(
                "note: --"
                    + kind.option()
                    + " "
                    + builtIn.name()
                    + " now means your plug-in, and not the built-in strategy");
          }
        }
      }
    }
    return registry;
  }
}

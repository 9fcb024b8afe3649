package org.pivotlab.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.pivotlab.cli.internal.options.Terminal;

/** One run of the command line in this JVM. */
record Invocation(int status, String out, String err) {
  static final Path SAMPLES = Path.of("../examples/models");

  static Invocation of(Object... arguments) {
    return withInput("", arguments);
  }

  static Invocation withInput(String input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err),
                false));
    return new Invocation(status, out.toString(), err.toString());
  }

  /** A JVM of its own, with the tests' class path and more. */
  static ProcessBuilder process(String morePath, String mainClass, Object... arguments) {
    Stream<String> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            morePath + File.pathSeparator + System.getProperty("java.class.path"),
            mainClass);
    return new ProcessBuilder(
            Stream.concat(java, Arrays.stream(arguments).map(String::valueOf)).toList())
        .redirectErrorStream(true);
  }

  static void compile(Path source) {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        javax.tools.ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(status).as("%s", messages.toString(UTF_8)).isZero();
  }

  JsonObject json(int line) {
    return JsonParser.parseString(out.lines().toList().get(line)).getAsJsonObject();
  }
}

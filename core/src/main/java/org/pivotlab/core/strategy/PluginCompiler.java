package org.pivotlab.core.strategy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.internal.text.Texts;

/** Compiles users' sources in memory. */
final class PluginCompiler {
  static final String NO_JDK =
      "compiling a plug-in needs a JDK, and this Java has no compiler; run Pivotlab with a JDK, or pass a jar";

  private static final int MOST_ERRORS = 10;

  private PluginCompiler() {}

  /**
   * By binary name, the classes that the sources make. The compiler's errors are an {@link
   * IllegalArgumentException}.
   */
  static Map<String, byte[]> compile(List<Path> sources, List<String> classPath)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IllegalArgumentException(sources.get(0) + ": " + NO_JDK);
    }
    List<JavaFileObject> units = new ArrayList<>();
    for (Path source : sources) {
      units.add(unit(source));
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    try (JavaFileManager files =
        inMemory(compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8), classes)) {
      List<String> options =
          List.of(
              "-proc:none",
              "-g",
              "-sourcepath",
              "",
              "-cp",
              String.join(File.pathSeparator, classPath));
      if (!compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, units).call()) {
        throw new IllegalArgumentException(
            diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .limit(MOST_ERRORS)
                .map(PluginCompiler::describe)
                .collect(joining("; ")));
      }
    }
    return Maps.transformValues(classes, ByteArrayOutputStream::toByteArray);
  }

  private static String describe(Diagnostic<? extends JavaFileObject> error) {
    return (error.getSource() == null
            ? ""
            : error.getSource().getName() + ":" + error.getLineNumber() + ": ")
        + CharMatcher.whitespace()
            .collapseFrom(error.getMessage(Locale.ROOT).replaceAll("\\R", ", "), ' ');
  }

  /** The compiler itself would refuse a byte-order mark. */
  private static JavaFileObject unit(Path source) throws IOException {
    String text = Texts.decode(Files.readAllBytes(source));
    return new SimpleJavaFileObject(source.toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public String getName() {
        return source.toString();
      }
    };
  }

  private static JavaFileManager inMemory(
      StandardJavaFileManager files, Map<String, ByteArrayOutputStream> classes) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
        return new SimpleJavaFileObject(
            URI.create("memory:///" + classes.size() + kind.extension), kind) {
          @Override
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }
}

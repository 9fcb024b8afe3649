package org.pivotlab.classroom.browser;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.strategy.Registry;
import org.pivotlab.solver.internal.Log;

/**
 * Methods that TeaVM lacks, as a page with one thread and no modules needs them. An instance method
 * has its receiver as the first parameter.
 */
@SuppressWarnings("DoNotCallSuggester") // The compiler redirects calls to them.
public final class StandIns {

  private static @Nullable Registry registry;

  private StandIns() {}

  /** The class whose method of the same name is replaced. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface For {
    String value();
  }

  @For("org.pivotlab.core.strategy.Registry")
  public static Registry standard() {
    if (registry == null) {
      registry = Registry.of(ClassLoader.getSystemClassLoader());
    }
    return registry;
  }

  @For("org.pivotlab.core.strategy.Registry")
  public static void declareUse(Class<?> kind) {}

  /** The page has no plug-ins, and its class names are shortened. */
  @For("org.pivotlab.core.strategy.Registry")
  public static boolean isBuiltIn(org.pivotlab.core.strategy.StrategyFactory<?> factory) {
    return true;
  }

  @For("org.pivotlab.algebra.internal.dense.VectorSupport")
  public static java.util.Optional<?> load() {
    return java.util.Optional.empty();
  }

  @For("java.lang.Runtime")
  public static long maxMemory(Runtime runtime) {
    return 1L << 30;
  }

  @For("java.lang.Thread")
  public static void onSpinWait() {}

  @For("java.util.concurrent.locks.LockSupport")
  public static void park(Object blocker) {}

  @For("java.util.concurrent.locks.LockSupport")
  public static void parkNanos(long nanos) {}

  @For("java.util.concurrent.locks.LockSupport")
  public static void unpark(Thread thread) {}

  @For("java.util.stream.Stream")
  public static <T> Stream<T> ofNullable(@Nullable T item) {
    return item == null ? Stream.empty() : Stream.of(item);
  }

  /** A page reads few numbers. */
  @For("ch.randelshofer.fastdoubleparser.JavaDoubleParser")
  public static double parseDouble(char[] text, int from, int length) {
    return Double.parseDouble(new String(text, from, length));
  }

  @For("ch.randelshofer.fastdoubleparser.JavaDoubleParser")
  public static double parseDouble(CharSequence text) {
    return Double.parseDouble(text.toString());
  }

  @For("org.pivotlab.solver.internal.Log")
  public static Log standardLog() {
    return new Log() {
      @Override
      public boolean isOn() {
        return false;
      }

      @Override
      public void write(String line) {}
    };
  }
}

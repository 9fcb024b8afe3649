package org.pivotlab.classroom.browser;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Static methods that TeaVM lacks, as the page needs them. */
public final class StandIns {
  private StandIns() {}

  /** The class whose method of the same name is replaced. */
  @Retention(RetentionPolicy.RUNTIME)
  public @interface For {
    String value();
  }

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
}

package org.pivotlab.core.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads a small text file as editors and spreadsheets save it. */
public final class Texts {
  private Texts() {}

  /**
   * UTF-16 by its byte-order mark, else UTF-8 if it is that, else Windows-1252. The mark is
   * dropped.
   */
  public static String decode(byte[] bytes) {
    boolean utf16 = bytes.length >= 2 && bytes[0] + bytes[1] == -3 && bytes[0] < 0 && bytes[1] < 0;
    Charset charset =
        utf16
            ? StandardCharsets.UTF_16
            : Utf8.isWellFormed(bytes) ? UTF_8 : Charset.forName("windows-1252");
    return CharMatcher.is('\ufeff').trimLeadingFrom(new String(bytes, charset));
  }
}

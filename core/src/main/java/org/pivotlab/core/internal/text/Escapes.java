package org.pivotlab.core.internal.text;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.html.HtmlEscapers;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes a user's text stay text. */
public final class Escapes {
  private static final String MONTHS =
      "jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?";

  /** What a spreadsheet would run as a formula or turn into a number or date, and our own mark. */
  private static final Pattern NOT_PLAIN_IN_A_CELL =
      Pattern.compile(
          "(?s)\\s*[=+\\-@'].*|[\\t\\r].*|\\.?\\d[\\d.,:/ %eE+-]*"
              + "|(?i:true|false|\\d{0,2}[ /.-]?("
              + MONTHS
              + ")[ /.-]?\\d{0,4}(?<=\\d.{0,12}))");

  private static final Pattern RAW_CONTROL = Pattern.compile("[\\x7f-\\x9f]");

  private Escapes() {}

  /** Without control characters, which a terminal would obey. */
  public static String terminal(String text) {
    return CharMatcher.javaIsoControl().replaceFrom(text, '?');
  }

  /**
   * JSON text with the control characters escaped that the format lets pass. They can only stand in
   * strings.
   */
  public static String json(Object json) {
    return RAW_CONTROL
        .matcher(json.toString())
        .replaceAll(
            found -> String.format(Locale.ROOT, "\\\\u%04x", (int) found.group().charAt(0)));
  }

  public static String html(String text) {
    return HtmlEscapers.htmlEscaper().escape(terminal(text));
  }

  public static String markdown(String text) {
    return terminal(text)
        .replaceAll("[\\\\`*_\\[\\]|~$#]", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  /**
   * For text mode with no packages. A character that pdfLaTeX has no glyph for is given by its
   * code.
   */
  public static String latex(String text) {
    return terminal(text)
        .codePoints()
        .mapToObj(Escapes::latex)
        .collect(joining())
        .replace("--", "-{}-");
  }

  private static String latex(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      case '[', ']', '*', '`' -> "{" + (char) c + "}";
      case '"' -> "\\texttt{\"}";
      default ->
          c < 0x7F || (c >= 0xC0 && c <= 0xFF && "\u00d0\u00de\u00f0\u00fe".indexOf(c) < 0)
              ? String.valueOf((char) c)
              : String.format(Locale.ROOT, "{[}U+%04X{]}", c);
    };
  }

  /** A CSV cell that a spreadsheet keeps as text, by an apostrophe in front where one is needed. */
  public static String cell(String text) {
    return (NOT_PLAIN_IN_A_CELL.matcher(text).matches() ? "'" : "") + terminal(text);
  }

  /** The text that {@link #cell} was given. */
  public static String fromCell(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }
}

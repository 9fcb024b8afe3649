package org.pivotlab.io.internal.mps;

import java.util.Locale;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.NameTable;
import org.pivotlab.io.internal.Numbers;
import org.pivotlab.io.internal.Numeral;
import org.pivotlab.io.internal.file.LineReader;

/** The fields of an MPS line, as ranges of its characters. */
final class Fields {
  private static final int MOST = 8;

  /** Where the six fixed fields begin and end. A number may run on into the blanks around it. */
  private static final int[] FIXED_START = {1, 4, 14, 22, 39, 47};

  private static final int[] FIXED_STOP = {3, 12, 22, 39, 47, 72};

  final int[] start = new int[MOST];
  final int[] stop = new int[MOST];
  int count;
  private final LineReader lines;

  Fields(LineReader lines) {
    this.lines = lines;
  }

  /** Splits at blanks. Fields past the eighth are left out, as no line may have so many. */
  void splitFree() {
    char[] text = lines.text;
    int length = lines.length;
    count = 0;
    for (int p = 0; p < length && count < MOST; ) {
      while (text[p] <= ' ') {
        p++;
      }
      start[count] = p;
      while (p < length && text[p] > ' ') {
        p++;
      }
      stop[count++] = p;
    }
  }

  /**
   * Splits by columns, leaving out the empty fields. Returns whether the second, which holds a
   * column's name, was empty.
   */
  boolean splitFixed() throws FileFormatException {
    char[] text = lines.text;
    count = 0;
    boolean secondEmpty = true;
    int end = Math.min(lines.length, FIXED_STOP[5]);
    for (int field = 0; field < FIXED_START.length; field++) {
      int from = Math.min(end, FIXED_START[field]);
      int to = Math.min(end, FIXED_STOP[field]);
      for (int p = field == 0 ? 0 : FIXED_STOP[field - 1]; p < from; p++) {
        requireBlank(p);
      }
      if (field >= 2 && to < lines.length && to > from && text[to - 1] > ' ') {
        requireBlank(to);
      }
      while (from < to && text[from] <= ' ') {
        from++;
      }
      while (to > from && text[to - 1] <= ' ') {
        to--;
      }
      if (from == to) {
        continue;
      }
      if (field == 4 && text[from] == '$') {
        break;
      }
      secondEmpty &= field != 1;
      start[count] = from;
      stop[count++] = to;
    }
    return secondEmpty;
  }

  private void requireBlank(int place) throws FileFormatException {
    if (lines.text[place] > ' ') {
      throw lines.error(
          "the line does not keep to the columns of fixed MPS, which names with blanks need");
    }
  }

  String text(int field) {
    return new String(lines.text, start[field], stop[field] - start[field]);
  }

  String keyword(int field) {
    return text(field).toUpperCase(Locale.ROOT);
  }

  char first(int field) {
    return lines.text[start[field]];
  }

  int find(NameTable table, int field) {
    return table.find(lines.text, start[field], stop[field]);
  }

  boolean isNumber(int field) {
    return !Double.isNaN(Numbers.parse(lines.text, start[field], stop[field]));
  }

  private double number(int field) throws FileFormatException {
    double value = lines.parseNumber(start[field], stop[field]);
    if (Double.isNaN(value)) {
      throw lines.error(Numbers.complaint(text(field)));
    }
    return value;
  }

  Numeral numeral(int field) throws FileFormatException {
    double value = number(field);
    return new Numeral(value, Numbers.written(lines.text, start[field], stop[field], value));
  }
}

package org.pivotlab.io.internal.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.Numeral;
import org.pivotlab.io.internal.file.LineReader;

/** The BOUNDS section, and the defaults that depend on what it left out. */
final class MpsBounds {
  private final LineReader lines;
  private final Fields fields;
  private final ModelDraft draft;
  private final FirstSet set;

  MpsBounds(LineReader lines, Fields fields, ModelDraft draft) {
    this.lines = lines;
    this.fields = fields;
    this.draft = draft;
    set = new FirstSet("BOUNDS", lines, draft);
  }

  void read() throws FileFormatException {
    String type = fields.keyword(0);
    boolean needsValue =
        switch (type) {
          case "UP", "LO", "FX", "LI", "UI" -> true;
          case "FR", "MI", "PL", "BV" -> false;
          case "SC", "SI" -> throw lines.error("semi-continuous variables are not supported");
          case "PI" -> throw lines.error("partial integers are not supported");
          default -> throw lines.error("unknown bound type " + LineReader.quote(type));
        };
    for (int field = 3; field < fields.count; field++) {
      if (fields.first(field) == '$') {
        fields.count = field;
      }
    }
    if (fields.count < (needsValue ? 3 : 2) || fields.count > 4) {
      throw lines.error("a BOUNDS line has a type, a set name, a column and a number");
    }
    int at = columnField(needsValue);
    int column = fields.find(draft.columns, at);
    if (column < 0
        && needsValue
        && fields.count == 3
        && !fields.isNumber(2)
        && fields.find(draft.columns, 2) >= 0) {
      throw lines.error("the bound has no value");
    }
    Numeral value = at + 1 < fields.count ? fields.numeral(at + 1) : Numeral.ZERO;
    if (!set.accepts(at == 1 ? "" : fields.text(1), column < 0 ? draft.columns.size() : column)) {
      return;
    }
    if (column < 0) {
      column = draft.addColumn(lines.text, fields.start[at], fields.stop[at]);
      draft.unused.set(column);
    }
    apply(type, column, value);
  }

  /**
   * Of three fields, the set's name or the number is missing; a type that needs no number may still
   * have one.
   */
  private int columnField(boolean needsValue) {
    if (fields.count != 3) {
      return fields.count / 2;
    }
    return needsValue || (fields.find(draft.columns, 2) < 0 && fields.isNumber(2)) ? 1 : 2;
  }

  private void apply(String type, int column, Numeral value) throws FileFormatException {
    if (type.equals("FR") || type.equals("MI") || type.equals("BV")) {
      draft.boundColumn(
          column, 1, type.equals("BV") ? Numeral.ZERO : Numeral.of(NEGATIVE_INFINITY));
    }
    switch (type) {
      case "LO", "LI" -> draft.boundColumn(column, 1, value);
      case "FX" -> draft.boundColumn(column, 0, value);
      case "UP", "UI" -> draft.boundColumn(column, -1, value);
      case "FR", "PL" -> draft.boundColumn(column, -1, Numeral.of(POSITIVE_INFINITY));
      case "BV" -> draft.boundColumn(column, -1, Numeral.ONE);
      default -> {}
    }
    if (type.equals("BV") || type.equals("LI") || type.equals("UI")) {
      draft.integers.set(column);
    }
  }

  void finish() throws FileFormatException {
    set.finish();
    for (int j = 0; j < draft.columns.size(); j++) {
      if (draft.lowerGiven.get(j)) {
        continue;
      }
      if (draft.upper[j] < 0) {
        draft.lower[j] = NEGATIVE_INFINITY;
      } else if (draft.integers.get(j) && !draft.upperGiven.get(j)) {
        draft.upper[j] = 1;
      }
    }
  }
}

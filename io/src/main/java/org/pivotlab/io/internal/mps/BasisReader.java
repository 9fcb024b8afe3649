package org.pivotlab.io.internal.mps;

import static org.pivotlab.core.simplex.SimplexView.NONE;

import com.google.common.base.Strings;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.file.LineReader;

/** Reads one basis file. Variables are the columns, then the rows. */
final class BasisReader {
  private final LinearProgram model;
  private final Map<String, Integer> columns;
  private final Map<String, Integer> rows;
  private final LineReader lines;
  private final Fields fields;
  private final BasisStatus[] statuses;
  private final BitSet listed = new BitSet();

  /** The free columns under {@code BS}. */
  private final BitSet doubtful = new BitSet();

  private @Nullable FileFormatException firstUnknown;
  private int unknown;

  BasisReader(
      LinearProgram model,
      Map<String, Integer> columns,
      Map<String, Integer> rows,
      LineReader lines) {
    this.model = model;
    this.columns = columns;
    this.rows = rows;
    this.lines = lines;
    fields = new Fields(lines);
    statuses = Statuses.of(Basis.slack(model));
  }

  Basis read(@Nullable Consumer<String> warnings) throws IOException {
    while (lines.next()) {
      fields.splitFree();
      String type = fields.keyword(0);
      if (type.startsWith("HIGHS") && fields.count == 2 && listed.isEmpty()) {
        return new HighsBasisReader(model, lines)
            .read(!fields.keyword(1).equals("V1"), columns, rows);
      }
      if (type.equals("ENDATA")) {
        lines.skipRest();
        return finish(warnings);
      }
      if (!type.startsWith("*") && !type.equals("NAME")) {
        readEntry(type);
      }
    }
    throw lines.error(
        lines.number == 0 ? "the file is empty" : "the file is truncated: it has no ENDATA");
  }

  private void readEntry(String type) throws FileFormatException {
    boolean pair = type.equals("XU") || type.equals("XL");
    if (!pair && !List.of("UL", "LL", "BS").contains(type)) {
      throw lines.error("a basis line begins with XU, XL, UL, LL or BS");
    }
    if (hasBlanksInNames()) {
      fields.splitFixed();
    }
    if (fields.count < (pair ? 3 : 2)) {
      throw lines.error("a name is missing");
    }
    boolean isRow =
        !pair && !columns.containsKey(fields.text(1)) && rows.containsKey(fields.text(1));
    int first = find(isRow, 1);
    if (first != NONE) {
      statuses[first] =
          pair || type.equals("BS") ? BasisStatus.BASIC : nonbasic(first, type.equals("UL"));
      doubtful.set(
          first, type.equals("BS") && !isRow && nonbasic(first, false) == BasisStatus.FREE);
    }
    int row = pair ? find(true, 2) : NONE;
    if (row != NONE) {
      statuses[row] = nonbasic(row, type.equals("XU"));
    }
  }

  private BasisStatus nonbasic(int variable, boolean atUpper) {
    return Problem.of(model).restingStatus(variable, atUpper ? 1 : -1);
  }

  private boolean hasBlanksInNames() {
    String line = Strings.padEnd(new String(lines.text, 0, Math.min(22, lines.length)), 22, ' ');
    String column = line.substring(4, 12).strip();
    String row = line.substring(14, 22).strip();
    return columns.containsKey(column)
        && (column.contains(" ") || (row.contains(" ") && rows.containsKey(row)));
  }

  private int find(boolean isRow, int field) throws FileFormatException {
    int variable = (isRow ? rows : columns).getOrDefault(fields.text(field), NONE);
    if (variable == NONE) {
      if (unknown++ == 0) {
        String name = LineReader.quote(fields.text(field));
        firstUnknown = lines.error("the model has no " + (isRow ? "row " : "column ") + name);
      }
      return NONE;
    }
    if (listed.get(variable)) {
      throw lines.error("a column or row is listed twice");
    }
    listed.set(variable);
    return variable;
  }

  private Basis finish(@Nullable Consumer<String> warnings) throws FileFormatException {
    if (firstUnknown != null) {
      if (warnings == null || listed.isEmpty()) {
        throw firstUnknown;
      }
      warnings.accept(
          firstUnknown.getMessage()
              + (unknown == 1 ? "; that name is" : "; that name and " + (unknown - 1) + " more are")
              + " passed over");
    }
    // Clp also writes BS for a free column that is not basic, in a file that has its basis without
    // it.
    int surplus =
        Collections.frequency(Arrays.asList(statuses), BasisStatus.BASIC) - model.rowCount();
    doubtful.stream().limit(Math.max(0, surplus)).forEach(j -> statuses[j] = BasisStatus.FREE);
    return Statuses.toBasis(model, statuses);
  }
}

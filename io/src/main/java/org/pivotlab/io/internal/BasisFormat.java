package org.pivotlab.io.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.io.FileFormatException;

/**
 * The MPS basis format. It lists what differs from the slack basis: {@code XU} and {@code XL} pair
 * a basic column with a row at its upper or lower bound, and {@code UL} puts a column at its upper
 * bound.
 */
public final class BasisFormat {
  /** Clp's reader wants a second name on every line. */
  private static final String NO_ROW = "_dummy_";

  private final LinearProgram model;
  private final SafeNames rows;
  private final SafeNames columns;

  public BasisFormat(LinearProgram model) {
    this.model = model;
    rows = new SafeNames(model.rowNames(), BasisFormat::squeezed, "row", warning -> {});
    columns = new SafeNames(model.columnNames(), BasisFormat::squeezed, "column", warning -> {});
  }

  /** Clp knows a name with blanks by that name without them. */
  private static String squeezed(String name) {
    return SafeNames.forMps(name.isBlank() ? name : name.replace(" ", ""));
  }

  public void write(Basis basis, Writer out) throws IOException {
    int[] tight =
        IntStream.range(0, model.rowCount())
            .filter(i -> basis.rows().get(i) != BasisStatus.BASIC)
            .toArray();
    checkArgument(
        Collections.frequency(basis.columns(), BasisStatus.BASIC) == tight.length,
        "a basis file needs one basic variable for each row");
    boolean free =
        Stream.concat(rows.names.stream(), columns.names.stream())
            .anyMatch(name -> name.getBytes(UTF_8).length > 8);
    out.write(
        "NAME          "
            + (model.name().isBlank() ? "basis" : SafeNames.title(model.name()))
            + (free ? " FREE\n" : "\n"));
    int paired = 0;
    for (int j = 0; j < model.columnCount(); j++) {
      if (basis.columns().get(j) == BasisStatus.BASIC) {
        int row = tight[paired++];
        out.write(
            MpsWriter.format(
                basis.rows().get(row) == BasisStatus.AT_UPPER ? "XU" : "XL",
                columns.get(j),
                rows.get(row),
                ""));
      } else if (basis.columns().get(j) == BasisStatus.AT_UPPER) {
        out.write(MpsWriter.format("UL", columns.get(j), NO_ROW, ""));
      }
    }
    out.write("ENDATA\n");
  }

  public Basis read(TextSource source) throws IOException {
    Map<String, Integer> rowIndex = index(model.rowNames(), rows);
    Map<String, Integer> columnIndex = index(model.columnNames(), columns);
    BasisStatus[] statuses = Statuses.of(Basis.slack(model));
    BitSet listed = new BitSet();
    try (LineReader lines = source.open()) {
      Fields fields = new Fields(lines);
      while (lines.next()) {
        fields.splitFree();
        String type = fields.keyword(0);
        if (type.equals("ENDATA")) {
          lines.skipRest();
          return Statuses.toBasis(model, statuses);
        }
        if (type.startsWith("*") || type.equals("NAME")) {
          continue;
        }
        boolean pair = type.equals("XU") || type.equals("XL");
        if (!pair && !List.of("UL", "LL", "BS").contains(type)) {
          throw lines.error("a basis line begins with XU, XL, UL or LL");
        }
        if (fields.count < (pair ? 3 : 2)) {
          throw lines.error("a name is missing");
        }
        if (hasBlanksInNames(lines, columnIndex, rowIndex)) {
          fields.splitFixed();
        }
        int j = find(columnIndex, fields, 1, lines);
        int row = pair ? model.columnCount() + find(rowIndex, fields, 2, lines) : j;
        if (listed.get(j) || listed.get(row)) {
          throw lines.error("a column or row is listed twice");
        }
        listed.set(j);
        listed.set(row);
        // Clp writes BS for a free column that is not basic.
        statuses[j] =
            pair
                ? BasisStatus.BASIC
                : Statuses.nonbasic(type.equals("UL"), model.columnLower(j), model.columnUpper(j));
        if (pair) {
          statuses[row] =
              Statuses.nonbasic(
                  type.equals("XU"),
                  model.rowLower(row - model.columnCount()),
                  model.rowUpper(row - model.columnCount()));
        }
      }
      throw lines.error(
          lines.number == 0 ? "the file is empty" : "the file is truncated: it has no ENDATA");
    }
  }

  private static boolean hasBlanksInNames(
      LineReader lines, Map<String, Integer> columnIndex, Map<String, Integer> rowIndex) {
    String line = Strings.padEnd(new String(lines.text, 0, Math.min(22, lines.length)), 22, ' ');
    String column = line.substring(4, 12).strip();
    String row = line.substring(14, 22).strip();
    return columnIndex.containsKey(column)
        && (column.contains(" ") || (row.contains(" ") && rowIndex.containsKey(row)));
  }

  private static int find(Map<String, Integer> index, Fields fields, int field, LineReader lines)
      throws FileFormatException {
    String name = field < fields.count ? fields.text(field) : "";
    Integer found = index.get(name);
    if (found == null) {
      throw lines.error(
          "the model has no " + (field == 1 ? "column " : "row ") + LineReader.quote(name));
    }
    return found;
  }

  private static Map<String, Integer> index(List<String> own, SafeNames written) {
    Map<String, Integer> index = new HashMap<>();
    for (int k = 0; k < own.size(); k++) {
      index.put(own.get(k), k);
      index.put(written.get(k), k);
    }
    return index;
  }
}

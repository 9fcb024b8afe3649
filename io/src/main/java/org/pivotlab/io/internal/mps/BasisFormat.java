package org.pivotlab.io.internal.mps;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.io.internal.SafeNames;
import org.pivotlab.io.internal.Signs;
import org.pivotlab.io.internal.file.LineReader;
import org.pivotlab.io.internal.file.TextSource;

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
    String title = model.name().isBlank() ? "basis" : model.name();
    out.write(MpsWriter.nameLine(title, Iterables.concat(rows.names, columns.names)));
    int paired = 0;
    for (int j = 0; j < model.columnCount(); j++) {
      if (basis.columns().get(j) == BasisStatus.BASIC) {
        int row = tight[paired++];
        String type = basis.rows().get(row) == BasisStatus.AT_UPPER ? "XU" : "XL";
        out.write(MpsWriter.format(type, columns.get(j), rows.get(row), ""));
      } else if (basis.columns().get(j) == BasisStatus.AT_UPPER) {
        out.write(MpsWriter.format("UL", columns.get(j), NO_ROW, ""));
      }
    }
    out.write("ENDATA\n");
  }

  /** With nobody to warn, a name that the model lacks is an error. */
  public Basis read(TextSource source, @Nullable Consumer<String> warnings) throws IOException {
    try (LineReader lines = source.open()) {
      return new BasisReader(
              model,
              index(model.columnNames(), columns, 0),
              index(model.rowNames(), rows, model.columnCount()),
              lines)
          .read(warnings);
    }
  }

  /**
   * The variables by their own names, by those that we write, and by what release 1.0.0 made of
   * dashes and unknown bytes.
   */
  private static Map<String, Integer> index(List<String> own, SafeNames written, int first) {
    Map<String, Integer> index = new HashMap<>();
    for (int k = 0; k < own.size(); k++) {
      index.put(own.get(k), first + k);
      index.put(written.get(k), first + k);
    }
    for (int k = 0; k < own.size(); k++) {
      if (!CharMatcher.ascii().matchesAllOf(own.get(k))) {
        String asRead =
            CharMatcher.inRange('\u0081', '\u009d')
                .replaceFrom(own.get(k).replace("\u00ad", "").replace("\u00a0", ""), '\ufffd');
        index.putIfAbsent(squeezed(Signs.DASHES.replaceFrom(asRead, '-')), first + k);
        index.putIfAbsent(Signs.DASHES.replaceFrom(written.get(k), '_'), first + k);
      }
    }
    return index;
  }
}

package org.pivotlab.io.internal.mps;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.file.LineReader;

/**
 * Reads HiGHS's basis file: a heading, the word {@code Valid}, and then a code for each column and
 * each row. From version 2, each code has a line of its own with the name before it.
 */
final class HighsBasisReader {
  private final LinearProgram model;
  private final LineReader lines;
  private final BasisStatus[] statuses;

  HighsBasisReader(LinearProgram model, LineReader lines) {
    this.model = model;
    this.lines = lines;
    statuses = Statuses.of(Basis.slack(model));
  }

  /** From after the heading. The maps give each name's variable. */
  Basis read(boolean named, Map<String, Integer> columns, Map<String, Integer> rows)
      throws IOException {
    if (!nextWords().equals(List.of("Valid"))) {
      throw lines.error("HiGHS had no basis to write");
    }
    readPart("Columns", named ? columns : null, 0, model.columnCount());
    readPart("Rows", named ? rows : null, model.columnCount(), model.rowCount());
    lines.skipRest();
    return Statuses.toBasis(model, statuses);
  }

  private void readPart(String title, @Nullable Map<String, Integer> byName, int first, int count)
      throws IOException {
    if (!nextWords().equals(List.of("#", title, Integer.toString(count)))) {
      throw lines.error("this model needs '# " + title + " " + count + "' here");
    }
    for (int done = 0; done < count; ) {
      List<String> words = nextWords();
      if (byName == null ? words.size() > count - done : words.size() != 2) {
        throw lines.error("the line does not fit a basis of this model");
      }
      for (String code : byName == null ? words : words.subList(1, 2)) {
        // HiGHS makes up the names that a model lacks, so an unknown one stands for its place.
        set(byName == null ? first + done : byName.getOrDefault(words.get(0), first + done), code);
        done++;
      }
    }
  }

  private void set(int variable, String code) throws FileFormatException {
    if (!code.matches("[0-4]")) {
      throw lines.error("a status in a HiGHS basis is a digit from 0 to 4");
    }
    statuses[variable] =
        code.equals("1")
            ? BasisStatus.BASIC
            : Problem.of(model).restingStatus(variable, code.equals("2") ? 1 : -1);
  }

  private List<String> nextWords() throws IOException {
    if (!lines.next()) {
      throw lines.error("the file is truncated");
    }
    return Splitter.on(CharMatcher.whitespace())
        .omitEmptyStrings()
        .splitToList(new String(lines.text, 0, lines.length));
  }
}

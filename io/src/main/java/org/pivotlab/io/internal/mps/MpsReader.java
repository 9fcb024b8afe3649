package org.pivotlab.io.internal.mps;

import com.google.common.base.CharMatcher;
import com.google.common.base.Enums;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.Sense;
import org.pivotlab.core.internal.model.Place;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.Numbers;
import org.pivotlab.io.internal.Numeral;
import org.pivotlab.io.internal.file.LineReader;
import org.pivotlab.io.internal.lp.LpKeywords;

/**
 * Reads MPS in one given layout: the sections, and COLUMNS. {@link MpsRows} and {@link MpsBounds}
 * read the rest.
 */
public final class MpsReader {
  private enum Section {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    LAZYCONS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    ENDATA
  }

  private final LineReader lines;
  private final boolean fixed;
  private final Fields fields;
  private final ModelDraft draft;
  private final MpsRows rows;
  private final MpsBounds bounds;
  private final Set<Section> seen = EnumSet.noneOf(Section.class);
  private Section section = Section.NAME;
  private boolean senseAwaited;
  private boolean betweenMarkers;

  private int column = -1;

  /** By declared row, the column that last had an entry there, plus one. */
  private int[] lastColumn = {};

  /** By column, where its first run of lines begins among the entries. */
  private int[] firstEntry = {};

  private final BitSet costGiven = new BitSet();

  /**
   * The entries of columns whose lines do not stand together, which {@link #lastColumn} cannot
   * check.
   */
  private final Map<Integer, Set<Integer>> scattered = new HashMap<>();

  private @Nullable Set<Integer> scatteredRows;

  public MpsReader(LineReader lines, boolean fixed) {
    this.lines = lines;
    this.fixed = fixed;
    fields = new Fields(lines);
    draft = new ModelDraft(lines);
    rows = new MpsRows(lines, fields, draft);
    bounds = new MpsBounds(lines, fields, draft);
  }

  public LinearProgram read(Consumer<String> warnings) throws IOException {
    while (section != Section.ENDATA) {
      if (!lines.next()) {
        throw lines.error(
            "the file is truncated: it ends in the " + section + " section, with no ENDATA");
      }
      fields.splitFree();
      if (seen.isEmpty()) {
        readBanner();
      }
      if (!isComment() && !readHeader()) {
        readData();
      }
    }
    checkRest();
    rows.finish();
    bounds.finish();
    return draft.build(rows.names(), warnings);
  }

  /** The comments by which PuLP and GLPK begin a file. */
  private void readBanner() {
    if (fields.keyword(0).startsWith("*SENSE:MAX")) {
      draft.sense = Sense.MAXIMIZE;
    }
    rows.isByGlpk |=
        fields.count == 4 && fields.text(1).equals("Format:") && fields.text(3).equals("MPS");
  }

  /** An indented star may begin a name, so only a star by itself begins a comment there. */
  private boolean isComment() {
    boolean isAlone = fields.stop[0] == fields.start[0] + 1;
    return fields.first(0) == '*'
        && (fields.start[0] == 0
            || seen.isEmpty()
            || (isAlone && !(fields.count > 1 && fields.isNumber(fields.count - 1))));
  }

  /**
   * A section's name is a header at the start of a line, or when it stands alone; otherwise it is
   * data.
   */
  private boolean readHeader() throws FileFormatException {
    boolean indented = fields.start[0] > 0;
    boolean inPreamble = !seen.contains(Section.ROWS);
    if (indented && fields.count > 1 && !inPreamble) {
      return false;
    }
    String word = fields.keyword(0);
    boolean hasData = fields.count > 2 && fields.isNumber(2);
    if (!hasData) {
      refuseUnsupported(word);
    }
    Section next =
        Enums.getIfPresent(Section.class, word.equals("OBJSENS") ? "OBJSENSE" : word).orNull();
    if (next == null
        && fields.count == 1
        && !indented
        && !senseAwaited
        && section != Section.OBJNAME) {
      throw lines.error("unknown section");
    }
    if (next == null || (hasData && !inPreamble)) {
      return false;
    }
    begin(next);
    return true;
  }

  private void refuseUnsupported(String heading) throws FileFormatException {
    String parts =
        switch (heading) {
          case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX" -> "quadratic terms";
          case "CSECTION" -> "cones";
          case "SOS", "SETS" -> "SOS constraints";
          case "INDICATORS", "GENCONS" -> "indicator and general constraints";
          case "PWLOBJ", "PWLNAM", "PWLCON" -> "piecewise-linear functions";
          case "USERCUTS", "MODELCUTS", "DELAYEDROWS" -> "user cuts and delayed rows";
          case "SCENARIOS" -> "scenarios";
          default -> "";
        };
    if (!parts.isEmpty()) {
      throw lines.error(parts + " are not supported");
    }
  }

  private void begin(Section next) throws FileFormatException {
    if (senseAwaited) {
      throw lines.error("OBJSENSE must be followed by MIN or MAX");
    }
    if (!seen.add(next)
        && !EnumSet.of(Section.RHS, Section.RANGES, Section.BOUNDS).contains(next)) {
      throw lines.error("a second " + next + " section");
    }
    if (next.compareTo(Section.ROWS) > 0 && !seen.contains(Section.ROWS)) {
      throw lines.error("the ROWS section must come first");
    }
    if (next == Section.OBJNAME && seen.contains(Section.ROWS)) {
      throw lines.error("OBJNAME must come before ROWS");
    }
    if (next == Section.LAZYCONS && section != Section.ROWS) {
      throw lines.error("LAZYCONS must follow ROWS");
    }
    if ((section == Section.ROWS || section == Section.LAZYCONS) && next != Section.LAZYCONS) {
      lastColumn = new int[rows.finishDeclarations()];
    }
    section = next;
    senseAwaited = next == Section.OBJSENSE;
    if (next == Section.NAME) {
      draft.name =
          new String(lines.text, fields.stop[0], lines.length - fields.stop[0])
              .replaceFirst("\\sFREE$", "")
              .trim();
    } else if (fields.count > 1 && (next == Section.OBJSENSE || next == Section.OBJNAME)) {
      readSetting(1);
    }
  }

  private void readSetting(int field) throws FileFormatException {
    if (section == Section.OBJNAME) {
      rows.nameObjective(
          new String(lines.text, fields.start[field], lines.length - fields.start[field]));
      return;
    }
    Sense sense = LpKeywords.sense(fields.text(field));
    if (sense == null || !senseAwaited) {
      throw lines.error("OBJSENSE takes one word, MIN or MAX");
    }
    draft.sense = sense;
    senseAwaited = false;
  }

  private void readData() throws FileFormatException {
    if (section == Section.NAME) {
      throw lines.error(
          fields.count > 3 && IntStream.range(0, fields.count).allMatch(fields::isNumber)
              ? "this is a packed Netlib file; unpack it with Netlib's program emps"
              : "expected the ROWS section");
    }
    if (section == Section.OBJSENSE || section == Section.OBJNAME) {
      readSetting(0);
      return;
    }
    if (section == Section.COLUMNS && readMarker()) {
      return;
    }
    boolean nameLeftOut = fixed && fields.splitFixed();
    if (fields.count == 0) {
      throw lines.error("the line has nothing in the columns of fixed MPS");
    }
    switch (section) {
      case ROWS, LAZYCONS -> rows.declare(section == Section.LAZYCONS);
      case COLUMNS -> readEntries(nameLeftOut);
      case RHS -> rows.readValues(false);
      case RANGES -> rows.readValues(true);
      default -> bounds.read();
    }
  }

  private boolean readMarker() throws FileFormatException {
    int last = fields.count - 1;
    if (last < 1
        || fields.stop[last - 1] - fields.start[last - 1] < 6
        || Numbers.isDigit(lines.text[fields.stop[last] - 1])) {
      return false;
    }
    CharMatcher quotes = CharMatcher.anyOf("'\"\u2018\u2019\u201c\u201d");
    if (!quotes.trimFrom(fields.keyword(last - 1)).equals("MARKER") || fields.isNumber(last)) {
      return false;
    }
    String kind = quotes.trimFrom(fields.keyword(last));
    if (!kind.equals("INTORG") && !kind.equals("INTEND")) {
      throw lines.error(
          kind.startsWith("SOS") ? "SOS constraints are not supported" : "unknown marker");
    }
    betweenMarkers = kind.equals("INTORG");
    return true;
  }

  private void readEntries(boolean nameLeftOut) throws FileFormatException {
    int first = nameLeftOut ? 0 : 1;
    rows.dropComment(first + 2);
    int count = fields.count - first;
    if ((count != 2 && count != 4) || (nameLeftOut && column < 0)) {
      throw lines.error("a COLUMNS line has a column, then one or two pairs of a row and a number");
    }
    if (!nameLeftOut
        && (column < 0
            || !draft.columns.matches(column, lines.text, fields.start[0], fields.stop[0]))) {
      beginColumn();
    }
    for (int field = first; field < fields.count; field += 2) {
      int declared = rows.require(field);
      Numeral value = fields.numeral(field + 1);
      if (Double.isInfinite(value.value())) {
        throw lines.error("a coefficient must be finite");
      }
      int row = rows.modelRow(declared);
      if (row == MpsRows.IGNORED) {
        continue;
      }
      boolean repeated =
          row == MpsRows.OBJECTIVE
              ? costGiven.get(column)
              : scatteredRows == null
                  ? lastColumn[declared] == column + 1
                  : !scatteredRows.add(row);
      if (repeated) {
        String name = LineReader.quote(draft.columns.names.get(column));
        throw lines.error(
            "column "
                + name
                + " has a second entry in row "
                + LineReader.quote(fields.text(field)));
      }
      lastColumn[declared] = column + 1;
      if (row == MpsRows.OBJECTIVE) {
        draft.cost[column] = draft.note(Place.OBJECTIVE, column, value);
        costGiven.set(column);
      } else {
        draft.addEntry(row, column, draft.note(row, column, value));
      }
    }
  }

  private void beginColumn() throws FileFormatException {
    column = fields.find(draft.columns, 0);
    scatteredRows = column < 0 ? null : scattered.computeIfAbsent(column, this::rowsOfFirstRun);
    if (column < 0) {
      column = draft.addColumn(lines.text, fields.start[0], fields.stop[0]);
      firstEntry = Ints.ensureCapacity(firstEntry, column + 1, column);
      firstEntry[column] = draft.entries.size();
    }
    if (betweenMarkers) {
      draft.integers.set(column);
    }
  }

  private Set<Integer> rowsOfFirstRun(int j) {
    Set<Integer> taken = new HashSet<>();
    for (int e = firstEntry[j]; e < draft.entries.size() && draft.entries.column(e) == j; e++) {
      taken.add(draft.entries.row(e));
    }
    return taken;
  }

  /** Some writers put a quadratic part after ENDATA, and a person may add a section there. */
  private void checkRest() throws IOException {
    while (lines.next()) {
      fields.splitFree();
      if (fields.first(0) != '*' && !fields.keyword(0).equals("ENDATA")) {
        refuseUnsupported(fields.keyword(0));
        throw lines.error("there is text after ENDATA; move it up, or make it a comment with *");
      }
    }
  }
}

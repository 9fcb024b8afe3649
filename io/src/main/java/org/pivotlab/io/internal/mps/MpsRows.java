package org.pivotlab.io.internal.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Rational;
import org.pivotlab.core.internal.model.LargeBounds;
import org.pivotlab.core.internal.model.PackedStrings;
import org.pivotlab.core.internal.model.Place;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.NameTable;
import org.pivotlab.io.internal.Numbers;
import org.pivotlab.io.internal.Numeral;
import org.pivotlab.io.internal.file.LineReader;

/** The ROWS, RHS and RANGES sections, which may name rows that the model leaves out. */
final class MpsRows {
  static final int OBJECTIVE = -1;
  static final int IGNORED = -2;

  /** GLPK takes the objective's right-hand side for its constant, and the others for minus that. */
  boolean isByGlpk;

  private final LineReader lines;
  private final Fields fields;
  private final ModelDraft draft;
  private final NameTable declared = new NameTable();
  private final PackedStrings names = new PackedStrings();
  private final StringBuilder types = new StringBuilder();
  private final FirstSet rightHandSideSet;
  private final FirstSet rangeSet;
  private final BitSet rightHandSideGiven = new BitSet();

  /**
   * As written, so that a bound is the rounded sum of two decimals and not the sum of two
   * roundings.
   */
  private final Map<Integer, BigDecimal> ranges = new HashMap<>();

  private final List<Numeral> rightHandSide = new ArrayList<>();
  private int[] modelRow = {};
  private @Nullable String objectiveName;
  private boolean hasObjective;

  MpsRows(LineReader lines, Fields fields, ModelDraft draft) {
    this.lines = lines;
    this.fields = fields;
    this.draft = draft;
    rightHandSideSet = new FirstSet("RHS", lines, draft);
    rangeSet = new FirstSet("RANGES", lines, draft);
  }

  void nameObjective(String name) {
    objectiveName = name;
  }

  List<String> names() {
    return names.trimmed();
  }

  int modelRow(int declaredRow) {
    return modelRow[declaredRow];
  }

  /**
   * A lazy row belongs to the model like any other. Gurobi puts its laziness, a digit, after the
   * type.
   */
  void declare(boolean lazy) throws FileFormatException {
    dropComment(2);
    char type = Character.toUpperCase(fields.first(0));
    if (type == 'N' && fields.count == 6 && fields.isNumber(2)) {
      throw lines.error("several objectives are not supported");
    }
    int typeLength = lazy && Numbers.isDigit(lines.text[fields.stop[0] - 1]) ? 2 : 1;
    if (fields.count != 2
        || fields.stop[0] - fields.start[0] != typeLength
        || "NLGE".indexOf(type) < 0) {
      throw lines.error("a ROWS line has a type (N, L, G or E) and a name");
    }
    if (fields.find(declared, 1) >= 0) {
      throw lines.error("duplicate row " + LineReader.quote(fields.text(1)));
    }
    int nameLength = fields.stop[1] - fields.start[1];
    draft.requireRoom(declared.size(), nameLength, "rows");
    int index = declared.add(lines.text, fields.start[1], fields.stop[1]);
    types.append(type);
    modelRow = Ints.ensureCapacity(modelRow, index + 1, index);
    rightHandSide.add(Numeral.ZERO);
    if (type != 'N') {
      modelRow[index] = draft.addRow(nameLength);
      names.append(lines.text, fields.start[1], fields.stop[1]);
      applyBounds(index);
    } else if (!hasObjective && (objectiveName == null || objectiveName.equals(fields.text(1)))) {
      modelRow[index] = OBJECTIVE;
      draft.objectiveName = fields.text(1);
      hasObjective = true;
    } else {
      modelRow[index] = IGNORED;
      draft.warn("this N row is ignored: a model has one objective");
    }
  }

  void finish() throws FileFormatException {
    rightHandSideSet.finish();
    rangeSet.finish();
  }

  /** Returns how many rows were declared. */
  int finishDeclarations() throws FileFormatException {
    if (objectiveName != null && !hasObjective) {
      throw lines.error(
          "OBJNAME names " + LineReader.quote(objectiveName) + ", which is not an N row");
    }
    return declared.size();
  }

  /**
   * Cuts the line at a field, from the given one on, that begins with a dollar sign and is not a
   * row.
   */
  void dropComment(int from) {
    for (int field = from; field < fields.count; field++) {
      if (fields.first(field) == '$' && fields.find(declared, field) < 0) {
        fields.count = field;
      }
    }
  }

  int require(int field) throws FileFormatException {
    int index = fields.find(declared, field);
    if (index < 0) {
      throw lines.error("unknown row " + LineReader.quote(fields.text(field)));
    }
    return index;
  }

  void readValues(boolean isRange) throws FileFormatException {
    dropComment(2);
    if (fields.count < 2 || fields.count > 5) {
      throw lines.error(
          "this line should have a set name, then one or two pairs of a row and a number");
    }
    int first = fields.count % 2;
    FirstSet set = isRange ? rangeSet : rightHandSideSet;
    String setName = first == 0 ? "" : fields.text(0);
    for (int field = first; field < fields.count; field += 2) {
      int index = require(field);
      Numeral value = fields.numeral(field + 1);
      if (!set.accepts(setName, index) || modelRow[index] == IGNORED) {
        continue;
      }
      if (isRange ? ranges.containsKey(index) : rightHandSideGiven.get(index)) {
        String what = isRange ? "range" : "right-hand side";
        throw lines.error("row " + LineReader.quote(fields.text(field)) + " has a second " + what);
      }
      if (isRange) {
        ranges.put(index, decimal(field + 1, value.value()));
      } else {
        rightHandSide.set(index, value);
        rightHandSideGiven.set(index);
      }
      applyBounds(index);
    }
  }

  private BigDecimal decimal(int field, double value) {
    if (value == 0
        || Double.isInfinite(LargeBounds.meaning(value))
        || fields.stop[field] - fields.start[field] > 1000) {
      return BigDecimal.valueOf(Doubles.constrainToRange(value, -1e300, 1e300));
    }
    return new BigDecimal(
        Numbers.withExponentE(lines.text, fields.start[field], fields.stop[field]));
  }

  private void applyBounds(int index) throws FileFormatException {
    Numeral value = rightHandSide.get(index);
    int row = modelRow[index];
    if (row == OBJECTIVE) {
      if (Double.isInfinite(value.value())) {
        throw lines.error("the objective's constant must be finite");
      }
      draft.constant =
          draft.note(Place.OBJECTIVE, Place.OBJECTIVE, value.timesSign(isByGlpk ? 1 : -1));
      return;
    }
    char type = types.charAt(index);
    Numeral lower = type == 'L' ? Numeral.of(NEGATIVE_INFINITY) : value;
    Numeral upper = type == 'G' ? Numeral.of(POSITIVE_INFINITY) : value;
    BigDecimal range = ranges.isEmpty() ? null : ranges.get(index);
    if (range != null
        && Double.isFinite(value.value())
        && !(LargeBounds.isLarge(value.value()) && LargeBounds.isPowerOfTen(value.value()))) {
      if (type == 'G' || (type == 'E' && range.signum() > 0)) {
        upper = plus(value, range.abs());
      } else {
        lower = plus(value, range.abs().negate());
      }
    }
    draft.boundRow(row, 1, lower);
    draft.boundRow(row, -1, upper);
  }

  private static Numeral plus(Numeral value, BigDecimal range) {
    Rational sum = value.exact().plus(Rational.of(range));
    return !LargeBounds.isLarge(range.doubleValue())
            && (value.written() != null || sum.denominator().equals(BigInteger.ONE))
        ? Numeral.of(sum)
        : Numeral.of(plus(value.value(), range));
  }

  static double plus(double value, BigDecimal range) {
    double rounded = range.doubleValue();
    return LargeBounds.isLarge(rounded)
        ? rounded
        : Double.parseDouble(Decimals.shortest(value).add(range).toString());
  }
}

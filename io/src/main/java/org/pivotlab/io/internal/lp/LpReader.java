package org.pivotlab.io.internal.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Sense;
import org.pivotlab.core.internal.model.Names;
import org.pivotlab.core.internal.model.Place;
import org.pivotlab.core.internal.model.Problem;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.Numeral;
import org.pivotlab.io.internal.file.LineReader;
import org.pivotlab.io.internal.lp.LpKeywords.Section;
import org.pivotlab.io.internal.lp.LpLexer.Token;

/** Reads the CPLEX LP format. */
public final class LpReader {
  private final LineReader lines;
  private final ModelDraft draft;
  private final LpLexer lexer;
  private final LpPhrases phrases;
  private final Set<String> labels = new HashSet<>();

  /** Empty for a row that has no label. */
  private final List<String> rowNames = new ArrayList<>();

  private final BitSet repeatedLabels = new BitSet();

  private final BitSet binaries = new BitSet();
  private LpExpression terms = new LpExpression();
  private LpExpression previousTerms = new LpExpression();

  private int variablesRead;
  private boolean variablesOnTheLeft;
  private final LpHeadings headings;
  private final Hyphens hyphens;

  public LpReader(LineReader lines) {
    this.lines = lines;
    draft = new ModelDraft(lines);
    lexer = new LpLexer(lines, draft);
    phrases = new LpPhrases(lines, lexer, draft);
    headings = new LpHeadings(lexer, draft);
    hyphens = new Hyphens(lines, draft);
  }

  public LinearProgram read(Consumer<String> warnings) throws IOException {
    lexer.advance();
    readObjective();
    int lastInObjective = draft.columns.size() - 1;
    while (headings.section != Section.END) {
      if (!headings.read()) {
        readStatement();
      }
    }
    if (lexer.token != Token.END_OF_FILE) {
      throw lexer.error("there is text after End");
    }
    hyphens.refuse();
    lexer.strays.refuse();
    finishBounds();
    LinearProgram model = draft.build(completedRowNames(), warnings);
    return lexer.sawConstantNote && lastInObjective >= 0
        ? withConstantFolded(model, lastInObjective)
        : model;
  }

  private void readStatement() throws IOException {
    if (lexer.token == Token.END_OF_FILE) {
      throw phrases.unexpected("End");
    }
    Section section = headings.section;
    if (section == null) {
      throw lexer.token == Token.LABEL
              || (lexer.token == Token.NAME && LpKeywords.sense(lexer.text()) != null)
          ? lexer.error(
              "several objectives are not supported, and constraints must follow Subject To")
          : phrases.unexpected("+, - or Subject To");
    }
    switch (section) {
      case CONSTRAINTS -> readRow();
      case BOUNDS -> readBound();
      case GENERAL, BINARY -> {
        headings.noteEntry();
        int column = readVariable();
        draft.integers.set(column);
        if (section == Section.BINARY) {
          binaries.set(column);
        }
        if (headings.isXpressIntegers && !draft.upperGiven.get(column)) {
          throw draft.errorOf(
              column,
              "is under 'ints' with no upper bound, which Xpress takes as 1 and others as none; give it one, or write Generals or Binaries");
        }
      }
      default -> throw lexer.error(section.unsupported + " are not supported");
    }
  }

  private void readObjective() throws IOException {
    boolean isWord = lexer.token == Token.NAME || lexer.token == Token.LABEL;
    Sense sense = isWord ? LpKeywords.sense(lexer.text()) : null;
    if (sense == null) {
      throw phrases.unexpected("Minimize or Maximize");
    }
    draft.sense = sense;
    lexer.advance();
    if (lexer.token == Token.LABEL && headings.peek() == null) {
      draft.objectiveName = lexer.text();
      lexer.advance();
    }
    boolean empty =
        lexer.token == Token.END_OF_FILE || (lexer.startsLine && headings.endsEmptyObjective());
    Numeral constant = empty ? Numeral.ZERO : readSum(1, true);
    draft.constant =
        draft.note(Place.OBJECTIVE, Place.OBJECTIVE, constant.plus(lexer.commentedConstant));
    if (!Double.isFinite(draft.constant)) {
      throw lexer.error("the objective's constant must be finite");
    }
    for (int k = 0; k < terms.count(); k++) {
      draft.cost[terms.columns[k]] =
          draft.note(Place.OBJECTIVE, terms.columns[k], terms.coefficients.get(k));
    }
  }

  /**
   * Adds terms, times a sign, to the current expression, and returns the sum of the constants among
   * them.
   */
  private Numeral readSum(int side, boolean acrossLines) throws IOException {
    Numeral constant = Numeral.ZERO;
    do {
      Numeral factor = Numeral.ONE.timesSign(phrases.readSigns());
      if (lexer.token == Token.NUMBER || phrases.isInfinity()) {
        factor = phrases.readMagnitude().timesSign(factor.value());
        boolean times = lexer.token == Token.TIMES;
        if (times) {
          lexer.advance();
        }
        if (!times
            && (lexer.token != Token.NAME
                || (lexer.startsLine && !acrossLines)
                || endsConstant(side < 0))) {
          constant = constant.plus(factor);
          continue;
        }
      }
      if (lexer.token != Token.NAME) {
        throw phrases.unexpected("a number or a variable");
      }
      int column = column(side < 0 && variablesOnTheLeft);
      draft.unused.clear(column);
      if (!Double.isFinite(terms.add(column, factor.timesSign(side)))) {
        throw lexer.error("a coefficient must be finite");
      }
      variablesRead++;
      lexer.advance();
      if (lexer.token == Token.TIMES) {
        throw lexer.error(
            "quadratic terms are not supported, and a coefficient stands before its variable");
      }
    } while (phrases.isSign() && (acrossLines || !lexer.startsLine));
    return constant;
  }

  /**
   * After a number, a keyword on the same line is a variable, unless it is a section that can come
   * next.
   */
  private boolean endsConstant(boolean onTheRight) throws FileFormatException {
    if (lexer.startsLine) {
      return headings.peek() != null;
    }
    return headings.section != null
        && (onTheRight ? headings.peek() != null : headings.peek() == Section.END)
        && draft.columns.find(lexer.text()) < 0;
  }

  private void readRow() throws IOException {
    boolean afterRangeNote = lexer.afterRangeNote;
    String label = "";
    if (lexer.token == Token.LABEL) {
      label = lexer.text();
      if (!labels.add(label)) {
        repeatedLabels.set(rowNames.size());
        draft.warn(
            "an earlier row is called "
                + LineReader.quote(label)
                + " too, so this one gets its number added");
      }
      lexer.advance();
    } else if (!lexer.startsLine && draft.rowCount > 0) {
      throw phrases.unexpected("the end of the row");
    }
    LpExpression reused = previousTerms;
    previousTerms = terms;
    terms = reused;
    terms.coefficients.clear();
    variablesRead = 0;
    Numeral left = phrases.isRelation() ? Numeral.ZERO : readSum(1, true);
    boolean constantFirst = variablesRead == 0;
    variablesOnTheLeft = !constantFirst;
    int relation = phrases.readRelation("+, -, <=, >= or =");
    Numeral right = phrases.isRelation() && constantFirst ? Numeral.ZERO : readSum(-1, false);
    int row = draft.addRow(label.length());
    if (constantFirst && (variablesRead > 0 || phrases.isRelation())) {
      terms.negate();
      draft.boundRow(row, -relation, left.minus(right));
      if (phrases.isRelation()) {
        if (relation == 0 || phrases.readRelation("+, -, <=, >= or =") != relation) {
          throw lexer.error("both relations of a ranged row must point the same way");
        }
        draft.boundRow(row, relation, phrases.readNumber().minus(right));
      }
    } else {
      draft.boundRow(row, relation, right.minus(left));
    }
    if (phrases.isRelation()) {
      throw lexer.error("a ranged row has a number on each side, and its variables between them");
    }
    keepRow(row, label, afterRangeNote && relation < 0);
  }

  private void keepRow(int row, String label, boolean maybeUpperHalf) throws FileFormatException {
    if (maybeUpperHalf
        && row > 0
        && terms.hasSameTerms(previousTerms)
        && draft.rowUpper[row - 1] == POSITIVE_INFINITY
        && draft.rowLower[row] == NEGATIVE_INFINITY) {
      draft.boundRow(row - 1, -1, Numeral.of(draft.rowUpper[row]));
      draft.rowCount--;
      return;
    }
    rowNames.add(label);
    for (int k = 0; k < terms.count(); k++) {
      draft.addEntry(
          row, terms.columns[k], draft.note(row, terms.columns[k], terms.coefficients.get(k)));
    }
  }

  private void readBound() throws IOException {
    if (lexer.token == Token.NAME && !phrases.isInfinity()) {
      int column = readVariable();
      if (lexer.token == Token.NAME && lexer.text().equalsIgnoreCase("free")) {
        draft.boundColumn(column, 1, Numeral.of(NEGATIVE_INFINITY));
        draft.boundColumn(column, -1, Numeral.of(POSITIVE_INFINITY));
        lexer.advance();
      } else {
        draft.boundColumn(column, phrases.readRelation("<=, >=, = or free"), phrases.readNumber());
      }
    } else {
      Numeral bound = phrases.readNumber();
      int relation = phrases.readRelation("<=, >=, = or free");
      int column = readVariable();
      draft.boundColumn(column, -relation, bound);
      if (phrases.isRelation()) {
        if (relation == 0 || phrases.readRelation("<=, >=, = or free") != relation) {
          throw lexer.error("both relations of a bound must point the same way");
        }
        draft.boundColumn(column, relation, phrases.readNumber());
      }
    }
  }

  private int readVariable() throws IOException {
    if (lexer.token != Token.NAME) {
      throw phrases.unexpected("a variable");
    }
    int known = draft.columns.size();
    int column = column(false);
    if (column == known) {
      draft.unused.set(column);
    }
    lexer.advance();
    return column;
  }

  /**
   * The current variable's. It is on the right if it follows a relation that has variables before
   * it.
   */
  private int column(boolean onTheRight) throws FileFormatException {
    int column = draft.columns.find(lines.text, lexer.start, lexer.stop);
    column = column < 0 ? draft.addColumn(lines.text, lexer.start, lexer.stop) : column;
    if (!onTheRight) {
      lexer.strays.usedElsewhere.set(column);
    }
    hyphens.note(column, lexer);
    return column;
  }

  private void finishBounds() throws FileFormatException {
    for (int j = 0; j < draft.columns.size(); j++) {
      if (binaries.get(j)) {
        draft.lower[j] = Math.max(0, draft.lower[j]);
        draft.upper[j] = Math.min(1, draft.upper[j]);
      }
      if (draft.upper[j] < 0 && !draft.lowerGiven.get(j)) {
        throw draft.errorOf(
            j,
            "has a negative upper bound and no lower one, which some solvers take as 0; write -inf <= before it, or its lower bound");
      }
    }
  }

  private List<String> completedRowNames() {
    for (int i = 0; i < rowNames.size(); i++) {
      if (rowNames.get(i).isEmpty()) {
        rowNames.set(i, Names.unique("c" + (i + 1), labels));
      } else if (repeatedLabels.get(i)) {
        rowNames.set(i, Names.unique(rowNames.get(i) + "_" + (i + 1), labels));
      }
    }
    return rowNames;
  }

  /** Undoes the writer's fixed variable, unless the file has since been edited to use it. */
  private static LinearProgram withConstantFolded(LinearProgram model, int column) {
    int[] starts = Problem.of(model).matrix().columns().col_idx;
    if (model.columnLower(column) != 1
        || model.columnUpper(column) != 1
        || starts[column] < starts[column + 1]) {
      return model;
    }
    LinearProgramBuilder builder = model.toBuilder();
    builder.objective().constant(model.objectiveConstant() + model.cost(column));
    builder.getVariable(column).remove();
    return builder.build();
  }
}

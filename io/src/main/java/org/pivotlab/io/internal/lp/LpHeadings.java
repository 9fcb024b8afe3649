package org.pivotlab.io.internal.lp;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.lp.LpKeywords.Section;
import org.pivotlab.io.internal.lp.LpLexer.Token;

/** Tells the headings of an LP file from variables and labels that are spelt like them. */
final class LpHeadings {
  /** Null in the objective. */
  @Nullable Section section;

  /** Whether the heading was {@code ints}, which only Xpress knows. */
  boolean isXpressIntegers;

  private final LpLexer lexer;
  private final ModelDraft draft;
  private boolean sawConstraints;

  /**
   * Whether the list of variables under way is indented, so that a word at the margin stands out.
   */
  private boolean indented;

  LpHeadings(LpLexer lexer, ModelDraft draft) {
    this.lexer = lexer;
    this.draft = draft;
  }

  /** Begins a section, and returns whether the current token was its heading. */
  boolean read() throws IOException {
    Section next = peek();
    if (next == null) {
      return false;
    }
    if (next == Section.CONSTRAINTS
        && !sawConstraints
        && section != null
        && section != Section.BOUNDS) {
      throw lexer.error(
          "the constraints must follow the objective; if the word before is a variable, put it on the line of its coefficient");
    }

    sawConstraints |= next == Section.CONSTRAINTS;
    isXpressIntegers = lexer.text().equalsIgnoreCase("ints");
    section = next;
    indented = false;
    FileFormatException refusal =
        next.unsupported.isEmpty() ? null : lexer.error(next.unsupported + " are not supported");
    lexer.advance();
    if (refusal != null && peek() == null) {
      throw refusal;
    }
    return true;
  }

  /** An objective can be a single variable with the name of a later section. */
  boolean endsEmptyObjective() throws FileFormatException {
    Section next = peek();
    return next == Section.CONSTRAINTS || next == Section.BOUNDS || next == Section.END;
  }

  /** Notes a word in a list of variables. */
  void noteEntry() throws FileFormatException {
    if (indented
        && standsAlone()
        && lexer.token == Token.NAME
        && draft.columns.find(lexer.text()) < 0) {
      throw lexer.error("this is neither a known section nor a variable of the model");
    }
    if (standsAlone() && lexer.token == Token.NAME && LpKeywords.section(lexer.text()) != null) {
      throw lexer.error(
          "this could be a heading or a variable; indent the variables of the list, and not the headings");
    }
    indented |= lexer.startsLine && lexer.start > 0;
  }

  private boolean standsAlone() {
    return lexer.start == 0 && lexer.following() == '\\';
  }

  /** The section that the current token begins, if any. */
  @Nullable Section peek() throws FileFormatException {
    if ((lexer.token != Token.NAME && lexer.token != Token.LABEL)
        || lexer.stop - lexer.start > 40) {
      return null;
    }
    String word = lexer.text();
    Section named =
        section == null
                && lexer.startsLine
                && lexer.following() == '\\'
                && (word.equalsIgnoreCase("subject") || word.equalsIgnoreCase("such"))
            ? Section.CONSTRAINTS
            : LpKeywords.section(word);
    if (named == null || (named == Section.CONSTRAINTS && section == null)) {
      return named;
    }
    char following = lexer.following();
    if (lexer.token == Token.LABEL) {
      if (following == '\\') {
        throw lexer.error(
            "this could be a section or a row's name; drop the colon, or rename the row");
      }
      return null;
    }
    if ("<>=+\u2264\u2265".indexOf(following) >= 0
        || lexer.isFollowedByWord("free")
        || (following == '-' && named != Section.BOUNDS)) {
      return null;
    }
    boolean couldBeListed =
        (section == Section.GENERAL || section == Section.BINARY) && draft.columns.find(word) >= 0;
    return couldBeListed && !(standsAlone() && (indented || named == Section.END)) ? null : named;
  }
}

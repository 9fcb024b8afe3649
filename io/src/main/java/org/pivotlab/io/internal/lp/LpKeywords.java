package org.pivotlab.io.internal.lp;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Sense;

/** The words of the LP format, in every spelling. */
public final class LpKeywords {
  /** The parts of a file after the objective. */
  enum Section {
    CONSTRAINTS(""),
    BOUNDS(""),
    GENERAL(""),
    BINARY(""),
    END(""),
    SEMI_CONTINUOUS("semi-continuous variables"),
    SEMI_INTEGER("semi-continuous and semi-integer variables"),
    PARTIAL_INTEGER("partial integers"),
    SOS("SOS constraints"),
    CUTS("user cuts"),
    GENERAL_CONSTRAINTS("general constraints"),
    PIECEWISE("piecewise-linear functions"),
    SCENARIO("scenarios");

    /**
     * What the section holds, if no linear program can. Some writers leave such a heading over
     * nothing.
     */
    final String unsupported;

    Section(String unsupported) {
      this.unsupported = unsupported;
    }
  }

  public static final String LP_SOLVE =
      "this looks like lp_solve's LP format, which is not read; convert it with 'lp_solve FILE -wfmps OUT.mps'";

  /** The keywords that have a blank or a hyphen. */
  static final Pattern TWO_WORDS =
      Pattern.compile(
          "(?i)(subject\\s+to|such\\s+that|lazy\\s+constraints?(\\s+-?[0-3]$)?|delayed\\s+rows|(user|model)\\s+cuts"
              + "|general\\s+constraints?|semi[\\s-]+(continuous|integers?)|partial\\s+integers?|multi-objectives?)(?=[\\s:\\\\]|$)");

  /** Comments by which our writer marks what it had to spell out for other readers. */
  static final String RANGE_NOTE = "\\ The next row is the upper bound of the row before.";

  static final String CONSTANT_NOTE =
      "\\ The objective's last variable is fixed at 1 and carries its constant.";

  /** Begins a comment that lists variables whose names look like slips. */
  static final String VARIABLES_NOTE = "\\ Variables: ";

  private static final ImmutableSet<String> OTHER_WORDS =
      ImmutableSet.of(
          "subject", "such", "lazy", "user", "free", "inf", "infinity", "nan", "s.t", "to");

  private static final CharMatcher GAPS = CharMatcher.anyOf(" \t-");

  private LpKeywords() {}

  public static @Nullable Sense sense(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "min", "minimize", "minimise", "minimum" -> Sense.MINIMIZE;
      case "max", "maximize", "maximise", "maximum" -> Sense.MAXIMIZE;
      default -> null;
    };
  }

  /** The section that a word begins. The lexer joins keywords of two words. */
  static @Nullable Section section(String word) {
    String plain = GAPS.collapseFrom(word.toLowerCase(Locale.ROOT), ' ');
    return switch (plain.startsWith("lazy constraint") ? "st" : plain) {
      case "subject to",
          "subjectto",
          "such that",
          "suchthat",
          "st",
          "st.",
          "s.t.",
          "s.t",
          "delayed rows" ->
          Section.CONSTRAINTS;
      case "bound", "bounds" -> Section.BOUNDS;
      case "gen", "gens", "general", "generals", "int", "ints", "integer", "integers" ->
          Section.GENERAL;
      case "bin", "bins", "binary", "binaries" -> Section.BINARY;
      case "semi", "semis", "s.c.", "semicontinuous", "semi continuous" -> Section.SEMI_CONTINUOUS;
      case "s.i.", "semiinteger", "semi integer", "semi integers" -> Section.SEMI_INTEGER;
      case "p.i.", "partial integer", "partial integers" -> Section.PARTIAL_INTEGER;
      case "sos", "sos1", "sos2" -> Section.SOS;
      case "user cuts", "model cuts" -> Section.CUTS;
      case "general constraint", "general constraints", "gencons", "g.c." ->
          Section.GENERAL_CONSTRAINTS;
      case "pwl", "pwlobj" -> Section.PIECEWISE;
      case "scenario" -> Section.SCENARIO;
      case "end" -> Section.END;
      default -> null;
    };
  }

  public static boolean isReserved(String name) {
    return sense(name) != null
        || section(name) != null
        || OTHER_WORDS.contains(name.toLowerCase(Locale.ROOT));
  }
}

package org.pivotlab.io.internal.lp;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Sense;

/** The words of the LP format, in every spelling. */
public final class LpKeywords {
  /** The parts of a file after the objective. */
  enum Section {
    CONSTRAINTS("", "subject to|subjectto|such that|suchthat|st|st.|s.t.|s.t|delayed rows"),
    BOUNDS("", "bound|bounds"),
    GENERAL("", "gen|gens|general|generals|int|ints|integer|integers"),
    BINARY("", "bin|bins|binary|binaries"),
    END("", "end"),
    SEMI_CONTINUOUS("semi-continuous variables", "semi|semis|s.c.|semicontinuous|semi continuous"),
    SEMI_INTEGER("semi-integer variables", "s.i.|semiinteger|semi integer|semi integers"),
    PARTIAL_INTEGER("partial integers", "p.i.|partial integer|partial integers"),
    SOS("SOS constraints", "sos|sos1|sos2"),
    CUTS("user cuts", "user cuts|model cuts"),
    GENERAL_CONSTRAINTS(
        "general constraints", "general constraint|general constraints|gencons|g.c."),
    PIECEWISE("piecewise-linear functions", "pwl|pwlobj"),
    SCENARIO("scenarios", "scenario");

    /** What it holds, if no linear program can. Some writers leave such a heading over nothing. */
    final String unsupported;

    private final String spellings;

    Section(String unsupported, String spellings) {
      this.unsupported = unsupported;
      this.spellings = spellings;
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

  private static final Pattern OTHER_WORDS =
      Pattern.compile("(?i)subject|such|lazy|user|free|inf|infinity|nan|to");

  private static final CharMatcher GAPS = CharMatcher.anyOf(" \t-");

  private static final Map<String, Section> SECTIONS = new HashMap<>();

  static {
    for (Section section : Section.values()) {
      Splitter.on('|').split(section.spellings).forEach(word -> SECTIONS.put(word, section));
    }
  }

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
    return plain.startsWith("lazy constraint") ? Section.CONSTRAINTS : SECTIONS.get(plain);
  }

  public static boolean isReserved(String name) {
    return sense(name) != null || section(name) != null || OTHER_WORDS.matcher(name).matches();
  }
}

package org.pivotlab.io.internal;

import com.google.common.collect.ImmutableSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Sense;

/** The words of the LP format, in every spelling. */
final class LpKeywords {
  /** The parts of a file after the objective. */
  enum Section {
    CONSTRAINTS,
    BOUNDS,
    GENERAL,
    BINARY,
    SEMI_CONTINUOUS,
    SOS,
    END
  }

  /** Comments by which our writer marks what it had to spell out for other readers. */
  static final String RANGE_NOTE = "\\ The next row is the upper bound of the row before.";

  static final String CONSTANT_NOTE =
      "\\ The objective's last variable is fixed at 1 and carries its constant.";

  private static final ImmutableSet<String> OTHER_WORDS =
      ImmutableSet.of(
          "subject",
          "such",
          "lazy",
          "user",
          "free",
          "inf",
          "infinity",
          "nan",
          "s.t",
          "to",
          "pwlobj");

  private LpKeywords() {}

  static @Nullable Sense sense(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "min", "minimize", "minimise", "minimum" -> Sense.MINIMIZE;
      case "max", "maximize", "maximise", "maximum" -> Sense.MAXIMIZE;
      default -> null;
    };
  }

  /** The section that a word begins. The lexer joins keywords of two words. */
  static @Nullable Section section(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "subject to", "subjectto", "such that", "st", "st.", "s.t.", "s.t", "lazy constraints" ->
          Section.CONSTRAINTS;
      case "bound", "bounds" -> Section.BOUNDS;
      case "gen", "general", "generals", "int", "integer", "integers" -> Section.GENERAL;
      case "bin", "binary", "binaries" -> Section.BINARY;
      case "semi", "semis", "semi-continuous" -> Section.SEMI_CONTINUOUS;
      case "sos", "sos1", "sos2" -> Section.SOS;
      case "end" -> Section.END;
      default -> null;
    };
  }

  static boolean isReserved(String name) {
    return sense(name) != null
        || section(name) != null
        || OTHER_WORDS.contains(name.toLowerCase(Locale.ROOT));
  }
}

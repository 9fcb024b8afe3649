package org.pivotlab.io.internal.lp;

import static org.pivotlab.io.internal.file.LineReader.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pivotlab.io.FileFormatException;
import org.pivotlab.io.internal.ModelDraft;
import org.pivotlab.io.internal.Signs;

/**
 * The LP format takes nearly any word for a new variable, so a slip would change the model. This
 * refuses the variables that look like something else.
 */
final class StrayVariables {
  /** A number as another language prints it, such as {@code np.float64(40.5)}. */
  private static final Pattern PRINTED =
      Pattern.compile(
          "((np|numpy|jnp|torch)\\.\\w+|[fF]loat\\d*|int\\d+|Decimal|Fraction|Rational|tensor|mpf)\\(['\"]?[\\d.].*|array\\([\\d.]*\\..*|None|null|NULL");

  private static final Pattern FUNCTION =
      Pattern.compile("(?i)(abs|sqrt|log\\d*|ln|exp|max|min|pow|sum|sin|cos)\\((.*)\\)");
  private static final Pattern SUBSCRIPTS =
      Pattern.compile("(?<=.)(\\([^()]*\\)|\\[[^\\[\\]]*]|\\{[^{}]*})");
  private static final CharMatcher BRACKETS = CharMatcher.anyOf("(){}|\"");
  private static final CharMatcher PLAIN =
      CharMatcher.ascii().and(BRACKETS.or(CharMatcher.anyOf("/,;-")).negate()).precomputed();

  /** Those that a comment says are meant. */
  final Set<String> declared = new HashSet<>();

  /** Those that stand anywhere but on a right-hand side. */
  final BitSet usedElsewhere = new BitSet();

  private final ModelDraft draft;

  StrayVariables(ModelDraft draft) {
    this.draft = draft;
  }

  void refuse() throws FileFormatException {
    Predicate<String> isVariable = name -> draft.columns.find(name) >= 0;
    for (int j = 0; j < draft.columns.size(); j++) {
      String name = draft.columns.names.get(j);
      String meaning = likelyMeaning(name, isVariable);
      if (meaning.isEmpty() && !usedElsewhere.get(j)) {
        // Xpress ends a special ordered set like a row.
        meaning =
            name.matches("S[12]")
                ? "ends a special ordered set, and SOS constraints are not supported"
                : "stands only on a right-hand side, with no cost or bound; write its value";
      }
      if (!meaning.isEmpty() && !declared.contains(name)) {
        throw draft.errorOf(
            j,
            meaning
                + ". If it is a variable, add the line "
                + quote(LpKeywords.VARIABLES_NOTE + name));
      }
    }
  }

  /** What a name looks like, and the mend; empty for an ordinary one. */
  static String likelyMeaning(String name, Predicate<String> isVariable) {
    if (name.length() != 4 && PLAIN.matchesAllOf(name)) {
      return "";
    }
    if (PRINTED.matcher(name).matches()) {
      return "looks like a value that a program printed; write the plain number";
    }
    Matcher function = FUNCTION.matcher(name);
    if (function.matches()
        && (function.group(1).matches("(?i)abs|sqrt")
            || Splitter.on(',').splitToStream(function.group(2)).anyMatch(isVariable))) {
      return "looks like a function, which a linear program cannot have";
    }
    if (BRACKETS.matches(name.charAt(0)) && isVariable.test(BRACKETS.trimFrom(name))) {
      return "looks like another variable in brackets; leave them out";
    }
    // The signs within subscripts mean nothing.
    String bare = SUBSCRIPTS.matcher(name).replaceAll(found -> "_".repeat(found.group().length()));
    String meaning = "";
    boolean hasVariable = bare.matches("[^/]*/[\\d.]+(e\\d+)?");
    for (int from = 0, p = 0; p <= bare.length(); p++) {
      String ofSign = p < bare.length() ? meaningOf(bare.charAt(p)) : "";
      if (!ofSign.isEmpty() || (p == bare.length() && from > 0)) {
        meaning = meaning.isEmpty() ? ofSign : meaning;
        hasVariable |= isVariable.test(name.substring(from, p));
        from = p + 1;
      }
    }
    return hasVariable ? meaning : "";
  }

  private static String meaningOf(char sign) {
    return switch (Signs.plain(sign)) {
      case '/' -> "looks like a division; write a coefficient before the variable, such as 1/2 x";
      case ',', ';' -> "looks like a list; write a row or a bound for each variable";
      case '-' -> "looks like a difference; put blanks around a dash or hyphen that is a minus";
      case '*', '^' -> "looks like a product, and quadratic terms are not supported";
      default -> "";
    };
  }
}

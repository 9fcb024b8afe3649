package org.pivotlab.explain.internal.dictionary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.explain.internal.document.Inline;

/** The names in a solve. Those that the solve brings in differ from all of the model's. */
public final class Symbols {
  /** These four are {@link Inline} text. */
  public final String objective;

  public final String infeasibility;
  public final String bigM;
  public final String auxiliary;
  private final List<String> variables = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();

  /** A logical has its row's name, marked if a column has that name too. */
  public Symbols(LinearProgram model) {
    model.columnNames().forEach(name -> variables.add(free(name)));
    model.rowNames().forEach(name -> variables.add(free(name)));
    // Writers of files call every objective "obj".
    objective =
        hasObjective(model)
                && !model.objectiveName().isEmpty()
                && !model.objectiveName().equals("obj")
            ? free(model.objectiveName(), "z", "Z", "f")
            : free("z", "Z", "f");
    infeasibility = free("w", "W", "v");
    bigM = free("M", "K");
    auxiliary = free("x0", "t0");
    int n = model.columnCount();
    IntStream.range(0, n + model.rowCount())
        .forEach(j -> variables.add(free("a" + (j < n ? model.rowCount() + j + 1 : j - n + 1))));
  }

  /** Without one, the question is only whether the rows have a solution. */
  static boolean hasObjective(LinearProgram model) {
    return model.objectiveConstant() != 0
        || IntStream.range(0, model.columnCount()).anyMatch(j -> model.cost(j) != 0);
  }

  private String free(String... wanted) {
    String name =
        Arrays.stream(wanted).filter(each -> !taken.contains(each)).findFirst().orElse(wanted[0]);
    while (!taken.add(name)) {
      name += "'";
    }
    return Inline.name(name);
  }

  /** The columns, the logicals, and then an artificial for each. */
  public String variable(int index) {
    return variables.get(index);
  }

  /** So many dual variables. */
  List<String> duals(int count) {
    String stem =
        Stream.of("y", "u", "p")
            .filter(
                each -> IntStream.rangeClosed(1, count).noneMatch(k -> taken.contains(each + k)))
            .findFirst()
            .orElse("dual");
    return IntStream.rangeClosed(1, count).mapToObj(k -> Inline.name(stem + k)).toList();
  }
}

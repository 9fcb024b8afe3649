package org.pivotlab.core.internal.model;

import static java.lang.Double.NEGATIVE_INFINITY;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ejml.data.DMatrixSparseCSC;
import org.pivotlab.core.Constraint;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.LinearProgramBuilder;
import org.pivotlab.core.Rational;

/** Rewrites equality rows as pairs of inequalities. */
public final class EqualitySplit {
  private EqualitySplit() {}

  public static LinearProgram apply(LinearProgram model) {
    LinearProgramBuilder builder = model.toBuilder();
    DMatrixSparseCSC rows = Problem.of(model).matrix().transposed();
    Set<String> taken = new HashSet<>(model.rowNames());
    Map<Integer, Integer> twins = new HashMap<>();
    for (int i = 0; i < model.rowCount(); i++) {
      if (model.rowLower(i) != model.rowUpper(i)) {
        continue;
      }
      String name = Names.unique(model.rowNames().get(i) + ".ge", taken);
      twins.put(i, model.rowCount() + twins.size());
      builder.getConstraint(i).atLeast(NEGATIVE_INFINITY);
      Constraint twin = builder.constraint(name).atLeast(model.rowLower(i));
      for (int p = rows.col_idx[i]; p < rows.col_idx[i + 1]; p++) {
        twin.add(rows.nz_values[p], builder.getVariable(rows.nz_rows[p]));
      }
    }
    ImmutableMap.Builder<Place, Rational> written = ImmutableMap.builder();
    ArrayModel.of(model)
        .written()
        .byPlace()
        .forEach(
            (place, number) ->
                written
                    .put(place, number)
                    .put(
                        new Place(twins.getOrDefault(place.row(), place.row()), place.column()),
                        number));
    return ArrayModel.of(builder.build()).with(new WrittenNumbers(written.buildKeepingLast()));
  }
}

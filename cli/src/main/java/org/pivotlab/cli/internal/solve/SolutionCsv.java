package org.pivotlab.cli.internal.solve;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pivotlab.core.Status;
import org.pivotlab.core.internal.text.Decimals;
import org.pivotlab.core.internal.text.Escapes;
import org.pivotlab.solver.Solution;

/**
 * A solution as CSV: the status and objective, then a line for each column, row and entry of a
 * proof.
 */
final class SolutionCsv {
  private SolutionCsv() {}

  static String of(Solution solution) throws IOException {
    StringBuilder text = new StringBuilder();
    SolutionTable table = new SolutionTable(solution);
    try (CSVPrinter csv =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      csv.printRecord("kind", "name", "value", "dual", "status");
      csv.printRecord(
          "objective",
          "",
          solution.hasDuals() ? number(solution.objective()) : "",
          "",
          solution.status().label());
      csv.printRecords(table.columns().map(line -> cells("column", line)));
      csv.printRecords(table.rows().map(line -> cells("row", line)));
      String proof = solution.status() == Status.INFEASIBLE ? "farkas" : "ray";
      csv.printRecords(
          table.proof().entrySet().stream()
              .map(
                  entry ->
                      List.of(
                          proof,
                          Escapes.cell(entry.getKey()),
                          number(entry.getValue().rounded()),
                          "",
                          "")));
    }
    return text.toString();
  }

  private static List<String> cells(String kind, SolutionTable.Line line) {
    return List.of(
        kind,
        Escapes.cell(line.name()),
        number(line.value().rounded()),
        number(line.price().rounded()),
        line.status().label());
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Decimals.text(value) : "";
  }
}

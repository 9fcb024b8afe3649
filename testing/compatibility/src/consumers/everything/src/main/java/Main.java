import java.util.List;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.experiments.Generators;
import org.pivotlab.explain.Explanation;
import org.pivotlab.io.TextbookModels;
import org.pivotlab.solver.Solver;

public class Main {
  public static void main(String[] args) throws Exception {
    LinearProgram model = TextbookModels.read("max 3x + 2y\nx + y <= 4\nx, y >= 0", warning -> {});
    Solver interior = Solver.builder().presolve(true).algorithm(Algorithm.INTERIOR).build();
    System.out.println(interior.solve(Generators.assignment(100, 1)).status());
    System.out.println(
        Explanation.of(model, List.of(Solver.create()))
            .render(Explanation.Format.TEXT)
            .contains("12"));
  }
}

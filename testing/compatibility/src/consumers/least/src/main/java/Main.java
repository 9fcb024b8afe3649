import java.util.List;
import org.pivotlab.core.Algorithm;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.solver.Solver;

public class Main {
  public static void main(String[] args) {
    var lp = LinearProgram.builder();
    var x = lp.variables(2, 0, 3);
    lp.maximize().add(new double[] {3, 2}, x);
    lp.constraint().add(new double[] {1, 1}, x).atMost(4);
    System.out.println(Solver.create().solve(lp.build()).objective());
    for (var asking :
        List.of(Solver.builder().presolve(true), Solver.builder().algorithm(Algorithm.INTERIOR))) {
      try {
        asking.build();
      } catch (IllegalArgumentException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}

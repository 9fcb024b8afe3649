package org.pivotlab.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pivotlab.algebra.internal.IndexedVector;
import org.pivotlab.algebra.internal.SparseAlgebra;
import org.pivotlab.algebra.internal.WorkingMatrix;
import org.pivotlab.core.BasisStatus;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.core.internal.model.Statuses;
import org.pivotlab.core.internal.solve.WorkLimit;
import org.pivotlab.io.ModelFiles;
import org.pivotlab.solver.Solver;

/** The factorisation, FTRAN, and BTRAN with the pivot row, on a model's optimal basis. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter and calls the set-up.
public class LuKernels {
  /** A model under the folder that the property {@code pivotlab.data} names. */
  @Param({"netlib/25fv47.mps.gz", "netlib/pilot.mps.gz", "kennington/ken-11.mps.gz"})
  public String model;

  private SparseAlgebra algebra;
  private int[] basic;
  private IndexedVector vector;
  private IndexedVector row;
  private int next;

  /** Solves the model and factorises its basis. */
  @Setup
  public void prepare() throws IOException {
    LinearProgram program =
        ModelFiles.read(
            Path.of(System.getProperty("pivotlab.data", "../shared/data")).resolve(model));
    BasisStatus[] statuses = Statuses.of(Solver.create().solve(program).basis());
    basic =
        IntStream.range(0, statuses.length).filter(j -> statuses[j] == BasisStatus.BASIC).toArray();
    algebra = new SparseAlgebra(WorkingMatrix.of(program.matrix(), true), new WorkLimit(null));
    algebra.factorize(basic);
    vector = new IndexedVector(basic.length);
    row = new IndexedVector(statuses.length);
  }

  /** A fresh factorisation. */
  @Benchmark
  public int factorize() {
    return algebra.factorize(basic);
  }

  /** The dictionary column of each variable in turn. */
  @Benchmark
  public int column() {
    next = (next + 1) % row.values.length;
    algebra.column(next, vector);
    return vector.count;
  }

  /** The dictionary row of each position in turn. */
  @Benchmark
  public int pivotRow() {
    next = (next + 1) % basic.length;
    algebra.inverseRow(next, vector);
    algebra.pivotRow(next, vector, row);
    return row.count;
  }
}

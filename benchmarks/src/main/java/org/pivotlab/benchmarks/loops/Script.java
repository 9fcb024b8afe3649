package org.pivotlab.benchmarks.loops;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs a loop on CLP and remembers it, as one list of steps for each solve. */
final class Script implements EditedLp {
  final String name;

  /** Whether the dual simplex is the faster one for that peer on this loop. */
  final boolean clpDual;

  final boolean glopDual;
  final PeerLp live;
  final List<List<Consumer<EditedLp>>> rounds = new ArrayList<>();
  final List<Double> optima = new ArrayList<>();
  List<Consumer<EditedLp>> round = new ArrayList<>();

  Script(String name, boolean clpDual, boolean glopDual) {
    this.name = name;
    this.clpDual = clpDual;
    this.glopDual = glopDual;
    live = new PeerLp("CLP", clpDual);
  }

  void step(Consumer<EditedLp> step) {
    round.add(step);
    step.accept(live);
  }

  @Override
  public void addColumn(double cost, double lower, double upper, int[] at, double[] entries) {
    step(lp -> lp.addColumn(cost, lower, upper, at, entries));
  }

  @Override
  public void addRow(double lower, double upper, int[] at, double[] entries) {
    step(lp -> lp.addRow(lower, upper, at, entries));
  }

  @Override
  public void dropRows(int[] at) {
    step(lp -> lp.dropRows(at));
  }

  @Override
  public void cost(int j, double cost) {
    step(lp -> lp.cost(j, cost));
  }

  @Override
  public void columnBounds(int j, double lower, double upper) {
    step(lp -> lp.columnBounds(j, lower, upper));
  }

  @Override
  public void rowBounds(int i, double lower, double upper) {
    step(lp -> lp.rowBounds(i, lower, upper));
  }

  @Override
  public void entry(int i, int j, double value) {
    step(lp -> lp.entry(i, j, value));
  }

  @Override
  public void save(int slot) {
    step(lp -> lp.save(slot));
  }

  @Override
  public void restore(int slot) {
    step(lp -> lp.restore(slot));
  }

  @Override
  public void forget() {
    step(EditedLp::forget);
  }

  @Override
  public double[] values() {
    round.add(EditedLp::values);
    return live.values();
  }

  @Override
  public double[] duals() {
    round.add(EditedLp::duals);
    return live.duals();
  }

  @Override
  public long pivots() {
    return 0;
  }

  @Override
  public double solve() {
    rounds.add(round);
    round = new ArrayList<>();
    optima.add(live.solve());
    return optima.get(optima.size() - 1);
  }
}

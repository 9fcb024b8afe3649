package org.pivotlab.examples;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;

/** Runs one example by name. */
public final class Main {
  private static final String USAGE =
      """
      usage: examples/run EXAMPLE
        own-rule                       a pricing rule with state, beside the standard ones
        look-ahead                     a solve driven from outside, trying pivots on copies
        branch-and-bound               re-solves by DP1 and by the dual simplex
        cutting-stock                  column generation
        gomory-cuts                    cutting planes from rows of the tableau
        what-if                        ranges, a parametric curve and a conflict
        production-plan                expressions, keyed variables and ranked objectives
        benders                        Benders decomposition, with Farkas vectors
        dantzig-wolfe                  Dantzig-Wolfe decomposition, with rays
        paper-random [SAMPLE]          the paper's tables 1 and 2, with 250 models of each kind
        paper-netlib FOLDER            the paper's table 3
        paper-operations [FOLDER]      the paper's figures 1 to 3, as SVG files
        dual-dp1                       dual against primal DP1 as n - m grows
        shoot-out MODELS [FOLDER]      a study of every pricing rule""";

  private Main() {}

  /** The command line; see the usage text. */
  public static void main(String[] args) throws InterruptedException {
    try {
      switch (args.length == 0 ? "" : args[0]) {
        case "own-rule" -> LeastRecentlyEntered.compare();
        case "look-ahead" -> LookAhead.compare();
        case "branch-and-bound" -> BranchAndBound.compare();
        case "cutting-stock" -> CuttingStock.print();
        case "gomory-cuts" -> GomoryCuts.print();
        case "production-plan" -> ProductionPlan.print();
        case "benders" -> Benders.print();
        case "dantzig-wolfe" -> DantzigWolfe.print();
        case "what-if" -> WhatIf.print();
        case "paper-random" -> PaperRandom.print(args.length > 1 ? Integer.parseInt(args[1]) : 250);
        case "paper-netlib" -> PaperNetlib.print(required(args));
        case "paper-operations" ->
            PaperOperations.print(Path.of(args.length > 1 ? args[1] : "."), 50);
        case "dual-dp1" -> DualAgainstPrimal.print(50);
        case "shoot-out" ->
            ShootOut.print(required(args), Path.of(args.length > 2 ? args[2] : "shoot-out"));
        default -> throw new IllegalArgumentException(USAGE);
      }
    } catch (IllegalArgumentException | IOException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static Path required(String[] args) {
    checkArgument(args.length > 1, "%s", USAGE);
    return Path.of(args[1]);
  }

  @com.google.errorprone.annotations.FormatMethod
  static void print(String format, Object... values) {
    System.out.print(String.format(Locale.ROOT, format, values));
  }
}

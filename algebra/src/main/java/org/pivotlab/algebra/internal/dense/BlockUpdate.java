package org.pivotlab.algebra.internal.dense;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The update {@code T -= S F} of some target columns by some source columns, in which a dense
 * factorisation spends its time. The caller {@linkplain #addTarget lists} the targets, sets their
 * {@linkplain #setFactor factors}, and calls {@link #subtract}. Each thread needs its own.
 */
public final class BlockUpdate {
  /**
   * The most sources, and the most targets. So many sources of one tile fit in the first-level
   * cache.
   */
  public static final int WIDEST = 96;

  /**
   * The Vector API is slow until it is compiled, which takes about as long as so many
   * multiplications.
   */
  public static final double WORTH_COMPILING = 2e9;

  /** With fewer sources or targets, packing them costs more than the tile gains. */
  private static final int LEAST_FOR_TILES = 6;

  private final @Nullable Tile tile;
  private final double[][] targets = new double[WIDEST][];
  private final int[] stops = new int[WIDEST];

  /** For each group of {@link Tile#COLUMNS} targets, their factors by source. */
  private final double[] factors = new double[WIDEST * WIDEST];

  private final double[] packed;
  private final double[][] partial;
  private double[] sums = {};
  private int count;

  private BlockUpdate(@Nullable Tile tile) {
    this.tile = tile;
    int rows = tile == null ? 0 : tile.rows();
    packed = new double[WIDEST * rows];
    partial = new double[Tile.COLUMNS][rows];
  }

  /** On the Vector API, if this JVM has it and about so many multiplications are to come. */
  public static BlockUpdate forMultiplications(double multiplications) {
    return new BlockUpdate(
        multiplications >= WORTH_COMPILING ? VectorSupport.TILE.orElse(null) : null);
  }

  public boolean isVectorized() {
    return tile != null;
  }

  public boolean isFull() {
    return count == WIDEST;
  }

  /**
   * Lists a column that is updated from the sources' rows up to a stop. No later stop may be
   * larger.
   */
  public void addTarget(double[] column, int stop) {
    targets[count] = column;
    stops[count++] = stop;
  }

  /** Of a source, counted from the first, in the last target. */
  public void setFactor(int source, double factor) {
    factors[placeOf(count - 1, source)] = factor;
  }

  private static int placeOf(int target, int source) {
    return (target & -Tile.COLUMNS) * WIDEST + source * Tile.COLUMNS + target % Tile.COLUMNS;
  }

  /**
   * Makes the update, and forgets the targets.
   *
   * @param from the first row
   * @param places by row of the sources, its place in the targets; null if that is the same
   */
  public void subtract(
      double[][] sources, int first, int depth, int from, int @Nullable [] places) {
    if (tile != null && Math.min(depth, count) >= LEAST_FOR_TILES) {
      for (int row = from; row < stops[0]; row += tile.rows()) {
        for (int k = 0; k < depth; k++) {
          System.arraycopy(
              sources[first + k],
              row,
              packed,
              k * tile.rows(),
              Math.min(tile.rows(), stops[0] - row));
        }
        subtractTiles(tile, depth, row, places);
      }
    } else {
      for (int j = 0; j < count; j++) {
        subtractPlainly(j, sources, first, depth, from, places);
      }
    }
    count = 0;
  }

  /** A tile that overhangs its targets, or must be scattered, is computed apart and then added. */
  private void subtractTiles(Tile with, int depth, int row, int @Nullable [] places) {
    for (int j = 0; j < count && row < stops[j]; j += Tile.COLUMNS) {
      if (places == null && j + Tile.COLUMNS <= count && row + with.rows() <= stops[j + 3]) {
        with.subtract(
            depth,
            packed,
            factors,
            j * WIDEST,
            targets[j],
            targets[j + 1],
            targets[j + 2],
            targets[j + 3],
            row);
        continue;
      }
      for (double[] column : partial) {
        Arrays.fill(column, 0);
      }
      with.subtract(
          depth, packed, factors, j * WIDEST, partial[0], partial[1], partial[2], partial[3], 0);
      for (int c = 0; c < Tile.COLUMNS && j + c < count; c++) {
        addPartial(
            partial[c], Math.min(with.rows(), stops[j + c] - row), targets[j + c], row, places);
      }
    }
  }

  private static void addPartial(
      double[] part, int length, double[] target, int row, int @Nullable [] places) {
    for (int r = 0; r < length; r++) {
      target[places == null ? row + r : places[row + r]] += part[r];
    }
  }

  private void subtractPlainly(
      int j, double[][] sources, int first, int depth, int from, int @Nullable [] places) {
    int stop = stops[j];
    double[] into = targets[j];
    if (places != null) {
      sums = Doubles.ensureCapacity(sums, stop, stop);
      into = sums;
      Arrays.fill(sums, from, stop, 0);
    }
    int k = first;
    int f = placeOf(j, 0);
    for (; k + 4 <= first + depth; k += 4, f += 4 * Tile.COLUMNS) {
      DenseLoops.subtractFour(
          into,
          from,
          stop,
          factors[f],
          sources[k],
          factors[f + Tile.COLUMNS],
          sources[k + 1],
          factors[f + 2 * Tile.COLUMNS],
          sources[k + 2],
          factors[f + 3 * Tile.COLUMNS],
          sources[k + 3]);
    }
    for (; k < first + depth; k++, f += Tile.COLUMNS) {
      DenseLoops.subtract(into, from, stop, factors[f], sources[k]);
    }
    for (int r = from; places != null && r < stop; r++) {
      targets[j][places[r]] += sums[r];
    }
  }
}

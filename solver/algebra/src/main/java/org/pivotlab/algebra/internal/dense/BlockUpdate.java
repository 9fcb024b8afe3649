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
   * The most sources, and the most targets. The factors of one tile fit in the first-level cache.
   */
  public static final int WIDEST = 192;

  /**
   * The Vector API is slow until it is compiled, which takes about as long as so many
   * multiplications.
   */
  public static final double WORTH_COMPILING = 2e9;

  /** With fewer sources or targets, packing them costs more than the tile gains. */
  private static final int LEAST_FOR_TILES = 4;

  /** The rows that are packed at a time. With every source, they fit in the second-level cache. */
  private static final int PACKED_ROWS = 128;

  private final @Nullable Tile tile;
  private final double[][] targets = new double[WIDEST][];
  private final int[] stops = new int[WIDEST];

  /** For each group of {@link Tile#COLUMNS} targets, their factors by source. */
  private double[] factors = {};

  private final double[] packed;
  private final double[][] partial;
  private double[] sums = {};
  private int count;

  private BlockUpdate(@Nullable Tile tile) {
    this.tile = tile;
    packed = new double[tile == null ? 0 : WIDEST * PACKED_ROWS];
    partial = new double[Tile.COLUMNS][tile == null ? 0 : tile.rows()];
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
    factors =
        Doubles.ensureCapacity(
            factors, placeOf(count | (Tile.COLUMNS - 1), WIDEST - 1) + 1, factors.length);
    targets[count] = column;
    stops[count++] = stop;
  }

  /** Of a source, counted from the first, in the last target. */
  public void setFactor(int source, double factor) {
    factors[placeOf(count - 1, source)] = factor;
  }

  /**
   * Sets every factor, to a multiple of its source's own entry in the last row that its target has.
   *
   * @param multiples numbered as the sources are
   */
  public void setFactors(double[][] sources, int first, int depth, double[] multiples) {
    for (int k = 0; k < depth; k++) {
      double[] source = sources[first + k];
      double multiple = multiples[first + k];
      for (int j = 0; j < count; j++) {
        factors[placeOf(j, k)] = multiple * source[stops[j] - 1];
      }
    }
  }

  private static int placeOf(int target, int source) {
    return (target & -Tile.COLUMNS) * WIDEST
        + source * Tile.COLUMNS
        + (target & (Tile.COLUMNS - 1));
  }

  /**
   * Makes the update, and forgets the targets.
   *
   * @param from the first row
   * @param places by row of the sources, its place in the targets, in rising order if there are
   *     several; null if that is the same
   */
  public void subtract(
      double[][] sources, int first, int depth, int from, int @Nullable [] places) {
    if (tile != null && Math.min(depth, count) >= LEAST_FOR_TILES) {
      for (int row = from; row < stops[0]; row += PACKED_ROWS) {
        pack(tile, sources, first, depth, row);
        for (int j = 0; j < count && row < stops[j]; j += Tile.COLUMNS) {
          subtractTiles(tile, depth, j, row, places);
        }
      }
    } else {
      for (int j = 0; j < count; j++) {
        subtractPlainly(j, sources, first, depth, from, places);
      }
    }
    count = 0;
  }

  /** Each tile gets its rows of all the sources side by side. */
  private void pack(Tile with, double[][] sources, int first, int depth, int row) {
    int height = with.rows();
    int length = Math.min(PACKED_ROWS, stops[0] - row);
    int whole = length / height;
    for (int k = 0; k < depth; k++) {
      double[] source = sources[first + k];
      with.pack(source, row, whole, packed, k * height, depth * height);
      for (int r = whole * height, at = r * depth + k * height; r < length; r++) {
        packed[at++] = source[row + r];
      }
    }
  }

  /**
   * Goes down one group of targets, so that the processor can fetch them ahead. A tile that
   * overhangs them, or whose places have gaps, is computed apart and then added.
   */
  private void subtractTiles(Tile with, int depth, int j, int from, int @Nullable [] places) {
    int height = with.rows();
    int stopOfAll = j + Tile.COLUMNS <= count ? stops[j + Tile.COLUMNS - 1] : 0;
    for (int row = from, stop = Math.min(stops[j], from + PACKED_ROWS); row < stop; row += height) {
      int source = (row - from) * depth;
      if (row + height <= stopOfAll
          && (places == null || places[row + height - 1] - places[row] == height - 1)) {
        int at = places == null ? row : places[row];
        with.subtract(depth, packed, source, factors, j * WIDEST, targets, j, at);
      } else {
        with.subtract(depth, packed, source, factors, j * WIDEST, partial, 0, 0);
        for (int c = 0; c < Tile.COLUMNS; c++) {
          addPartial(partial[c], j + c, row, places);
        }
      }
    }
  }

  /** Leaves the part zero. */
  private void addPartial(double[] part, int j, int row, int @Nullable [] places) {
    double[] target = targets[j];
    int length = j < count ? stops[j] - row : 0;
    for (int r = 0; r < part.length; r++) {
      if (r < length) {
        target[places == null ? row + r : places[row + r]] += part[r];
      }
      part[r] = 0;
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

package org.pivotlab.io.internal.zstd;

import com.google.common.base.Splitter;
import com.google.common.primitives.ImmutableIntArray;
import java.util.stream.IntStream;

/**
 * The three numbers of a sequence. Each is written as a code, which gives a base, and some further
 * bits.
 */
enum SequenceCodes {
  LITERAL_LENGTH(
      9,
      0,
      16,
      ImmutableIntArray.copyOf(
          new int[] {1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16}),
      6,
      "4 3 2x11 1x3 2x9 3 2 1x5 -1x4"),
  OFFSET(8, 1, 1, ImmutableIntArray.copyOf(IntStream.range(1, 31)), 5, "1x6 2x3 1x15 -1x5"),
  MATCH_LENGTH(
      9,
      3,
      32,
      ImmutableIntArray.copyOf(
          new int[] {1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16}),
      6,
      "1 4 3 2x6 1x37 -1x7");

  final int mostLog;
  final ImmutableIntArray furtherBits;
  final ImmutableIntArray base;
  private final int defaultLog;
  private final String defaultCounts;

  /** The default counts are written with {@code x} and the length of a run. */
  SequenceCodes(
      int mostLog,
      int least,
      int codesWithoutBits,
      ImmutableIntArray bits,
      int defaultLog,
      String defaultCounts) {
    this.mostLog = mostLog;
    this.defaultLog = defaultLog;
    this.defaultCounts = defaultCounts;
    furtherBits =
        ImmutableIntArray.builder().addAll(new int[codesWithoutBits]).addAll(bits).build();
    ImmutableIntArray.Builder bases = ImmutableIntArray.builder();
    for (int code = 0, next = least;
        code < furtherBits.length();
        next += 1 << furtherBits.get(code++)) {
      bases.add(next);
    }
    base = bases.build();
  }

  FseTable defaultTable() {
    return new FseTable(
        defaultLog,
        Splitter.on(' ')
            .splitToStream(defaultCounts)
            .map(run -> Splitter.on('x').splitToList(run + "x1"))
            .flatMapToInt(
                run ->
                    IntStream.generate(() -> Integer.parseInt(run.get(0)))
                        .limit(Integer.parseInt(run.get(1))))
            .toArray());
  }

  int read(int code, BackwardBits in) {
    return base.get(code) + in.read(furtherBits.get(code));
  }

  int codeOf(int value) {
    int code = base.length() - 1;
    while (base.get(code) > value) {
      code--;
    }
    return code;
  }
}

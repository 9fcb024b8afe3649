package org.pivotlab.algebra.internal.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.primitives.Bytes;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pivotlab.core.internal.solve.WorkLimit;

class OrderSearchTest {
  private static int[][] cube(int side) {
    return IntStream.range(0, side * side * side)
        .mapToObj(
            node ->
                IntStream.of(1, side, side * side)
                    .flatMap(
                        stride ->
                            IntStream.of(-1, 1)
                                .filter(
                                    way ->
                                        node / stride % side + way >= 0
                                            && node / stride % side + way < side)
                                .map(way -> node + way * stride))
                    .toArray())
        .toArray(int[][]::new);
  }

  @Test
  void aSeparatorOfACubeIsNoHeavierThanAPlaneAndLeavesNoEdgeBetweenItsSides() {
    int[][] cube = cube(16);

    byte[] side = Separator.of(Graph.of(cube), new SplittableRandom(3), new WorkLimit(null));

    for (int i = 0; i < cube.length; i++) {
      for (int j : cube[i]) {
        assertThat(side[i] + side[j]).isNotEqualTo(1);
      }
    }
    assertThat(Collections.frequency(Bytes.asList(side), Separator.BETWEEN))
        .isLessThanOrEqualTo(16 * 16);
    assertThat(Collections.frequency(Bytes.asList(side), (byte) 0))
        .isBetween(cube.length / 4, cube.length * 2 / 3);
  }

  @Test
  void dissectionBeatsMinimumFillOnACube() {
    int[][] cube = cube(32);
    MinimumFill alone = new MinimumFill(cube, new int[cube.length], new WorkLimit(null));
    OrderSearch search =
        new OrderSearch(cube, (multiplications, entries) -> multiplications, new WorkLimit(null));

    while (alone.step()) {}
    while (search.step()) {}

    assertThat(Arrays.stream(search.order()).sorted().toArray())
        .isEqualTo(IntStream.range(0, cube.length).toArray());
    assertThat(search.multiplications()).isLessThan(0.9 * alone.multiplications());
  }
}

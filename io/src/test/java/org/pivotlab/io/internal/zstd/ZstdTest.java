package org.pivotlab.io.internal.zstd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Against the reference library. */
class ZstdTest {
  private static byte[] sample(int seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (int lines = (int) Math.pow(40_000, random.nextDouble()) - 1; lines > 0; lines--) {
      text.append(
          switch (random.nextInt(seed % 4 + 1)) {
            case 0 ->
                "    x"
                    + lines / 3
                    + "  r"
                    + random.nextInt(900)
                    + "  "
                    + random.nextInt(20)
                    + "\n";
            case 1 -> random.nextGaussian() + "\n";
            case 2 -> " ".repeat(random.nextInt(seed % 8 == 2 ? 3000 : 30));
            default -> Character.toString(random.nextInt(256));
          });
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] unpack(byte[] packed) throws IOException {
    return new ZstdInput(new ByteArrayInputStream(packed), 1 << 30).readAllBytes();
  }

  private static byte[] packedByReference(byte[] bytes, int level) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (var out =
        new com.github.luben.zstd.ZstdOutputStream(packed, level)
            .setChecksum(true)
            .setLong(level == 3 ? 27 : 0)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void itReadsEveryLevelAndSeveralFrames() throws IOException {
    for (int seed = 0; seed < 120; seed++) {
      byte[] bytes = sample(seed);
      byte[] frames =
          com.google.common.primitives.Bytes.concat(
              packedByReference(bytes, seed % 19 - 3),
              com.github.luben.zstd.Zstd.compress(bytes, 1 + seed % 9));
      assertThat(
              Arrays.equals(
                  unpack(frames), com.google.common.primitives.Bytes.concat(bytes, bytes)))
          .as("seed %s", seed)
          .isTrue();
    }
  }

  @Test
  void theReferenceReadsWhatItWrites() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      byte[] bytes = sample(seed);
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new ZstdOutput(packed)) {
        out.write(bytes);
      }
      assertThat(
              Arrays.equals(
                  new com.github.luben.zstd.ZstdInputStream(
                          new ByteArrayInputStream(packed.toByteArray()))
                      .readAllBytes(),
                  bytes))
          .as("seed %s", seed)
          .isTrue();
      assertThat(packed.size())
          .isLessThan(seed % 4 == 0 ? 200 + bytes.length * 2 / 3 : 200 + bytes.length);
    }
  }

  @Test
  void damageIsNeverPassedOn() throws IOException {
    byte[] bytes =
        Arrays.copyOf(
            IntStream.range(0, 900)
                .mapToObj(k -> "x" + k * k % 977)
                .collect(joining(" "))
                .getBytes(UTF_8),
            4000);
    byte[] packed = packedByReference(bytes, 9);
    int refused = 0;
    for (int bit = 0; bit < 8 * packed.length; bit += 3) {
      byte[] damaged = packed.clone();
      damaged[bit / 8] ^= (byte) (1 << bit % 8);
      try {
        assertThat(unpack(damaged)).isEqualTo(bytes);
      } catch (IOException expected) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(2 * packed.length);
  }
}

package org.pivotlab.io.internal.zstd;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The checksum of a frame, with a seed of zero. */
final class XxHash64 {
  private static final long P1 = 0x9E3779B185EBCA87L;
  private static final long P2 = 0xC2B2AE3D27D4EB4FL;
  private static final long P3 = 0x165667B19E3779F9L;
  private static final long P4 = 0x85EBCA77C2B2AE63L;
  private static final long P5 = 0x27D4EB2F165667C5L;

  @SuppressWarnings("ConstantOverflow") // The arithmetic is modulo 2^64.
  private final long[] lanes = {P1 + P2, P2, 0, -P1};

  private final ByteBuffer stripe = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN);
  private long length;

  void update(byte[] bytes, int from, int stop) {
    length += stop - from;
    for (int p = from; p < stop; ) {
      int count = Math.min(stripe.remaining(), stop - p);
      stripe.put(bytes, p, count);
      p += count;
      if (!stripe.hasRemaining()) {
        for (int k = 0; k < lanes.length; k++) {
          lanes[k] = round(lanes[k], stripe.getLong(8 * k));
        }
        stripe.clear();
      }
    }
  }

  private static long round(long lane, long input) {
    return Long.rotateLeft(lane + input * P2, 31) * P1;
  }

  /** The low half, which is what a frame holds. */
  int finish() {
    long hash = P5;
    if (length >= 32) {
      hash =
          Long.rotateLeft(lanes[0], 1)
              + Long.rotateLeft(lanes[1], 7)
              + Long.rotateLeft(lanes[2], 12)
              + Long.rotateLeft(lanes[3], 18);
      for (long lane : lanes) {
        hash = (hash ^ round(0, lane)) * P1 + P4;
      }
    }
    hash += length;
    stripe.flip();
    while (stripe.remaining() >= 8) {
      hash = Long.rotateLeft(hash ^ round(0, stripe.getLong()), 27) * P1 + P4;
    }
    if (stripe.remaining() >= 4) {
      hash = Long.rotateLeft(hash ^ (stripe.getInt() & 0xFFFFFFFFL) * P1, 23) * P2 + P3;
    }
    while (stripe.hasRemaining()) {
      hash = Long.rotateLeft(hash ^ (stripe.get() & 0xFF) * P5, 11) * P1;
    }
    hash = (hash ^ hash >>> 33) * P2;
    hash = (hash ^ hash >>> 29) * P3;
    return (int) (hash ^ hash >>> 32);
  }
}

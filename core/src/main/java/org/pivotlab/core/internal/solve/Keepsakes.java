package org.pivotlab.core.internal.solve;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;

/**
 * What the engine keeps with a {@link Basis} for the re-solves from it. A program may hold many
 * bases, so a keepsake goes when memory runs short, or with its basis.
 */
public final class Keepsakes {
  private static final Map<Basis, Object> KEPT =
      com.google.common.cache.CacheBuilder.newBuilder()
          .weakKeys()
          .softValues()
          .<Basis, Object>build()
          .asMap();

  private Keepsakes() {}

  public static void keep(Basis basis, Object keepsake) {
    KEPT.put(basis, keepsake);
  }

  public static @Nullable Object of(Basis basis) {
    return KEPT.get(basis);
  }
}

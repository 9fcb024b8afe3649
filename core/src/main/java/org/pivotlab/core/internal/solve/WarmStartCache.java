package org.pivotlab.core.internal.solve;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.Basis;

/**
 * What the engine keeps with a {@link Basis} for the re-solves from it. A program may hold many
 * bases, so it goes when memory runs short, or with its basis.
 *
 * <p>The basis itself holds it. In a weak map it would outlive the basis by one collection, which
 * would copy every factor of a dive.
 */
public final class WarmStartCache {
  private static volatile @Nullable Function<Basis, WarmStartCache> finder;

  private volatile @Nullable SoftReference<Object> kept;

  /** Called once by {@link Basis}, so that it needs no public method for this. */
  public static void findWith(Function<Basis, WarmStartCache> field) {
    finder = field;
  }

  public static void keep(Basis basis, Object state) {
    requireNonNull(finder).apply(basis).kept = new SoftReference<>(state);
  }

  public static @Nullable Object of(Basis basis) {
    SoftReference<Object> kept = requireNonNull(finder).apply(basis).kept;
    return kept == null ? null : kept.get();
  }
}

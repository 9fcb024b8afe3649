package org.pivotlab.algebra.internal.dense;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Optional;

/** Finds out, when first asked, whether this JVM can run the {@link Tile}. */
final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";

  /**
   * Empty unless the module is there, the optimising compiler is on, and the processor has fused
   * multiply-add and vectors of four doubles.
   */
  static final Optional<Tile> TILE = load();

  private VectorSupport() {}

  private static Optional<Tile> load() {
    try {
      VectorSupport.class.getModule().addReads(vectorModule());
      Tile tile =
          Class.forName(Tile.class.getPackageName() + ".VectorTile")
              .asSubclass(Tile.class)
              .getDeclaredConstructor()
              .newInstance();
      return Optional.of(tile).filter(unused -> tile.rows() >= 8 && compilesVectors());
    } catch (ReflectiveOperationException | LinkageError | RuntimeException absent) {
      return Optional.empty();
    }
  }

  /**
   * A library's user adds the module with {@code --add-modules}. That prints a warning and slows
   * the start, so our own jars export the JDK's module loader to this class instead.
   */
  private static Module vectorModule() throws ReflectiveOperationException {
    Optional<Module> added = ModuleLayer.boot().findModule(MODULE);
    return added.isPresent()
        ? added.get()
        : (Module)
            Class.forName("jdk.internal.module.Modules")
                .getMethod("loadModule", String.class)
                .invoke(null, MODULE);
  }

  /**
   * Otherwise each vector would be an object, or each product would be computed in {@code
   * BigDecimal}.
   */
  private static boolean compilesVectors() {
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return Map.of("UseFMA", "true", "UseCompiler", "true", "TieredStopAtLevel", "4")
        .entrySet()
        .stream()
        .allMatch(option -> jvm.getVMOption(option.getKey()).getValue().equals(option.getValue()));
  }
}

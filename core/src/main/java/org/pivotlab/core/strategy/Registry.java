package org.pivotlab.core.strategy;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.pivotlab.core.internal.solve.Choice;

/** The strategies that a class loader provides, of any kind. Thread-safe. */
public final class Registry {
  private static final Registry STANDARD =
      new Registry(requireNonNull(Registry.class.getClassLoader()), List.of());

  private final ClassLoader loader;
  private final List<StrategyFactory<?>> compiled;
  private final Map<Class<?>, ImmutableList<?>> loaded = new HashMap<>();

  private Registry(ClassLoader loader, List<StrategyFactory<?>> compiled) {
    this.compiled = compiled;
    this.loader = loader;
  }

  /**
   * The strategies on the class path: that of the thread's context class loader if it has this
   * Pivotlab, and else the one that Pivotlab was loaded from.
   */
  public static Registry standard() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context == null || context.equals(STANDARD.loader)
        ? STANDARD
        : OfContext.REGISTRIES.getUnchecked(context);
  }

  /** A registry holds its loader, so the values must be able to go too. */
  private static final class OfContext {
    static final LoadingCache<ClassLoader, Registry> REGISTRIES =
        CacheBuilder.newBuilder()
            .weakKeys()
            .softValues()
            .build(CacheLoader.from(OfContext::registryOf));

    private static Registry registryOf(ClassLoader loader) {
      try {
        return loader.loadClass(Registry.class.getName()) == Registry.class ? of(loader) : STANDARD;
      } catch (ClassNotFoundException e) {
        return STANDARD;
      }
    }
  }

  /** The strategies that the given loader sees. */
  public static Registry of(ClassLoader loader) {
    return new Registry(loader, List.of());
  }

  /**
   * The standard strategies and those in the given jars, folders of classes or jars, Java sources
   * and folders of those. Sources are compiled in memory, and need no service file.
   *
   * @throws IllegalArgumentException if a path is missing, does not compile or declares no strategy
   */
  public static Registry withPlugins(List<Path> plugins) {
    if (plugins.isEmpty()) {
      return standard();
    }
    PluginLoader loader = new PluginLoader(plugins, standard().loader);
    return new Registry(loader, loader.compiledFactories());
  }

  /**
   * Every factory of one kind, such as {@code PricingRuleFactory.class}, sorted by name. A user's
   * takes the place of a built-in one of the same name.
   *
   * @throws StrategyException if a provider is broken, or two of the user's share a name
   */
  public <F extends StrategyFactory<?>> ImmutableList<F> all(Class<F> kind) {
    Map<String, F> byName = new TreeMap<>();
    for (F factory : provided(kind)) {
      byName.merge(factory.name(), factory, (first, second) -> isBuiltIn(first) ? second : first);
    }
    return ImmutableList.copyOf(byName.values());
  }

  /**
   * Pivotlab's own factories of one kind, also those whose name a user's has taken. The defaults
   * come from these.
   */
  public <F extends StrategyFactory<?>> ImmutableList<F> builtIn(Class<F> kind) {
    return provided(kind).stream().filter(factory -> isBuiltIn(factory)).collect(toImmutableList());
  }

  /** Whether a factory is one of Pivotlab's own. */
  public static boolean isBuiltIn(StrategyFactory<?> factory) {
    String home = factory.getClass().getPackageName();
    return home.startsWith("org.pivotlab.") && home.endsWith(".internal");
  }

  private synchronized <F extends StrategyFactory<?>> List<F> provided(Class<F> kind) {
    return loaded.computeIfAbsent(kind, unused -> load(kind)).stream().map(kind::cast).toList();
  }

  /**
   * The factory of this kind and name; an unknown name is an {@link IllegalArgumentException} that
   * lists the known ones.
   */
  public <F extends StrategyFactory<?>> F find(Class<F> kind, String name) {
    List<F> known = all(kind);
    for (F factory : known) {
      if (factory.name().equals(name)) {
        return factory;
      }
    }
    throw new IllegalArgumentException(
        "unknown "
            + Choice.noun(kind)
            + " '"
            + name
            + "'; the known ones are "
            + String.join(", ", Lists.transform(known, StrategyFactory::name)));
  }

  private <F extends StrategyFactory<?>> ImmutableList<F> load(Class<F> kind) {
    Map<String, F> byName = new TreeMap<>();
    // The kinds belong to modules above this one, so its descriptor cannot name them.
    Registry.class.getModule().addUses(kind);
    try {
      for (F factory :
          Iterables.concat(ServiceLoader.load(kind, loader), Iterables.filter(compiled, kind))) {
        F other = byName.put(factory.name() + " " + isBuiltIn(factory), factory);
        if (other != null && other.getClass() != factory.getClass()) {
          throw new StrategyException(
              "two providers of the "
                  + Choice.noun(kind)
                  + " '"
                  + factory.name()
                  + "': "
                  + other.getClass().getName()
                  + " and "
                  + factory.getClass().getName(),
              null);
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new StrategyException(
          "cannot load a "
              + Choice.noun(kind)
              + ": "
              + e.getMessage()
              + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
          e);
    }
    return ImmutableList.copyOf(byName.values());
  }
}

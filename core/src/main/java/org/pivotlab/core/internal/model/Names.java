package org.pivotlab.core.internal.model;

import static com.google.common.base.Preconditions.checkElementIndex;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pivotlab.core.LinearProgram;

/** The names of a model's rows or columns, with a look-up that is built on first use. */
public final class Names {
  private final List<String> list;
  private volatile @Nullable ImmutableList<String> immutable;
  private volatile @Nullable Map<String, Integer> indexByName;

  /** Nobody may change the list afterwards. */
  public Names(List<String> list) {
    this.list = list;
  }

  public List<String> list() {
    return list;
  }

  /** The form that users get, which is made on first use. */
  public ImmutableList<String> immutableList() {
    ImmutableList<String> made = immutable;
    if (made == null) {
      made = ImmutableList.copyOf(list);
      immutable = made;
    }
    return made;
  }

  /** The name of a column, a logical or an artificial, numbered in that order. */
  public static String ofVariable(LinearProgram model, int variable) {
    int own = model.columnCount() + model.rowCount();
    if (checkElementIndex(variable, 2 * own) >= own) {
      return "artificial " + ofVariable(model, variable - own);
    }
    return variable < model.columnCount()
        ? model.columnNames().get(variable)
        : model.rowNames().get(variable - model.columnCount());
  }

  /** The wanted name, with as many underscores as it needs to be new. It is then taken too. */
  public static String unique(String wanted, Set<String> taken) {
    String name = wanted;
    while (!taken.add(name)) {
      name += "_";
    }
    return name;
  }

  /** Returns -1 for an unknown name. */
  public int find(String name) {
    Map<String, Integer> map = indexByName;
    if (map == null) {
      map = Maps.newHashMapWithExpectedSize(list.size());
      for (int i = 0; i < list.size(); i++) {
        map.put(list.get(i), i);
      }
      indexByName = map;
    }
    return map.getOrDefault(name, -1);
  }
}

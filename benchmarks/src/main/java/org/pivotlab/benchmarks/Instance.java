package org.pivotlab.benchmarks;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pivotlab.core.LinearProgram;
import org.pivotlab.experiments.internal.plan.ModelCatalog;
import org.pivotlab.io.ModelFiles;

/** A model in memory, with a name to print. */
record Instance(String name, LinearProgram model) {
  static List<Instance> load(List<String> paths) throws IOException {
    checkArgument(!paths.isEmpty(), "name a model file or a folder of them");
    List<Instance> instances = new ArrayList<>();
    for (Map.Entry<String, Path> file :
        ModelCatalog.of(Lists.transform(paths, Path::of)).entrySet()) {
      instances.add(new Instance(file.getKey(), ModelFiles.read(file.getValue()).relaxation()));
    }
    return instances;
  }
}

package org.pivotlab.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A program may use whatever an artifact brought, so each must go on bringing it. */
class DependenciesTest {
  /** The one exception: native code that no public type mentions. */
  private static final Set<String> NATIVE = Set.of("zstd-jni");

  @ParameterizedTest
  @EnumSource(Release.class)
  void eachArtifactBringsWhatItBrought(Release release, @TempDir Path folder) throws Exception {
    release.unpack(folder);
    for (String library : release.libraries()) {
      for (Set<String> scopes : List.of(Set.of("compile"), Set.of("compile", "runtime"))) {
        assertThat(brought(Release.ROOT, library, scopes))
            .as("%s in %s", library, scopes)
            .contains("guava")
            .containsAll(Sets.difference(brought(folder, library, scopes), NATIVE));
      }
    }
  }

  @Test
  void theSolverNeedsOnlyEjmlAndGuava() throws Exception {
    assertThat(brought(Release.ROOT, "solver", Set.of("compile", "runtime")))
        .allMatch(artifact -> artifact.matches("pivotlab-.*|ejml-.*|guava"));
  }

  private static Set<String> brought(Path root, String module, Set<String> scopes)
      throws Exception {
    NodeList dependencies =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(root.resolve(module).resolve("pom.xml").toFile())
            .getElementsByTagName("dependency");
    Set<String> artifacts = new TreeSet<>();
    for (int k = 0; k < dependencies.getLength(); k++) {
      Element dependency = (Element) dependencies.item(k);
      String artifact = child(dependency, "artifactId", "");
      if (scopes.contains(child(dependency, "scope", "compile"))
          && child(dependency, "optional", "false").equals("false")) {
        artifacts.add(artifact);
        if (artifact.startsWith("pivotlab-")) {
          artifacts.addAll(brought(root, artifact.substring("pivotlab-".length()), scopes));
        }
      }
    }
    return artifacts;
  }

  private static String child(Element parent, String tag, String otherwise) {
    NodeList found = parent.getElementsByTagName(tag);
    return found.getLength() == 0 ? otherwise : found.item(0).getTextContent();
  }
}

package org.pivotlab.classroom;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.pivotlab.core.internal.text.Tables;
import org.pivotlab.explain.Tutor;

/** One offline file, with the lessons compiled to JavaScript. */
public final class ClassroomPage {
  /** In the order in which they run. */
  private static final List<String> SCRIPTS =
      List.of(
          "tutor.js",
          "examples.js",
          "links.js",
          "store.js",
          "figure.js",
          "view.js",
          "work.js",
          "dialogs.js",
          "page.js");

  private ClassroomPage() {}

  /**
   * The whole page; empty if this library was built without {@code -Pfull}, which leaves the
   * compilation out.
   */
  public static Optional<String> html() {
    return Optional.ofNullable(ClassroomPage.class.getResource("solver.js"))
        .map(
            solver ->
                resource("page.html")
                    .replace("/*STYLE*/", Tutor.style() + resource("page.css"))
                    .replace(
                        "/*SCRIPT*/",
                        SCRIPTS.stream().map(ClassroomPage::resource).collect(joining("\n")))
                    // These can stand only in strings, and would end the script's element.
                    .replace(
                        "/*SOLVER*/",
                        Tables.resource(solver)
                            .replace("</script", "<\\/script")
                            .replace("<!--", "<\\!--")));
  }

  private static String resource(String name) {
    return Tables.resource(ClassroomPage.class.getResource(name));
  }
}

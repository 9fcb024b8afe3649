package org.pivotlab.classroom;

import java.util.Optional;
import org.pivotlab.core.internal.text.Tables;
import org.pivotlab.explain.Tutor;

/** One offline file, with the solver and its explanations compiled to JavaScript. */
public final class ClassroomPage {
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
                    .replace("/*SCRIPT*/", resource("page.js"))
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

package org.pivotlab.cli.internal.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.pivotlab.io.ModelFiles;

/** The kinds of single file that the commands write, each known by how it begins. */
public enum FileKind {
  MODEL(
      "a model",
      "(?i)([*\\\\].*\n)*\\s*((min|max)(imi[sz]e|imum)?\\b|((NAME|OBJ|MIN|MAX).*\n\\s*){0,6}ROWS\n)"),
  CONFLICT("a conflict", "(NAME +|\\\\ Problem name: )" + FileKind.CONFLICT_NAME),
  BASIS("a basis", "(?i)(\\*.*\n)*(NAME.*\n\\s*(XU|XL|UL|LL|BS|ENDATA)\\b|HiGHS)"),
  SOLUTION("a solution", "kind,name,value,dual,status\n|\\{\"file\":"),
  TRACE("a trace", "iteration,phase,engine,"),
  RECORD("a record", "choice,phase,variable,name,"),
  EXPLANATION("an explanation", "(?s).{0,1000}?step by step(\n=|\n {4}|}|</title>)"),
  PAGE("the classroom page", "(?s).{0,1000}?<title>Pivotlab classroom<");

  /** How the name of a written conflict begins, which tells it from a model of the user's. */
  public static final String CONFLICT_NAME = "conflict-in-";

  /** Enough for a model's opening comments. */
  private static final int LINES = 200;

  private static final int WIDTH = 300;

  final String noun;
  private final String beginning;

  FileKind(String noun, String beginning) {
    this.noun = noun;
    this.beginning = beginning;
  }

  public boolean isKindOf(Path file) {
    try {
      return Files.isRegularFile(file)
          && Pattern.compile(beginning).matcher(ModelFiles.head(file, LINES, WIDTH)).lookingAt();
    } catch (IOException e) {
      return false;
    }
  }
}

package dev.munch.emit.java;

import java.util.ArrayList;
import java.util.List;

/** Closes up JavaPoet's lines, which it spreads more widely than a reader needs. */
final class Layout {
  private static final int WIDTH = 100;
  private static final List<String> JUMPS = List.of("return ", "return;", "throw ", "break;");
  private static final String NOTE = " // ";
  private static final String OVERRIDE = "@Override";

  private Layout() {}

  /** Folds each short Javadoc onto one line. */
  static List<String> foldJavadoc(List<String> lines) {
    List<String> folded = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String current = lines.get(i);
      if (current.endsWith("/**")
          && lines.get(i + 2).endsWith("*/")
          && lines.get(i + 1).length() + 4 <= WIDTH) {
        current += lines.get(i + 1).strip().substring(1) + " */";
        i += 2;
      }
      folded.add(current);
    }
    return folded;
  }

  /** Moves the imports from java.lang to the end of a file's heading, several to a line. */
  static List<String> packImports(List<String> heading) {
    List<String> lines = new ArrayList<>();
    List<String> implicit = new ArrayList<>();
    for (String line : heading) {
      (line.startsWith("import java.lang.") ? implicit : lines).add(line);
    }
    if (!implicit.isEmpty()) {
      if (lines.size() > 1 && lines.get(lines.size() - 2).isEmpty()) {
        lines.remove(lines.size() - 1);
      }
      lines.add("// By name, so that no class in this package takes their place.");
      lines.addAll(fill("", implicit));
      lines.add("");
    }
    return lines;
  }

  /** Closes up a class's body. Lines with {@code mark} hold the user's Java, and stay apart. */
  static List<String> closeUp(List<String> body, String mark) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      String line = body.get(i);
      String indent = line.substring(0, line.length() - line.stripLeading().length());
      if (line.endsWith(" {") && line.startsWith("public enum ", indent.length())) {
        List<String> constants = new ArrayList<>();
        do {
          constants.add(body.get(constants.isEmpty() ? ++i : (i += 2)).strip());
        } while (body.get(i).endsWith(","));
        lines.add(line);
        lines.addAll(fill(indent + "  ", constants));
        continue;
      }
      if (isShortBlock(body, i, indent, mark)) {
        line += " " + body.get(i + 1).strip() + " }";
        i += 2;
        int last = lines.size() - 1;
        if (last >= 0
            && lines.get(last).equals(indent + OVERRIDE)
            && line.length() + OVERRIDE.length() < WIDTH) {
          line = lines.remove(last) + " " + line.strip();
        }
      }
      if (isCommentedField(body, i, mark)) {
        line = body.get(++i) + NOTE + line.substring(indent.length() + 4, line.length() - 3);
      }
      if (continuesList(lines, line, indent)) {
        lines.remove(lines.size() - 1);
      }
      lines.add(line);
    }
    return lines;
  }

  /** Tells whether a guard clause or a method of one statement starts here, and fits on a line. */
  private static boolean isShortBlock(List<String> body, int at, String indent, String mark) {
    String head = body.get(at);
    if (!head.endsWith(" {") || !body.get(at + 1).endsWith(";")) {
      return false;
    }
    String statement = body.get(at + 1).strip();
    boolean isGuard =
        head.startsWith("if (", indent.length()) && JUMPS.stream().anyMatch(statement::startsWith);
    return (isGuard || (isMember(head.strip()) && head.contains("(")))
        && body.get(at + 2).equals(indent + "}")
        && !statement.contains(mark)
        && head.length() + statement.length() + 3 <= WIDTH;
  }

  /** Tells whether a private field's Javadoc starts here, which fits at the end of its line. */
  private static boolean isCommentedField(List<String> body, int at, String mark) {
    String doc = body.get(at).strip();
    if (!doc.startsWith("/** ") || !doc.endsWith(" */")) {
      return false;
    }
    String field = body.get(at + 1);
    return field.stripLeading().startsWith("private ")
        && field.endsWith(";")
        && !field.contains(mark)
        && field.length() + NOTE.length() + doc.length() - "/**  */".length() <= WIDTH;
  }

  private static boolean isField(String line) {
    return line.endsWith(";") || line.contains(";" + NOTE);
  }

  /** Tells whether a field or short method follows one of its sort, and neither has a Javadoc. */
  private static boolean continuesList(List<String> before, String line, String indent) {
    int size = before.size();
    if (size < 3 || !before.get(size - 1).isEmpty() || before.get(size - 3).endsWith("*/")) {
      return false;
    }
    String previous = before.get(size - 2);
    return isMember(line.strip())
        && previous.startsWith(indent)
        && isMember(previous.substring(indent.length()))
        && (isField(line) ? isField(previous) : line.endsWith("}") && previous.endsWith("}"));
  }

  private static boolean isMember(String text) {
    return text.startsWith("public ")
        || text.startsWith("private ")
        || text.startsWith("static ")
        || text.startsWith(OVERRIDE + " ");
  }

  /** Returns the items on as few lines as hold them. */
  private static List<String> fill(String indent, List<String> items) {
    List<String> lines = new ArrayList<>();
    for (String item : items) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + 1 + item.length() <= WIDTH) {
        lines.set(last, lines.get(last) + " " + item);
      } else {
        lines.add(indent + item);
      }
    }
    return lines;
  }
}

package dev.munch.emit.java;

import java.util.ArrayList;
import java.util.List;

/** Closes up JavaPoet's lines, which it spreads more widely than a reader needs. */
final class Layout {
  private static final int WIDTH = 100;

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

package dev.munch.emit.loop;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import java.util.List;

/**
 * Writes a switch on the local {@code tag} that calls one method for each tag. A large one is split
 * in two levels, as HotSpot never compiles a method of more than 8,000 bytes.
 */
public final class Dispatch {
  private static final int CASES = 256;

  private Dispatch() {}

  /** Adds the switch to {@code code}. The methods are private, void and without parameters. */
  public static void call(ClassBuilder out, Code code, int firstTag, List<String> methods) {
    if (methods.size() <= CASES) {
      addSwitch(code, firstTag, methods);
      return;
    }
    code.add("switch ((tag - $L) / $L) {", firstTag, CASES);
    for (int from = 0; from < methods.size(); from += CASES) {
      String part = "#dispatch" + from / CASES;
      code.add("case $L: " + part + "(tag); break;", from / CASES);
      Code body = out.code();
      addSwitch(
          body, firstTag + from, methods.subList(from, Math.min(from + CASES, methods.size())));
      out.method("private void " + part + "(int tag)", "", body);
    }
    code.add("default: throw new @AssertionError(tag);\n}");
  }

  private static void addSwitch(Code code, int firstTag, List<String> methods) {
    code.add("switch (tag) {");
    for (int i = 0; i < methods.size(); i++) {
      code.add("case $L: #" + methods.get(i) + "(); break;", firstTag + i);
    }
    code.add("default: throw new @AssertionError(tag);\n}");
  }
}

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
  private static final String SWITCH =
      "switch ($C) {\n$C\ndefault: throw new @AssertionError(tag);\n}";

  private Dispatch() {}

  /** Returns the switch. The methods are private, void and without parameters. */
  public static Code call(ClassBuilder out, int firstTag, List<String> methods) {
    return call(out, "dispatch", firstTag, methods);
  }

  /** Does the same, and calls the methods of a second level {@code name} and a number. */
  public static Code call(ClassBuilder out, String name, int firstTag, List<String> methods) {
    Code cases = new Code();
    if (methods.size() <= CASES) {
      for (int i = 0; i < methods.size(); i++) {
        cases.add("case $L: #" + methods.get(i) + "(); break;", firstTag + i);
      }
      return Code.of(SWITCH, "tag", cases);
    }
    for (int from = 0; from < methods.size(); from += CASES) {
      String part = "#" + name + from / CASES;
      cases.add("case $L: " + part + "(tag); break;", from / CASES);
      List<String> some = methods.subList(from, Math.min(from + CASES, methods.size()));
      out.method("private void " + part + "(int tag)", "", call(out, firstTag + from, some));
    }
    return Code.of(SWITCH, Code.of("(tag - $L) / $L", firstTag, CASES), cases);
  }
}

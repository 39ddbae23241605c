package dev.munch.emit.jflex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.spec.JFlexFacade.Switch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the step from one match to the next, which ends in the tag of the action to run. */
final class Stepping {
  private final Parts parts;
  private final ClassBuilder out;
  private final Buffer buffer;
  private final Counters counters;

  Stepping(Parts parts, Buffer buffer, Counters counters) {
    this.parts = parts;
    this.out = parts.out();
    this.buffer = buffer;
    this.counters = counters;
  }

  /**
   * Returns the tag for an end of input without a rule. No JFlex rule skips, so that one is free.
   */
  static int plainEnd(Parts parts) {
    return parts.tags().skip();
  }

  void addMembers() {
    List<String> thrown = new ArrayList<>(List.of(Parts.IO_EXCEPTION));
    thrown.addAll(parts.facade().ending().thrown());
    parts.add(
        out.signature("private int #nextTag()", "Finds the next match, and returns its tag."),
        thrown,
        next());
    parts.add(
        out.signature("private int #endTag()", "Notes the end of input, and returns its tag."),
        thrown,
        end());
    Code once = parts.copy(parts.facade().ending().once(), out.code());
    if (runsCodeOnce()) {
      once.addIf(parts.has(Switch.EOF_CLOSE), "yyclose();");
      parts.add(out.signature("private void #atFirstEnd()", ""), thrown, once);
    }
    if (!parts.has(Switch.STANDALONE)) {
      out.method(
          "private @String #unmatched()",
          "",
          """
          int c = @Character.codePointAt(#window, zzStartRead, #limit);
          @String shown = c > ' ' && c < 127 ? "'" + (char) c + "'" : @String.format("U+%04X", c);
          return "no rule matches " + shown + #place();
          """);
    }
  }

  private boolean runsCodeOnce() {
    return parts.has(Switch.EOF_CLOSE) || !parts.facade().ending().once().isEmpty();
  }

  private Code next() {
    Code code = out.code();
    buffer.prepare(code);
    counters.advance(code);
    code.add("zzStartRead = zzMarkedPos;");
    code.addIf(parts.users().mentions("zzCurrentPos"), "zzCurrentPos = zzMarkedPos;");
    code.add("if (zzMarkedPos >= #limit && !#fill()) {\nreturn #endTag();\n}");
    code.add(
        parts.has(Switch.STANDALONE) ? "int tag = $L;" : "return $L;",
        parts.loop().match(out.expression("(zzLexicalState >> 1)"), out.expression("zzAtBOL")));
    return code.addIf(
        parts.has(Switch.STANDALONE),
        """
        if (zzMarkedPos > zzStartRead) {
          return tag;
        }
        int width = @Character.charCount(#peek(0));
        zzMarkedPos += width;
        return #NO_MATCH;
        """);
  }

  private Code end() {
    Code code = out.code("zzAtEOF = true;");
    code.addIf(runsCodeOnce(), "if (!zzEOFDone) {\nzzEOFDone = true;\n#atFirstEnd();\n}");
    Map<Integer, List<String>> statesOfTag = new TreeMap<>();
    for (int mode = 0; mode < parts.spec().modes().size(); mode++) {
      int tag = parts.tags().atEnd(mode);
      statesOfTag
          .computeIfAbsent(
              tag == parts.tags().noMatch() ? plainEnd(parts) : tag, key -> new ArrayList<>())
          .add(parts.spec().modes().get(mode));
    }
    List<Integer> tags = new ArrayList<>(statesOfTag.keySet());
    if (tags.size() == 1) {
      return code.add("return $L;", tags.get(0));
    }
    code.add("switch (zzLexicalState) {");
    for (Map.Entry<Integer, List<String>> entry : statesOfTag.entrySet()) {
      if (!entry.getKey().equals(tags.get(0))) {
        entry.getValue().forEach(state -> code.add("case $L:", state));
        code.add("$>return $L;$<", entry.getKey());
      }
    }
    return code.add("default:\n$>return $L;$<\n}", tags.get(0));
  }
}

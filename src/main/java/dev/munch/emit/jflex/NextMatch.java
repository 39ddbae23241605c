package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.table.ActionTags;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Writes the step from one match to the next, which ends in the tag of the action to run. */
final class NextMatch extends JFlexPart {
  private final ScanLoop loop;

  NextMatch(EmitContext context, ScanLoop loop) {
    super(context, Section.TOKENS);
    this.loop = loop;
  }

  /**
   * Returns the tag for an end of input without a rule. No JFlex rule skips, so that one is free.
   */
  static int plainEnd(ActionTags tags) {
    return tags.skip();
  }

  @Override
  protected String at(Hook hook) {
    return hook == Hook.BEFORE_MATCH || hook == Hook.BLANKS_PASSED
        ? "zzStartRead = zzMarkedPos;"
            + (java.mentions("zzCurrentPos") ? "\nzzCurrentPos = zzMarkedPos;" : "")
        : "";
  }

  @Override
  protected void addMembers() {
    List<String> thrown = new ArrayList<>(List.of(IO_EXCEPTION));
    thrown.addAll(facade.ending().thrown());
    boolean runsCodeOnce = facade.has(Switch.EOF_CLOSE) || !facade.ending().once().isEmpty();
    add(
        out.signature("private int #nextTag()", "Finds the next match, and returns its tag."),
        thrown,
        next());
    add(
        out.signature("private int #endTag()", "Notes the end of input, and returns its tag."),
        thrown,
        Code.of(
            "$C\nzzAtEOF = true;\n$C\n$C",
            all(Hook.END_OF_INPUT),
            runsCodeOnce ? "if (!zzEOFDone) {\nzzEOFDone = true;\n#atFirstEnd();\n}" : "",
            endTagOfState()));
    if (runsCodeOnce) {
      Code once = copy(facade.ending().once()).add(with(Switch.EOF_CLOSE, "yyclose();"));
      add(out.signature("private void #atFirstEnd()", ""), thrown, once);
    }
    if (!facade.has(Switch.STANDALONE)) {
      out.method(
          "private @String #unmatched() throws @IOException",
          "",
          """
          int c = #peek(0);
          @String shown = c > ' ' && c < 127 ? "'" + (char) c + "'" : @String.format("U+%04X", c);
          return "no rule matches " + shown + #place();
          """);
    }
  }

  private Code next() {
    String echoes =
        """
        if (zzMarkedPos > zzStartRead) {
          return tag;
        }
        int width = @Character.charCount(#peek(0));
        zzMarkedPos += width;
        return #NO_MATCH;
        """;
    return Code.of(
        """
        $C
        if (#tokenEnd >= #limit && !#fill()) {
          return #endTag();
        }
        int tag = $C;
        $C
        $C
        """,
        all(Hook.BEFORE_MATCH),
        loop.match(modeIndex, "zzAtBOL"),
        all(Hook.AFTER_MATCH),
        facade.has(Switch.STANDALONE) ? echoes : "return tag;");
  }

  private Code endTagOfState() {
    ActionTags tags = tables.tags();
    NavigableMap<Integer, Code> labelsOfTag = new TreeMap<>();
    for (int mode = 0; mode < spec.modes().size(); mode++) {
      int tag = tags.atEnd(mode) == tags.noMatch() ? plainEnd(tags) : tags.atEnd(mode);
      labelsOfTag.computeIfAbsent(tag, key -> new Code()).add("case $L:", spec.modes().get(mode));
    }
    int first = labelsOfTag.pollFirstEntry().getKey();
    if (labelsOfTag.isEmpty()) {
      return Code.of("return $L;", first);
    }
    Code cases = new Code();
    labelsOfTag.forEach((tag, labels) -> cases.add("$C\n$>return $L;$<", labels, tag));
    return Code.of("switch (zzLexicalState) {\n$C\ndefault:\n$>return $L;$<\n}", cases, first);
  }
}

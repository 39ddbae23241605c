package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.plan.Feature;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes the private members and the loop's locals of JFlex's own class, where a spec names them.
 * Each local becomes a field that is set before the action, so a variable of the spec's own by that
 * name hides it.
 */
final class JFlexInternals extends JFlexPart {
  /** Fields that this scanner does without. */
  private static final List<String> IDLE =
      List.of(
          "int zzPushbackPos", "int zzFinalHighSurrogate", "int zzState", "char[] zzBufferArray");

  /** The codes of {@code zzScanError}, from 0. */
  private static final List<String> ERRORS =
      List.of("ZZ_UNKNOWN_ERROR", "ZZ_NO_MATCH", "ZZ_PUSHBACK_2BIG");

  private record Copy(String type, String name, String original) {}

  private final ScanLoop loop;
  private final List<Copy> copies = new ArrayList<>();
  private final List<String> replayedTags = new ArrayList<>();

  JFlexInternals(EmitContext context, ScanLoop loop) {
    super(context, Section.TOKENS);
    this.loop = loop;
    String text = has(Feature.SEQUENCE_BUFFER) ? "@CharSequence" : "char[]";
    copies.add(new Copy(text, "zzBufferL", "zzBuffer"));
    copies.add(new Copy("char[]", "zzBufferArrayL", "null"));
    copies.add(new Copy("int", "zzEndReadL", "zzEndRead"));
    copies.add(new Copy("int", "zzMarkedPosL", "zzMarkedPos"));
    copies.removeIf(copy -> !isWanted(copy.name()));
    List<Rule> actions = tables.tags().actions();
    for (int index = 0; index < actions.size(); index++) {
      JavaCode code = Objects.requireNonNull(actions.get(index).action().code());
      if (java.tokens(code).stream().anyMatch(token -> needsReplay(token.text()))) {
        replayedTags.add("tag == " + (tables.tags().firstAction() + index));
      }
    }
  }

  private boolean isWanted(String name) {
    return java.mentions(name) && !java.declaresField(name);
  }

  private boolean needsReplay(String name) {
    return (name.equals("zzInput") || name.equals("zzCurrentPosL")) && isWanted(name);
  }

  @Override
  protected String at(Hook hook) {
    List<String> lines = new ArrayList<>();
    if (hook == Hook.AFTER_MATCH && !replayedTags.isEmpty()) {
      lines.add("if (" + String.join(" || ", replayedTags) + ") {\n#replay();\n}");
    }
    if (hook == Hook.END_OF_INPUT) {
      lines.add(isWanted("zzInput") ? "zzInput = YYEOF;" : "");
      lines.add(isWanted("zzCurrentPosL") ? "zzCurrentPosL = zzMarkedPos;" : "");
    }
    if (hook == Hook.AFTER_MATCH || hook == Hook.END_OF_INPUT) {
      copies.forEach(copy -> lines.add(copy.name() + " = " + copy.original() + ";"));
    }
    if (hook == Hook.END_OF_INPUT && facade.version() == JFlexVersion.V1_5) {
      // Only in this version does an empty match come before the end of input.
      lines.add("int tag = #NEXT[" + loop.start(modeIndex, "zzAtBOL") + " + #TAG];");
      lines.add("if (tag != #NO_MATCH) {\nreturn tag;\n}");
    }
    return String.join("\n", lines);
  }

  @Override
  protected void addMembers() {
    for (String idle : IDLE) {
      addIfWanted(idle, "Only the spec's own code uses this.");
    }
    for (Copy copy : copies) {
      field(
          "private " + copy.type() + " " + copy.name(), "As JFlex's loop leaves it to an action.");
    }
    addIfWanted("int zzInput", "The last code point that the match looked at, or YYEOF.");
    addIfWanted("int zzCurrentPosL", "Where it ends in the buffer.");
    if (!replayedTags.isEmpty()) {
      addReplay();
    }
    addScanError();
  }

  private void addIfWanted(String variable, String doc) {
    if (isWanted(variable.substring(variable.indexOf(' ') + 1))) {
      field("private " + variable, doc);
    }
  }

  private void addReplay() {
    out.method(
        "private void #replay() throws @IOException",
        "Runs the DFA over the last match again, to find where it stopped.",
        """
        int state = $C;
        int ahead = zzStartRead - zzMarkedPos;
        int c;
        do {
          c = #peek(ahead);
          state = c < 0 ? #DEAD : #stepOver(state, c);
          ahead += c < 0 ? 0 : $C;
        } while (state != #DEAD && state < #FIRST_FINAL);
        $C
        $C
        """,
        loop.start(modeIndex, "zzAtBOL"),
        encoding.width("c"),
        isWanted("zzInput") ? "zzInput = @Math.max(c, YYEOF);" : "",
        isWanted("zzCurrentPosL") ? "zzCurrentPosL = zzMarkedPos + ahead;" : "");
  }

  private void addScanError() {
    for (String error : ERRORS) {
      if (isWanted(error)) {
        field("private static final int " + error + " = $L", "", ERRORS.indexOf(error));
      }
    }
    if (java.calls("zzScanError")) {
      method(
          "private void zzScanError(int code)",
          scanErrors(),
          "",
          Code.of(
              """
              @String fault = code == 1 ? "no rule matches" : code == 2 ? "cannot push back so far" : "internal error";
              throw new $L(fault + #place());
              """,
              scanError()));
    }
  }
}

package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Section;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.plan.Feature;
import dev.munch.spec.Synonyms;

/**
 * Gives a JLex spec the private members of JLex's class that it names. Most are fields of this
 * class under another name. But JLex keeps the match's end apart from where the next one starts,
 * and specs move the latter to give back text or to take more.
 */
final class JLexInternals extends JFlexPart {
  private final ScanLoop loop;
  private final boolean ownIndex = java.mentions("yy_buffer_index") || java.calls("yy_advance");

  JLexInternals(EmitContext context, ScanLoop loop) {
    super(context, Section.INPUT);
    this.loop = loop;
  }

  @Override
  protected String at(Hook hook) {
    String index =
        switch (hook) {
          case BEFORE_MATCH -> "zzMarkedPos = yy_buffer_index;";
          case AFTER_MATCH -> "yy_buffer_index = zzMarkedPos;";
          case SLIDE -> "yy_buffer_index -= dropped;";
          case RESET -> "yy_buffer_index = 0;";
          default -> "";
        };
    String rest = "";
    if (hook == Hook.BEFORE_MATCH && java.assigns("yy_reader")) {
      // JLex asks its reader again after the end, so a spec may go on with another.
      rest = "zzAtEOF = false;";
    } else if (hook == Hook.AFTER_MATCH && has(Feature.LINE_START)) {
      // Even an empty match uses up the line's start.
      rest = "zzAtBOL &= zzMarkedPos > zzStartRead;";
    } else if (hook == Hook.END_OF_INPUT && has(Feature.LINE_START)) {
      // An empty match comes before the end of input only if its rule has ^.
      rest =
          """
          int tag = #NEXT[%s + #TAG];
          zzAtBOL = false;
          if (tag != #NEXT[%<s + #TAG]) {
            return tag;
          }
          """
              .formatted(loop.start(modeIndex, "zzAtBOL"));
    }
    return (ownIndex ? index : "") + "\n" + rest;
  }

  @Override
  protected void addMembers() {
    Synonyms.JLEX_FIELDS.forEach(
        (theirs, ours) -> {
          if (java.mentions(theirs)) {
            file.rename(ours, theirs);
          }
        });
    if (ownIndex) {
      field("private int yy_buffer_index", "Where the next match starts.");
    }
    if (java.mentions("YY_EOF") || java.calls("yy_advance")) {
      // In JLex too, it is one of the numbers that follow the character set.
      field("private static final int YY_EOF = 0x10001", "No char: the input's end.");
    }
    if (java.calls("yy_advance")) {
      method(
          "private int yy_advance() throws @IOException",
          "Takes one more char of the input, which does not become part of the matched text.",
          "return yy_buffer_index < zzEndRead || #fill() ? zzBuffer[yy_buffer_index++] : YY_EOF;");
    }
    addErrors();
  }

  private void addErrors() {
    if (java.mentions("YY_E_INTERNAL")) {
      field("private static final int YY_E_INTERNAL = 0", "");
    }
    if (java.mentions("YY_E_MATCH")) {
      field("private static final int YY_E_MATCH = 1", "");
    }
    if (java.calls("yy_error")) {
      method(
          "private void yy_error(int code, boolean fatal)",
          "",
          """
          @String fault = (code == 1 ? "no rule matches" : "internal error") + #place();
          @System.out.println(fault);
          if (fatal) {
            throw new @Error(fault);
          }
          """);
    }
  }
}

package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;

/** Keeps where a rule's own match starts, which is after the token's start if text is held. */
final class MatchStart extends Part {
  MatchStart(EmitContext context) {
    super(context, Section.ACTIONS);
  }

  /** Returns the field that holds it, given whether the plan has {@link Feature#MATCH_START}. */
  static String field(boolean kept) {
    return kept ? "#matchStart" : "#tokenStart";
  }

  @Override
  protected void addMembers() {
    out.field("private int #matchStart", "Where the rule's own match starts, after any held text.");
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case SLIDE -> "#matchStart -= dropped;";
      case BEFORE_MATCH, BLANKS_PASSED, BYTE_ORDER_MARK -> "#matchStart = #tokenEnd;";
      default -> "";
    };
  }
}

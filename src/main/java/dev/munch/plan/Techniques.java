package dev.munch.plan;

import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import dev.munch.table.TransitionTable;

/** Chooses the techniques that suit a spec's DFA and features. */
final class Techniques {
  private Techniques() {}

  static void decide(Spec spec, ScanTables tables, InputEncoding encoding, Decisions plan) {
    TransitionTable dfa = tables.transitions();
    JavaOutline java = spec.java();
    plan.choose(Technique.SENTINEL)
        .unless(Feature.FOREIGN_BUFFER)
        .because("only the scanner writes to its window");
    boolean manyClasses = !dfa.columnsFitByte();
    plan.choose(Technique.PADDED_TABLE)
        .unless(manyClasses || !dfa.statesFitChar(), "the table is large")
        .because("the table is small");
    plan.choose(Technique.SHAPES)
        .unless(manyClasses, "there are more than 255 classes")
        .because("most tokens have a simple shape");
    plan.choose(Technique.BLANK_LOOP)
        .unless(!plan.has(Technique.SHAPES), "it is a part of shapes")
        .unless(tables.blank().isEmpty(), "no rule just skips runs of blanks")
        .unless(Feature.TRACE, Feature.LINE_START, Feature.MAIN_METHOD, Feature.ELSE_RULES)
        .because("a rule just skips runs of blanks");
    plan.choose(Technique.RUN_LOOPS)
        .unless(manyClasses, "there are more than 255 classes")
        .unless(!dfa.hasRuns(), "no state loops on most text")
        .because("a state loops on most text");
    plan.choose(Technique.INLINE_DECODING)
        .unless(encoding != InputEncoding.UTF_8, "the input is not UTF-8")
        .unless(Feature.RESTART)
        .because("text in other scripts would take the slow path");
    plan.choose(Technique.WORD_SEARCH)
        .unless(encoding != InputEncoding.UTF_8, "the input is not UTF-8")
        .unless(!plan.has(Technique.SENTINEL), "there is no sentinel")
        .unless(!plan.has(Technique.RUN_LOOPS), "it is a part of run loops")
        .unless(dfa.stops(1).isEmpty(), "no state has few ways out")
        .because("a state has few ways out");
    plan.choose(Technique.FAILURE_MEMO)
        .unless(!tables.overshoots(), "no attempt can fail far past a token")
        .unless(
            plan.has(Feature.EMPTY_MATCHES) && java.storesInto("zzBuffer"),
            "the spec's Java may write into zzBuffer")
        .because("an attempt can fail any distance past a token");
    if (spec.facade() instanceof JFlexFacade jflex) {
      plan.choose(Technique.LINE_END_FLAG)
          .unless(
              !jflex.has(JFlexFacade.Switch.LINE) && !jflex.has(JFlexFacade.Switch.COLUMN),
              "no %line or %column")
          .unless(Feature.FOREIGN_BUFFER, Feature.STREAM_STACK)
          .unless(
              java.mentions("zzMarkedPos") || java.mentions("zzStartRead"),
              "the spec's Java may move the token's bounds over any text")
          .because("most rules cannot match a line end");
    } else {
      plan.choose(Technique.BULK_LINE_COUNT).because("a stream's text cannot be read again");
    }
  }
}

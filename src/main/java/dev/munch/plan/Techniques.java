package dev.munch.plan;

import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.LexFacade;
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
    plan.choose(Technique.MASKED_INDEX)
        .unless(!dfa.isSmall(), "the table has more than 65,536 cells")
        .because("the table is small");
    plan.choose(Technique.INLINE_SKIP)
        .unless(Feature.EMPTY_MATCHES, Feature.TRACE, Feature.HELD_TEXT)
        .unless(Feature.GIVE_BACK, Feature.LINE_START)
        .because("nothing happens between a skipped match and the next");
    boolean shared =
        plan.has(Feature.EMPTY_MATCHES)
            && !plan.has(Feature.SEQUENCE_BUFFER)
            && java.mentions("zzBuffer");
    plan.choose(Technique.BATCHES)
        .unless(Feature.SEQUENCE_BUFFER, Feature.FOREIGN_BUFFER, Feature.TRACE, Feature.RESTART)
        .unless(shared, "the spec's Java names zzBuffer")
        .unless(!dfa.hasOneStart(), "there are several start states")
        .unless(!dfa.isSmall() || tables.tags().end() > 1 << 14, "the table is large")
        .unless(spec.facade() instanceof LexFacade lex && lex.maxToken() < 4096, "%max-token")
        .because("there is one start state");
    plan.choose(Technique.WORD_SEARCH)
        .unless(encoding != InputEncoding.UTF_8, "the window holds chars")
        .unless(!plan.has(Technique.SENTINEL), "there is no sentinel")
        .unless(dfa.stops(1).isEmpty(), "no state has few ways out")
        .because("a state has few ways out");
    plan.choose(Technique.FAILURE_MEMO)
        .unless(!tables.overshoots(), "no attempt can fail far past a token")
        .unless(Feature.FOREIGN_BUFFER)
        .unless(shared, "the spec's Java names zzBuffer")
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

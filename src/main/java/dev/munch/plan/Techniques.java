package dev.munch.plan;

import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import dev.munch.table.TransitionTable;

/** Chooses the techniques that suit a spec's DFA and features. */
final class Techniques {
  private static final String SMALL = "%optimize size";

  private Techniques() {}

  static void decide(Spec spec, ScanTables tables, InputEncoding encoding, Decisions plan) {
    TransitionTable dfa = tables.transitions();
    JavaOutline java = spec.java();
    plan.choose(Technique.SENTINEL)
        .unless(Feature.FOREIGN_BUFFER)
        .because("only the scanner writes to its window");
    boolean small = spec.facade().match(lex -> lex.options().small(), jflex -> false);
    boolean manyClasses = !dfa.columnsFitByte();
    plan.choose(Technique.PADDED_TABLE)
        .unless(!dfa.statesFitChar(), "the table is large")
        .because("the table is small");
    plan.choose(Technique.SHAPES)
        .unless(small, SMALL)
        .unless(manyClasses, "there are more than 255 classes")
        .because("most tokens have a simple shape");
    plan.choose(Technique.BLANK_LOOP)
        .unless(!plan.has(Technique.SHAPES), "it is a part of shapes")
        .unless(tables.blank().isEmpty(), "no rule just skips runs of blanks")
        .unless(Feature.TRACE, Feature.LINE_START, Feature.MAIN_METHOD, Feature.ELSE_RULES)
        .because("a rule just skips runs of blanks");
    plan.choose(Technique.WORD_PROBE)
        .unless(!plan.has(Technique.SHAPES), "it is a part of shapes")
        .unless(!dfa.wordsStayPut(), "there are keywords, or no names")
        .because("a name keeps its state to its end");
    plan.choose(Technique.RUN_LOOPS)
        .unless(small, SMALL)
        .unless(manyClasses, "there are more than 255 classes")
        .unless(!dfa.hasRuns(), "no state loops on most text")
        .because("a state loops on most text");
    plan.choose(Technique.WIDE_RUNS)
        .unless(small, SMALL)
        .unless(encoding != InputEncoding.UTF_8, "the input is not UTF-8")
        .unless(Feature.RESTART)
        .because("text in other scripts would take the slow path");
    plan.choose(Technique.WORD_SEARCH)
        .unless(encoding != InputEncoding.UTF_8, "the input is not UTF-8")
        .unless(!plan.has(Technique.SENTINEL), "there is no sentinel")
        .unless(!plan.has(Technique.RUN_LOOPS), "it is a part of run loops")
        .unless(dfa.stops(1).isEmpty(), "no state has few ways out")
        .because("a state has few ways out");
    if (plan.has(Feature.GROUPS)) {
      plan.choose(Technique.DIRECT_MATCH)
          .unless(!plan.has(Technique.SHAPES), "it is a part of shapes")
          .unless(!plan.has(Technique.SENTINEL), "there is no sentinel")
          .unless(tables.longTokens().isEmpty(), "the rules with groups have few states, or many")
          .because("a rule with groups makes long tokens");
      plan.choose(Technique.DIRECT_GROUPS).because("a rule has a group");
    }
    plan.choose(Technique.FAILURE_MEMO)
        .unless(!tables.overshoots(), "no attempt can fail far past a token")
        .unless(
            plan.has(Feature.EMPTY_MATCHES) && java.storesInto("zzBuffer"),
            "the spec's Java may write into zzBuffer")
        .because("an attempt can fail any distance past a token");
    spec.facade()
        .match(
            lex ->
                plan.choose(Technique.BULK_LINE_COUNT)
                    .unless(small, SMALL)
                    .because("a stream's text cannot be read again"),
            jflex -> chooseLineEndFlag(jflex, java, plan));
  }

  private static boolean chooseLineEndFlag(JFlexFacade jflex, JavaOutline java, Decisions plan) {
    return plan.choose(Technique.LINE_END_FLAG)
        .unless(
            !jflex.has(JFlexFacade.Switch.LINE) && !jflex.has(JFlexFacade.Switch.COLUMN),
            "no %line or %column")
        .unless(Feature.FOREIGN_BUFFER, Feature.STREAM_STACK)
        .unless(
            java.mentions("zzMarkedPos") || java.mentions("zzStartRead"),
            "the spec's Java may move the token's bounds over any text")
        .because("most rules cannot match a line end");
  }
}

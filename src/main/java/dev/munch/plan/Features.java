package dev.munch.plan;

import dev.munch.spec.Action;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.JavaText;
import dev.munch.spec.LexFacade;
import dev.munch.spec.ModeApi;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import dev.munch.table.ScanTables;
import dev.munch.table.TransitionTable;
import java.util.List;

/** Finds what a spec uses. Its Java is taken to use whatever it mentions. */
final class Features {
  private Features() {}

  static InputEncoding decide(Spec spec, ScanTables tables, Decisions plan) {
    TransitionTable dfa = tables.transitions();
    plan.use(Feature.ACTIONS, !tables.tags().actions().isEmpty(), "a rule has an action");
    plan.use(Feature.LINE_START, dfa.anchored(), "a rule has ^");
    plan.use(Feature.NEXT_CHARACTER_TEST, dfa.guarded(), "a rule tests the next character");
    plan.use(Feature.LOOKAHEAD, !tables.lookaheads().isEmpty(), "a rule looks past its token");
    return spec.facade()
        .match(lex -> decide(spec, lex, tables, plan), jflex -> decide(spec, jflex, plan));
  }

  private static InputEncoding decide(Spec spec, LexFacade lex, ScanTables tables, Decisions plan) {
    ofLex(spec, lex, tables.tags().actions(), plan);
    ofHardTokens(spec, tables, plan);
    plan.use(Feature.REPLACE_MALFORMED, lex.input().replacesMalformed(), "%malformed replace");
    return switch (lex.input().form()) {
      case CHARS -> InputEncoding.UTF_16;
      case UTF_8 -> InputEncoding.UTF_8;
      case BYTES -> InputEncoding.LATIN_1;
    };
  }

  private static InputEncoding decide(Spec spec, JFlexFacade jflex, Decisions plan) {
    ofJFlex(jflex, spec.java(), plan);
    return jflex.version().readsCodePoints() ? InputEncoding.UTF_16 : InputEncoding.UCS_2;
  }

  private static void ofLex(Spec spec, LexFacade facade, List<Rule> actions, Decisions plan) {
    JavaOutline java = spec.java();
    plan.use(Feature.TOKEN_LIMIT, true, "%max-token is " + facade.maxToken());
    plan.use(Feature.ACTIONS, !facade.members().isEmpty(), "the spec has members");
    plan.use(Feature.MODES, ModeApi.isWanted(spec), "the spec uses modes");
    plan.use(Feature.RESTART, facade.restart(), "%restart");
    plan.use(Feature.TAB_STOPS, facade.options().tabWidth() > 1, "%tab-width");
    plan.use(Feature.HIDDEN_KINDS, !facade.kinds().hidden().isEmpty(), "a rule has `hidden`");
    plan.use(Feature.VALUES, facade.options().valueType() != null, "%value");
    plan.use(Feature.CURSOR, facade.options().cursor(), "%cursor");
    for (Rule rule : actions) {
      Action.Emit emit = rule.action().emit();
      plan.use(Feature.SKIP_IN_ACTIONS, emit == Action.Emit.SKIP, "a rule skips and does more");
      plan.use(Feature.HELD_TEXT, emit == Action.Emit.MORE, "a rule has `more`");
    }
    for (Rule rule : spec.rules()) {
      plan.use(Feature.END_RULES, rule.trigger() instanceof Trigger.EndOfInput, "<<EOF>>");
    }
    if (plan.has(Feature.ACTIONS)) {
      ifMentioned(Feature.SKIP_IN_ACTIONS, java, plan, "skip");
      ifMentioned(Feature.HELD_TEXT, java, plan, "more");
      ifMentioned(Feature.GIVE_BACK, java, plan, "giveBack", "keep", "matchLength");
      ifMentioned(Feature.TOKEN_QUEUE, java, plan, "queue");
    }
  }

  private static void ofHardTokens(Spec spec, ScanTables tables, Decisions plan) {
    plan.use(Feature.GROUPS, tables.groups().isPresent(), "a rule has a group");
    if (tables.runnersUp().isPresent()) {
      plan.use(Feature.GUARDS, true, "a rule has `when`");
      plan.use(Feature.LINE_START, tables.runnersUp().get().anchored(), "a rule has ^");
    }
    for (Rule rule : spec.rules()) {
      plan.use(Feature.ELSE_RULES, rule.trigger() instanceof Trigger.Otherwise, "<<ELSE>>");
    }
    ifNeeded(Feature.PREVIOUS_TOKEN, spec.java(), plan, "previous");
    ifNeeded(Feature.LOOKING_AT, spec.java(), plan, "lookingAt");
    ifNeeded(Feature.EXTEND_THROUGH, spec.java(), plan, "extendThrough");
    plan.use(Feature.MATCH_START, plan.has(Feature.GIVE_BACK), "only a match can be given back");
    for (Feature user :
        List.of(Feature.GROUPS, Feature.GUARDS, Feature.LOOKING_AT, Feature.EXTEND_THROUGH)) {
      plan.use(Feature.MATCH_START, plan.has(user) && plan.has(Feature.HELD_TEXT), "text is held");
    }
  }

  private static void ifNeeded(Feature feature, JavaOutline java, Decisions plan, String method) {
    plan.use(feature, java.needs(method), "the spec's Java calls " + method);
  }

  private static void ofJFlex(JFlexFacade facade, JavaOutline java, Decisions plan) {
    plan.use(Feature.EMPTY_MATCHES, true, "as in JFlex");
    plan.use(Feature.SEQUENCE_BUFFER, facade.has(JFlexFacade.Switch.INTELLIJ), "--intellij");
    plan.use(
        Feature.SEQUENCE_BUFFER,
        java.callsOn("zzBuffer", "subSequence") || java.callsOn("zzBuffer", "charAt"),
        "the spec's Java takes zzBuffer for a CharSequence");
    plan.use(
        Feature.SEQUENCE_BUFFER,
        JavaText.words(String.join(",", facade.heading().interfaces())).contains("FlexLexer"),
        "the class implements FlexLexer");
    if (!plan.has(Feature.SEQUENCE_BUFFER)) {
      ofReaderBuffer(java, plan);
    }
    plan.use(Feature.MAIN_METHOD, facade.has(JFlexFacade.Switch.STANDALONE), "%standalone");
    plan.use(Feature.MAIN_METHOD, facade.has(JFlexFacade.Switch.DEBUG), "%debug");
    plan.use(Feature.MAIN_METHOD, facade.has(JFlexFacade.Switch.CUP_DEBUG), "%cupdebug");
  }

  private static void ofReaderBuffer(JavaOutline java, Decisions plan) {
    plan.use(
        Feature.FOREIGN_BUFFER,
        java.assigns("zzBuffer") || java.declaresField("zzBuffer"),
        "the spec's Java sets zzBuffer");
    ifMentioned(Feature.FOREIGN_BUFFER, java, plan, "zzEndRead", "zzRefill");
    plan.use(Feature.FOREIGN_REFILL, java.declares("zzRefill()"), "the spec defines zzRefill");
    if (!java.declares("yypushStream(Reader)")) {
      ifMentioned(Feature.STREAM_STACK, java, plan, "yypushStream", "yypopStream");
    }
  }

  private static void ifMentioned(
      Feature feature, JavaOutline java, Decisions plan, String... names) {
    for (String name : names) {
      plan.use(feature, java.mentions(name), "the spec's Java names " + name);
    }
  }
}

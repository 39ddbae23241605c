package dev.munch.emit.lex;

import dev.munch.spec.Action;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.JavaText;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import dev.munch.table.ScanTables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a spec uses, so that its class holds nothing else. The user's Java is taken to use whatever
 * it mentions.
 */
final class Features {
  private final Spec spec;
  private final LexFacade facade;
  private final ScanTables tables;
  private final boolean traced;
  private final Set<String> words = new HashSet<>();
  private final JavaOutline outline;
  private final boolean modal;

  Features(Spec spec, LexFacade facade, ScanTables tables, boolean traced) {
    this.traced = traced;
    this.spec = spec;
    this.facade = facade;
    this.tables = tables;
    this.outline = new JavaOutline(spec, facade);
    this.modal = outline.hasModes();
    for (List<JavaCode> pieces : List.of(facade.members(), facade.imports(), facade.interfaces())) {
      pieces.forEach(piece -> words.addAll(JavaText.words(piece.text())));
    }
    for (Rule rule : spec.rules()) {
      JavaCode code = rule.action().code();
      if (code != null) {
        words.addAll(JavaText.words(code.text()));
      }
    }
  }

  /** Returns the identifiers in all of the user's Java. */
  Set<String> words() {
    return words;
  }

  boolean mentions(String... names) {
    return List.of(names).stream().anyMatch(words::contains);
  }

  boolean utf8() {
    return facade.utf8();
  }

  boolean restart() {
    return facade.restart();
  }

  boolean hasMembers() {
    return !facade.members().isEmpty();
  }

  /** Tells whether the user's members declare a method that the scanner calls if it is there. */
  boolean defines(String hook) {
    return outline.declares(hook + "()");
  }

  /** Tells whether anything happens between a match and its token. */
  boolean acts() {
    return !tables.tags().actions().isEmpty() || hasMembers();
  }

  boolean modal() {
    return modal;
  }

  boolean skipsInActions() {
    return anyAction(action -> action.emit() == Action.Emit.SKIP) || mentions("skip");
  }

  boolean holds() {
    return anyAction(action -> action.emit() == Action.Emit.MORE) || (acts() && mentions("more"));
  }

  boolean givesBack() {
    return acts() && mentions("giveBack", "keep", "matchLength");
  }

  boolean queues() {
    return acts() && mentions("queue");
  }

  boolean anchored() {
    return tables.transitions().anchored();
  }

  /** Tells whether nothing needs doing between a skipped match and the next. */
  boolean skipsPlainly() {
    return !traced && !holds() && !givesBack() && !anchored();
  }

  boolean hasEndRules() {
    return spec.rules().stream().anyMatch(rule -> rule.trigger() instanceof Trigger.EndOfInput);
  }

  private boolean anyAction(Predicate<Action> test) {
    return tables.tags().actions().stream().map(Rule::action).anyMatch(test);
  }
}

package dev.munch.table;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.spec.Action;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Numbers what a match can lead to, so that one comparison picks out the common case. First come
 * the kinds, by ordinal, for rules that only make a token; then "no match"; then "skip"; then one
 * tag for each other action, those with a guard last. A rule with a guard or groups shares its tag
 * with no other. A JFlex spec has no kinds, and every rule has an action.
 */
public final class ActionTags {
  /** Each action is a method, and a class file has room for about 20,000 calls to methods. */
  public static final int MAX_ACTIONS = 10_000;

  private final List<String> kinds;
  private final List<Rule> actions = new ArrayList<>();
  private final int[] ofRule;
  private final int[] atEnd;
  private final int[] otherwise;
  private final int firstGuarded;

  ActionTags(Spec spec) {
    kinds = spec.facade().match(lex -> kinds(spec, lex), jflex -> List.<String>of());
    Map<Action, Integer> tags = new HashMap<>();
    for (int ordinal = 0; ordinal < kinds.size(); ordinal++) {
      tags.put(new Action(kinds.get(ordinal), Action.Emit.TOKEN, List.of(), null), ordinal);
      tags.put(new Action(kinds.get(ordinal), Action.Emit.SKIP, List.of(), null), skip());
    }
    ofRule = new int[spec.rules().size()];
    atEnd = new int[spec.modes().size()];
    Arrays.fill(atEnd, noMatch());
    otherwise = atEnd.clone();
    for (int index = 0; index < ofRule.length; index++) {
      Rule rule = spec.rules().get(index);
      if (!rule.trigger().groups().isEmpty() && rule.trigger().condition() == null) {
        ofRule[index] = addAction(rule);
      } else if (rule.trigger().condition() == null) {
        ofRule[index] = tags.computeIfAbsent(rule.action(), action -> addAction(rule));
      }
      if (!(rule.trigger() instanceof Trigger.Text)) {
        int[] ofMode = rule.trigger() instanceof Trigger.EndOfInput ? atEnd : otherwise;
        for (int mode : rule.modes()) {
          ofMode[mode] = ofMode[mode] == noMatch() ? ofRule[index] : ofMode[mode];
        }
      }
    }
    firstGuarded = end();
    for (int index = 0; index < ofRule.length; index++) {
      if (spec.rules().get(index).trigger().condition() != null) {
        ofRule[index] = addAction(spec.rules().get(index));
      }
    }
  }

  private static List<String> kinds(Spec spec, LexFacade facade) {
    Set<String> names = new LinkedHashSet<>();
    spec.rules().forEach(rule -> names.add(rule.action().kind()));
    names.addAll(facade.extraKinds());
    for (String builtIn : List.of("ERROR", "EOF")) {
      names.remove(builtIn);
      names.add(builtIn);
    }
    return List.copyOf(names);
  }

  private int addAction(Rule rule) {
    if (actions.size() == MAX_ACTIONS) {
      throw new DiagnosticException(
          Diagnostic.error(
              "too-many-actions",
              rule.span(),
              String.format(
                  Locale.ROOT, "a Java class has no room for more than %,d actions", MAX_ACTIONS),
              "join rules that do the same with |, or look the text up in a map inside one action"));
    }
    actions.add(rule);
    return end() - 1;
  }

  /** Returns the constants of the {@code Kind} enum, which ends in ERROR and EOF. */
  public List<String> kinds() {
    return kinds;
  }

  public int noMatch() {
    return kinds.size();
  }

  public int skip() {
    return noMatch() + 1;
  }

  public int firstAction() {
    return skip() + 1;
  }

  /** Returns, for each tag from {@link #firstAction} on, the first rule with that action. */
  public List<Rule> actions() {
    return List.copyOf(actions);
  }

  /** Returns the first tag of a rule with a guard, or {@link #end}. */
  public int firstGuarded() {
    return firstGuarded;
  }

  /** Returns the first number that is no tag. */
  public int end() {
    return firstAction() + actions.size();
  }

  /** Tells whether a match with this accept code is only passed over. */
  boolean doesNothing(int tag, JavaOutline java) {
    if (tag < firstAction() || tag >= end() || !kinds.isEmpty()) {
      return tag == skip();
    }
    JavaCode code = actions.get(tag - firstAction()).action().code();
    return code != null && java.tokens(code).isEmpty();
  }

  public int ofRule(int rule) {
    return ofRule[rule];
  }

  /** Returns the tag of a mode's {@code <<EOF>>} rule, or {@link #noMatch}. */
  public int atEnd(int mode) {
    return atEnd[mode];
  }

  /** Returns the tag of a mode's {@code <<ELSE>>} rule, or {@link #noMatch}. */
  public int otherwise(int mode) {
    return otherwise[mode];
  }
}

package dev.munch.explain.diff;

import dev.munch.explain.Subject;
import dev.munch.spec.Action;
import dev.munch.spec.JavaText;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import java.util.List;

/** What counts as the outcome of a match when two specs are compared. */
enum Outcomes {
  /** Two {@code .lex} specs: kinds and commands. A skipped rule's name does not count. */
  KINDS,
  /** Two JFlex specs, which have no kinds: the action's text, without layout and comments. */
  ACTION_TEXTS,
  /** One of each: only that there is a match. */
  CUTS;

  static Outcomes between(Spec left, Spec right) {
    boolean named = left.traits().namesRules();
    if (named != right.traits().namesRules()) {
      return CUTS;
    }
    return named ? KINDS : ACTION_TEXTS;
  }

  /** Returns the spec with all that does not count taken out of its actions. */
  Subject reduce(Spec spec) {
    List<Rule> rules =
        spec.rules().stream()
            .map(r -> new Rule(r.name(), r.span(), r.modes(), r.trigger(), reduce(r.action())))
            .toList();
    return Subject.of(
        new Spec(
            spec.source(),
            spec.packageName(),
            spec.className(),
            spec.modes(),
            rules,
            spec.facade(),
            spec.silenced()));
  }

  private Action reduce(Action action) {
    return switch (this) {
      case KINDS ->
          new Action(
              action.emit() == Action.Emit.TOKEN ? action.kind() : "",
              action.emit(),
              action.modeChanges(),
              null);
      case ACTION_TEXTS ->
          token("{" + (action.code() == null ? "" : squeeze(action.code().text())) + "}");
      case CUTS -> token("MATCH");
    };
  }

  private static Action token(String kind) {
    return new Action(kind, Action.Emit.TOKEN, List.of(), null);
  }

  /** Drops comments, and all white space but a blank between two words. */
  private static String squeeze(String java) {
    StringBuilder text = new StringBuilder();
    boolean gap = false;
    int end;
    for (int at = 0; at < java.length(); at = end) {
      end = JavaText.skip(java, at);
      char first = java.charAt(at);
      if (Character.isWhitespace(first) || (first == '/' && end > at + 1)) {
        gap = !text.isEmpty();
      } else {
        if (gap && wouldJoin(text.charAt(text.length() - 1), first)) {
          text.append(' ');
        }
        text.append(java, at, end);
        gap = false;
      }
    }
    return text.toString();
  }

  private static boolean wouldJoin(char before, char after) {
    return (Character.isJavaIdentifierPart(before) && Character.isJavaIdentifierPart(after))
        || (before == after && (after == '+' || after == '-'));
  }
}

package dev.munch.emit.lex;

import dev.munch.regex.Regex;
import dev.munch.spec.Action;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the kinds that have one spelling, such as {@code ":="}. */
public final class FixedTexts {
  private FixedTexts() {}

  /** Returns the text of each kind whose rules for tokens all have that text as their pattern. */
  public static Map<String, String> of(Spec spec) {
    Map<String, String> texts = new HashMap<>();
    for (Rule rule : spec.rules()) {
      if (rule.action().emit() == Action.Emit.TOKEN) {
        texts.merge(rule.action().kind(), textOf(rule), (a, b) -> a.equals(b) ? a : "");
      }
    }
    texts.values().removeIf(String::isEmpty);
    return texts;
  }

  /** Returns "" unless the rule's pattern is plain text. */
  private static String textOf(Rule rule) {
    if (!(rule.trigger() instanceof Trigger.Text trigger)) {
      return "";
    }
    Regex head = trigger.head();
    StringBuilder text = new StringBuilder();
    for (Regex item : head instanceof Regex.Sequence all ? all.items() : List.of(head)) {
      if (!(item instanceof Regex.Chars chars) || chars.set().size() != 1) {
        return "";
      }
      text.appendCodePoint(chars.set().first(0));
    }
    return text.toString();
  }
}

package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.DiagnosticLog;
import dev.munch.spec.Action;
import dev.munch.spec.ConstantName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the kinds that {@code -> hidden} makes trivia. It is said of a rule, and holds for a kind.
 */
final class HiddenKinds {
  private HiddenKinds() {}

  static Set<String> of(List<RuleDraft> rules, DiagnosticLog faults) {
    Map<String, Span> hidden = new HashMap<>();
    for (RuleDraft rule : rules) {
      Span command = rule.commands().hidden;
      if (command == null) {
        continue;
      }
      if (rule.commands().emit != Action.Emit.TOKEN) {
        faults.error(
            "conflicting-commands",
            command,
            "only a token can be hidden, and this rule makes none",
            "keep `hidden` to get a token that parsers pass over, or else delete it");
      } else if (kindOf(rule).equals("ERROR")) {
        faults.error(
            "conflicting-commands",
            command,
            "this would hide all text that no rule matches",
            "give the rule another name");
      } else {
        hidden.putIfAbsent(kindOf(rule), command);
      }
    }
    for (RuleDraft rule : rules) {
      Span command = hidden.get(kindOf(rule));
      if (command != null
          && rule.commands().hidden == null
          && rule.commands().emit == Action.Emit.TOKEN) {
        faults.accept(
            Diagnostic.warning(
                    "partly-hidden",
                    rule.name(),
                    "this rule's tokens are hidden too, as they are of the same kind",
                    "add the command `hidden` here, or give this rule another name")
                .withNote(command, "this hides the kind"));
      }
    }
    return hidden.keySet();
  }

  private static String kindOf(RuleDraft rule) {
    return ConstantName.of(rule.name().text());
  }
}

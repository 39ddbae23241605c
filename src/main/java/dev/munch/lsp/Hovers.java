package dev.munch.lsp;

import dev.munch.automata.Budget;
import dev.munch.automata.Subsets;
import dev.munch.automata.Thompson;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Span;
import dev.munch.lint.Losses;
import dev.munch.lint.Losses.Loss;
import dev.munch.lint.ShortestInputs;
import dev.munch.lint.ShortestMatches;
import dev.munch.pipeline.Pipeline;
import dev.munch.regex.Regex;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Trigger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a rule or definition matches, and where other rules win. In a spec with errors, the
 * items that have one, or use a definition that has, are left out. It serves one version of a spec.
 */
final class Hovers {
  private static final int EXAMPLES = 5;
  private static final int WINNERS_SHOWN = 8;

  private final SpecIndex index;
  private final int workLimit;
  private final Runnable checkpoint;
  private final FaultyItems faulty;

  /** The rules without errors, and the DFA that is built for them when it is first needed. */
  private final @Nullable Spec sound;

  private @Nullable Subsets subsets;
  private boolean tooLarge;

  /**
   * Prepares hovers. {@code checkpoint} is called while a large DFA grows, and throws to cancel.
   */
  Hovers(SpecIndex index, int workLimit, Runnable checkpoint) {
    this.index = index;
    this.workLimit = workLimit;
    this.checkpoint = checkpoint;
    this.faulty = new FaultyItems(index);
    this.sound = index.spec().map(this::withoutFaultyRules).orElse(null);
  }

  private Spec withoutFaultyRules(Spec spec) {
    List<Rule> rules = spec.rules().stream().filter(rule -> !faulty.holds(rule.span())).toList();
    return new Spec(
        spec.source(),
        spec.packageName(),
        spec.className(),
        spec.modes(),
        rules,
        spec.facade(),
        spec.silenced());
  }

  @Nullable Hover at(Caret caret) {
    Mention mention = caret.mention().orElse(null);
    if (mention != null) {
      return mention.symbol().kind() == Mention.Kind.MODE
          ? null
          : index
              .definition(mention.symbol().name())
              .map(item -> hover(item, mention.span(), caret))
              .orElse(null);
    }
    return index.items().stream()
        .filter(
            item -> item.kind() != Item.Kind.BLOCK && Spans.contains(item.whole(), caret.place()))
        .filter(item -> !index.isJava(caret.place()))
        .findFirst()
        .map(item -> hover(item, item.whole(), caret))
        .orElse(null);
  }

  private Hover hover(Item item, Span range, Caret caret) {
    String text;
    if (faulty.holds(item.name())) {
      text = "No examples: there is an error here, or in a definition that this uses.";
    } else if (item.kind() == Item.Kind.DEFINITION) {
      text =
          block("", List.of(Spans.label(item.whole())))
              + examples("Shortest matches", () -> index.meaning(item), true, item);
    } else {
      text = rule(item);
    }
    return new Hover(
        new MarkupContent(MarkupKind.MARKDOWN, text.strip()), caret.places().range(range));
  }

  /** A JFlex rule with lookahead may have become several, which differ only in that. */
  private String rule(Item item) {
    Spec spec = sound;
    List<Integer> parts = new ArrayList<>();
    List<Trigger.Text> triggers = new ArrayList<>();
    for (int i = 0; spec != null && i < spec.rules().size(); i++) {
      if (Spans.contains(item.whole(), spec.rules().get(i).span())) {
        parts.add(i);
        if (spec.rules().get(i).trigger() instanceof Trigger.Text trigger) {
          triggers.add(trigger);
        }
      }
    }
    if (spec == null || (parts.isEmpty() && !index.errors().isEmpty())) {
      return "No examples until the spec's errors are corrected.";
    } else if (triggers.isEmpty()) {
      return spec.rules().get(parts.get(0)).trigger() instanceof Trigger.Otherwise
          ? "Matches the text up to the next place where another rule does."
          : "Matches at the end of the input.";
    }
    Trigger.Text first = triggers.get(0);
    String heading =
        first.lineStart() ? "Shortest matches, at the start of a line" : "Shortest matches";
    String text = examples(heading, first::head, spec.traits().emptyMatchesCount(), item);
    if (first.trailing() != null) {
      List<Regex> options = triggers.stream().map(Trigger.Text::trailing).toList();
      text += examples("If followed by", () -> Regex.choice(options), true, item);
    }
    Trigger.Guard guard = first.guard();
    if (guard != null) {
      String next =
          guard.atEnd() ? "If the input ends, or goes on with" : "If the input goes on with";
      text += examples(next, () -> Regex.chars(guard.next()), false, item);
    }
    if (first.condition() != null) {
      text += "It takes these only if its guard holds.\n\n";
    }
    return text + losses(spec, parts, item);
  }

  private String examples(String heading, Supplier<Regex> pattern, boolean emptyCounts, Item item) {
    try {
      Regex regex = pattern.get();
      Thompson.checkSize(regex.extent().states(), item.name());
      List<String> texts = ShortestMatches.of(regex, EXAMPLES, emptyCounts, budget());
      return texts.isEmpty()
          ? heading + ": none.\n\n"
          : block(heading + ":\n", texts.stream().map(ShortestInputs::shown).toList());
    } catch (DiagnosticException refusal) {
      Diagnostic why = refusal.diagnostic();
      return block("No examples:\n", List.of(why.code() + ": " + Spans.label(why.span())));
    } catch (Budget.Exceeded tooMuch) {
      return "The pattern is too large for examples.\n\n";
    }
  }

  private String losses(Spec spec, List<Integer> parts, Item item) {
    Subsets dfa = subsets(spec);
    if (dfa == null) {
      return "The spec is too large to compare its rules.";
    }
    Losses losses = Losses.of(spec, dfa, parts);
    Map<Span, String> lines = new LinkedHashMap<>();
    for (int part : parts) {
      for (Loss loss : losses.by(part)) {
        Rule winner = spec.rules().get(loss.winner());
        if (!parts.contains(loss.winner())) {
          String mode =
              spec.rules().get(part).modes().size() > 1
                  ? ", in " + spec.modes().get(loss.mode())
                  : "";
          String who = winner.name() + " (" + Spans.line(winner.span(), item.name()) + mode + ")";
          lines.putIfAbsent(
              winner.span(),
              ShortestInputs.shown(loss.input())
                  + " goes to "
                  + who
                  + (winner.trigger().condition() == null ? "" : ", if its guard holds"));
        }
      }
    }
    if (lines.isEmpty()) {
      return "";
    }
    int more = lines.size() - WINNERS_SHOWN;
    return block("Another rule wins on:\n", lines.values().stream().limit(WINNERS_SHOWN).toList())
        + (more <= 0 ? "" : more == 1 ? "One more rule wins too." : more + " more rules win too.");
  }

  private synchronized @Nullable Subsets subsets(Spec spec) {
    if (subsets == null && !tooLarge) {
      try {
        subsets = new Pipeline(spec, this::budget, (stage, size) -> {}) {}.subsets();
      } catch (DiagnosticException refusal) {
        tooLarge = true;
      }
    }
    return subsets;
  }

  private Budget budget() {
    return new Budget(workLimit, doing -> checkpoint.run());
  }

  /**
   * Each line starts with a quote or a name, so none can end the block: the spec's text stays text.
   */
  private static String block(String heading, List<String> lines) {
    return heading + "```text\n" + String.join("\n", lines) + "\n```\n\n";
  }
}

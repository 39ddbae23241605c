package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Diagnostic.Replacement;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The fixes that move or delete whole lines. A diagnostic cannot carry them, as it does not know
 * where its item ends.
 *
 * <p>Lines can share a mode list, a block or an action with their neighbours. So each fix is tried
 * on the reader, and offered only if all other rules keep their modes and their Java.
 */
final class LayoutFixes {
  private static final Pattern SEPARATOR = Pattern.compile("(?m)^\\h*%%");

  /** Each trial reads the whole spec, and a request may cover a thousand diagnostics. */
  private static final int MAX_TRIALS = 20;

  private final View view;
  private final SpecIndex index;
  private final Places places;
  private int trials;

  LayoutFixes(View view, Places places) {
    this.view = view;
    this.index = view.index();
    this.places = places;
  }

  List<Fix> of(Diagnostic diagnostic) {
    Span place = indexed(diagnostic.span());
    List<Fix> fixes = new ArrayList<>();
    switch (diagnostic.code()) {
      case "unused-definition" -> delete(place, "Delete `" + place.text() + "`", fixes);
      case "shadowed-rule" -> {
        diagnostic.notes().stream()
            .map(Diagnostic.Note::span)
            .filter(winner -> winner.source().equals(diagnostic.span().source()))
            .map(this::indexed)
            .min(Comparator.comparingInt(Span::start))
            .flatMap(this::item)
            .ifPresent(
                winner ->
                    move(place, winner.whole(), "`" + Spans.label(winner.name()) + "`", fixes));
        delete(place, "Delete the rule", fixes);
      }
      case "wrong-section" ->
          separatorAbove(place).ifPresent(line -> move(place, line, "the `%%` line", fixes));
      default -> {}
    }
    return fixes;
  }

  /** The later stages read the spec anew, so their spans are in another copy of its text. */
  private Span indexed(Span span) {
    return index.source(view.file()).orElseThrow().span(span.start(), span.end());
  }

  private void delete(Span place, String title, List<Fix> fixes) {
    item(place)
        .map(Item::whole)
        .ifPresent(
            whole ->
                offer(new Fix(title, List.of(new Replacement(lines(whole), ""))), whole, fixes));
  }

  private void move(Span place, Span above, String what, List<Fix> fixes) {
    Source source = place.source();
    Span moved = lines(whole(place));
    int target = lines(above).start();
    if (target < moved.start()) {
      String text = moved.text().endsWith("\n") ? moved.text() : moved.text() + "\n";
      List<Replacement> edits =
          List.of(new Replacement(source.span(target, target), text), new Replacement(moved, ""));
      offer(new Fix("Move this above " + what, edits), source.span(0, 0), fixes);
    }
  }

  private Optional<Item> item(Span place) {
    return index.items().stream()
        .filter(item -> item.kind() != Item.Kind.BLOCK && Spans.contains(item.whole(), place))
        .findFirst();
  }

  /** A directive is no item. It ends with its line, unless it opens a block of Java. */
  private Span whole(Span place) {
    for (JavaCode code : index.java()) {
      if (code.span().source().equals(place.source()) && code.span().start() == place.end()) {
        return place.source().span(place.start(), code.span().end());
      }
    }
    return item(place).map(Item::whole).orElse(place);
  }

  private Optional<Span> separatorAbove(Span place) {
    return SEPARATOR
        .matcher(place.source().text())
        .region(0, lines(place).start())
        .results()
        .map(MatchResult::end)
        .map(end -> place.source().span(end, end))
        .filter(line -> !index.isJava(line))
        .findFirst();
  }

  private static Span lines(Span span) {
    String text = span.source().text();
    int end = text.indexOf('\n', span.end());
    return span.source()
        .span(text.lastIndexOf('\n', span.start() - 1) + 1, end < 0 ? text.length() : end + 1);
  }

  /** Adds the fix if it leaves fewer errors or none, and costs no rule outside {@code dropped}. */
  private void offer(Fix fix, Span dropped, List<Fix> fixes) {
    if (++trials > MAX_TRIALS) {
      return;
    }
    SpecIndex after = SpecIndex.of(index.root(), view.snapshot().edited(fix.edits(), places));
    if (after.errors().size() < Math.max(index.errors().size(), 1)
        && rules(index, dropped).equals(rules(after, dropped.source().span(0, 0)))) {
      fixes.add(fix);
    }
  }

  /** Describes each rule but those in {@code dropped}, in an order that a move does not change. */
  private static List<String> rules(SpecIndex index, Span dropped) {
    List<String> described = new ArrayList<>();
    for (Spec spec : index.spec().stream().toList()) {
      for (Rule rule : spec.rules()) {
        if (!Spans.contains(dropped, rule.span())) {
          JavaCode code = rule.action().code();
          List<String> modes = rule.modes().stream().map(spec.modes()::get).sorted().toList();
          described.add(modes + rule.span().text() + (code == null ? "" : code.text()));
        }
      }
    }
    return described.stream().sorted().toList();
  }
}

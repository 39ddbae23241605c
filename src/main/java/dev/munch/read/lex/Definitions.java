package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.Spelling;
import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A spec's named patterns. Add them all, then {@link #resolve}, then lower the rules' terms. */
public final class Definitions {
  /** How many names of a cycle its message lists. */
  private static final int CYCLE_SHOWN = 8;

  /** After comparing so many names with unknown ones, errors go without a suggestion. */
  private static final int MAX_COMPARISONS = 500_000;

  private record Definition(Span name, ParsedPattern pattern) {}

  private record Visit(String name, Iterator<Term.Reference> references) {}

  private final DiagnosticLog report;
  private final Lowering lowering;
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> ruleNames = new HashSet<>();
  private long comparisons;
  private boolean caseless;
  private boolean complete = true;

  public Definitions(DiagnosticLog report) {
    this.report = report;
    this.lowering = new Lowering(report);
  }

  public void add(Span name, ParsedPattern pattern) {
    Definition first = definitions.putIfAbsent(name.text(), new Definition(name, pattern));
    if (first != null) {
      report.accept(
          Diagnostic.error(
                  "duplicate-definition",
                  name,
                  "`" + name.text() + "` is defined twice",
                  "rename one, or join the patterns with `|`")
              .withNote(first.name(), "the first definition"));
    }
  }

  /** Notes that definitions may have been lost to an error, so that unknown names are none. */
  public void markIncomplete() {
    complete = false;
  }

  /** Notes a rule's name. The caller reports a reference to it, as it knows more of the rule. */
  void addRule(String name) {
    ruleNames.add(name);
  }

  Set<String> names() {
    return definitions.keySet();
  }

  boolean isDefinitionOrRule(String name) {
    return has(name) || ruleNames.contains(name);
  }

  boolean has(String name) {
    return definitions.containsKey(name);
  }

  ParsedPattern pattern(String name) {
    return Objects.requireNonNull(definitions.get(name)).pattern();
  }

  @Nullable Term term(String name) {
    return has(name) ? pattern(name).head() : null;
  }

  /** Spares a definition the warning that it is unused. */
  void mention(String name) {
    mentioned.add(name);
  }

  /** Returns what a term matches if that is always one code point, and the term has no error. */
  @Nullable CodePointSet characters(Term term) {
    CodePointSet set = lowering.asSet(regex(term));
    return set == null || set.isEmpty() ? null : set;
  }

  /** Checks the names in the definitions and in {@code rules}, and lowers the definitions. */
  public void resolve(List<ParsedPattern> rules, boolean specIsCaseless, boolean bytes) {
    lowering.bytes = bytes;
    caseless = specIsCaseless;
    boolean folds = caseless;
    for (Definition definition : definitions.values()) {
      checkNames(definition.pattern());
      folds |= definition.pattern().names().foldsReference();
    }
    for (ParsedPattern rule : rules) {
      checkNames(rule);
      folds |= rule.names().foldsReference();
    }
    for (Definition definition : inOrderOfUse()) {
      if (!caseless) {
        lowering.bind(definition.name().text(), definition.pattern().head(), false);
      }
      if (folds) {
        lowering.bind(definition.name().text(), definition.pattern().head(), true);
      }
    }
  }

  public Regex regex(Term term) {
    return lowering.regex(term, caseless);
  }

  /** Lowers what stands after a rule's {@code /}. */
  Regex trailing(Term term) {
    return lowering.groups.lookahead(term.span(), regex(term));
  }

  CodePointSet next(ParsedPattern.NextTest test) {
    return lowering.next(test, caseless);
  }

  /** Returns the names of the definitions that no pattern mentions. */
  public List<Span> unused() {
    List<Span> unused = new ArrayList<>();
    for (Definition definition : definitions.values()) {
      if (!mentioned.contains(definition.name().text())) {
        unused.add(definition.name());
      }
    }
    return unused;
  }

  private void checkNames(ParsedPattern pattern) {
    for (Term.Reference reference : pattern.names().references()) {
      String name = reference.name();
      mentioned.add(name);
      if (complete && !definitions.containsKey(name) && !ruleNames.contains(name)) {
        String help = "define it above the `%%` line: `" + name + " = ...`";
        comparisons += definitions.size();
        Set<String> known = comparisons <= MAX_COMPARISONS ? definitions.keySet() : Set.of();
        report.accept(
            Spelling.suggest(
                Diagnostic.error(
                    "unknown-definition", reference.span(), "`" + name + "` is not defined", help),
                name,
                known));
      }
    }
  }

  /** Sorts each definition after those that it uses. A chain may be longer than the call stack. */
  private List<Definition> inOrderOfUse() {
    List<Definition> order = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Set<String> open = new HashSet<>();
    Deque<Visit> path = new ArrayDeque<>();
    for (String root : definitions.keySet()) {
      enter(root, seen, open, path);
      while (!path.isEmpty()) {
        Visit visit = path.getLast();
        if (visit.references().hasNext()) {
          Term.Reference reference = visit.references().next();
          if (open.contains(reference.name())) {
            reportCycle(reference, path);
          }
          enter(reference.name(), seen, open, path);
        } else {
          open.remove(path.removeLast().name());
          order.add(definitions.get(visit.name()));
        }
      }
    }
    return order;
  }

  private void enter(String name, Set<String> seen, Set<String> open, Deque<Visit> path) {
    Definition definition = definitions.get(name);
    if (definition != null && seen.add(name)) {
      open.add(name);
      path.addLast(new Visit(name, definition.pattern().names().references().iterator()));
    }
  }

  private void reportCycle(Term.Reference reference, Deque<Visit> path) {
    List<String> cycle = new ArrayList<>();
    for (Visit visit : path) {
      if (cycle.size() == CYCLE_SHOWN) {
        cycle.add("...");
        break;
      }
      if (!cycle.isEmpty() || visit.name().equals(reference.name())) {
        cycle.add(visit.name());
      }
    }
    cycle.add(reference.name());
    report.error(
        "definition-cycle",
        reference.span(),
        "`" + reference.name() + "` is defined by itself: " + String.join(" -> ", cycle),
        "repeat with `*` or `+`; for text that nests, use modes with `push` and `pop`");
  }
}

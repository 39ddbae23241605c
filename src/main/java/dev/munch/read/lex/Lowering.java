package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Span;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.PropertyLookup;
import dev.munch.regex.Regex;
import dev.munch.unicode.CaseFolding;
import dev.munch.unicode.CodePointSet;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the syntax tree to a {@link Regex}. It never follows a reference: a definition must be
 * bound before its uses are lowered, and is shared by them. Case is folded at the leaves, before
 * any complement or difference, so that a caseless {@code [^a]} holds neither {@code a} nor {@code
 * A}.
 */
final class Lowering {
  /** Stands in for what has an error. As a set, it fits anywhere and causes no second one. */
  private static final Regex FAULTY = Regex.chars(CodePointSet.NONE);

  /** The most ranges that a spec's classes may hold in all. It bounds time and memory alike. */
  private static final int MAX_RANGES = 10_000_000;

  private static final int LAST_BYTE = 0xFF;

  private final DiagnosticLog report;
  private final Map<String, Regex> exact = new HashMap<>();
  private final Map<String, Regex> folded = new HashMap<>();
  private final Map<Integer, Regex> characters = new HashMap<>();
  private final Map<CodePointSet, CodePointSet> foldings = new HashMap<>();
  private final PropertyLookup properties;
  private final IdentityHashMap<Regex, Optional<CodePointSet>> choices = new IdentityHashMap<>();
  final GroupChecks groups;

  /** Whether the input is bytes, so that sets hold nothing else. */
  boolean bytes;

  private long ranges;
  private int depth;
  private boolean reportedDepth;

  Lowering(DiagnosticLog report) {
    this.report = report;
    this.properties = new PropertyLookup(report);
    this.groups = new GroupChecks(report);
  }

  static Diagnostic tooDeep(Span span) {
    return Diagnostic.error(
        "nesting-too-deep",
        span,
        "this pattern nests more than " + Regex.MAX_DEPTH + " deep, its definitions included",
        "write sequences and choices side by side, not one inside the other");
  }

  void bind(String name, Term term, boolean caseless) {
    (caseless ? folded : exact).put(name, regex(term, caseless));
  }

  Regex regex(Term term, boolean caseless) {
    Regex regex = ++depth <= Regex.MAX_DEPTH ? lower(term, caseless) : null;
    depth--;
    return regex != null && regex.extent().depth() <= Regex.MAX_DEPTH ? regex : refuse(term);
  }

  private Regex refuse(Term term) {
    if (!reportedDepth) {
      reportedDepth = true;
      report.accept(tooDeep(term.span()));
    }
    return FAULTY;
  }

  private Regex lower(Term term, boolean caseless) {
    if (term instanceof Term.Text) {
      return sequence(List.of(term), caseless);
    } else if (term instanceof Term.Sequence sequence) {
      return sequence(sequence.items(), caseless);
    } else if (term instanceof Term.Choice choice) {
      List<Regex> options = new ArrayList<>();
      for (Term option : choice.options()) {
        options.add(regex(option, caseless));
      }
      return Regex.choice(options);
    } else if (term instanceof Term.Reference reference) {
      return (caseless ? folded : exact).getOrDefault(reference.name(), FAULTY);
    } else if (term instanceof Term.Repeat repeat) {
      return Regex.repeat(regex(repeat.body(), caseless), repeat.min(), repeat.max());
    } else if (term instanceof Term.Not not) {
      return Regex.not(groups.operand(not.span(), regex(not.body(), caseless)));
    } else if (term instanceof Term.UpTo upTo) {
      return Regex.upTo(groups.operand(upTo.span(), regex(upTo.body(), caseless)));
    } else if (term instanceof Term.Group group) {
      return groups.group(group.name(), regex(group.body(), caseless));
    } else if (term instanceof Term.Caseless group) {
      return regex(group.body(), true);
    } else if (term instanceof Term.Property property && properties.hasStrings(property.name())) {
      return properties.choice(property.name(), caseless);
    }
    return Regex.chars(set(term, caseless));
  }

  private Regex sequence(List<Term> terms, boolean caseless) {
    List<Regex> items = new ArrayList<>();
    GroupChecks.Sequence named = groups.sequence();
    for (Term term : terms) {
      if (term instanceof Term.Text literal) {
        String text = literal.text();
        if (bytes) {
          checkBytes(term, text.codePoints());
        }
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
          items.add(character(text.codePointAt(i), caseless));
        }
      } else {
        items.add(regex(term, caseless));
        named.add(term.span(), items.get(items.size() - 1));
      }
    }
    return Regex.sequence(items);
  }

  private Regex character(int c, boolean caseless) {
    int key = caseless ? ~c : c;
    Regex regex = characters.get(key);
    if (regex == null) {
      regex = Regex.chars(inInput(fold(CodePointSet.of(c), caseless)));
      characters.put(key, regex);
    }
    return regex;
  }

  private CodePointSet inInput(CodePointSet set) {
    return bytes ? set.intersect(CodePointSet.range(0, LAST_BYTE)) : set;
  }

  private void checkBytes(Term term, IntStream written) {
    int c = written.filter(it -> it > LAST_BYTE).findFirst().orElse(-1);
    if (c >= 0) {
      HexFormat escapes = HexFormat.of().withPrefix("\\x").withUpperCase();
      String utf8 = escapes.formatHex(Character.toString(c).getBytes(StandardCharsets.UTF_8));
      report.error(
          "not-a-byte",
          term.span(),
          "U+%04X is no byte, so it cannot match with `%%input bytes`".formatted(c),
          Character.getType(c) == Character.SURROGATE
              ? "delete it"
              : "write `%input utf8`, or match its bytes in sequence: `" + utf8 + "` in UTF-8");
    }
  }

  private CodePointSet fold(CodePointSet set, boolean caseless) {
    return caseless ? foldings.computeIfAbsent(set, CaseFolding::close) : set;
  }

  /** Lowers a term that must match exactly one code point. */
  CodePointSet set(Term term, boolean caseless) {
    CodePointSet set = inInput(members(term, caseless));
    count(set, term);
    return set;
  }

  private void count(CodePointSet set, Term term) {
    ranges += set.rangeCount();
    if (ranges > MAX_RANGES) {
      throw new DiagnosticException(
          Diagnostic.error(
              "spec-too-large",
              term.span(),
              "up to here, the spec's classes hold more than " + MAX_RANGES + " ranges",
              "give a large class a name, and use that: a definition is worked out only once"));
    }
  }

  private CodePointSet members(Term term, boolean caseless) {
    if (term instanceof Term.Fixed fixed) {
      return fixed.set();
    } else if (term instanceof Term.Property property) {
      return fold(properties.set(property.name(), property.span()), caseless);
    } else if (term instanceof Term.Complement complement) {
      return set(complement.set(), caseless).complement();
    } else if (term instanceof Term.Union union) {
      if (bytes) {
        checkBytes(
            term, IntStream.range(0, union.listed().rangeCount()).map(union.listed()::first));
      }
      CodePointSet.Builder all = new CodePointSet.Builder().add(fold(union.listed(), caseless));
      for (Term member : union.sets()) {
        all.add(set(member, caseless));
      }
      return all.build();
    } else if (term instanceof Term.Operation operation) {
      CodePointSet left = set(operation.operands().get(0), caseless);
      for (int i = 0; i < operation.operators().size(); i++) {
        CodePointSet right = set(operation.operands().get(i + 1), caseless);
        count(left, term);
        left =
            switch (operation.operators().get(i)) {
              case DIFFERENCE -> left.minus(right);
              case INTERSECTION -> left.intersect(right);
              case SYMMETRIC_DIFFERENCE -> left.symmetricDifference(right);
            };
      }
      return left;
    }
    return single(term, caseless, "join longer patterns with `|` outside a class");
  }

  /** Lowers what {@code (?= c)} or {@code (?! c)} asks for. */
  CodePointSet next(ParsedPattern.NextTest test, boolean caseless) {
    boolean negated = test.atEnd() && test.next() instanceof Term.Complement;
    Term tested = negated ? ((Term.Complement) test.next()).set() : test.next();
    if (tested instanceof Term.Property) {
      return set(test.next(), caseless);
    }
    String guard = Negations.guard(tested, negated);
    String fix =
        guard != null
            ? "for longer text, drop this test and make a guard the first command: `" + guard + "`"
            : negated
                ? "for longer text, drop this test and write a guard such as `-> when { !lookingAt(\"::\") }`"
                : "for a longer pattern, write `r / s` in place of `r (?= s)`";
    CodePointSet set = inInput(single(tested, caseless, fix));
    return negated ? inInput(set.complement()) : set;
  }

  private CodePointSet single(Term term, boolean caseless, String fix) {
    Regex regex = regex(term, caseless);
    CodePointSet set = asSet(regex);
    if (set == null && !groups.inClass(term.span(), regex)) {
      report.error(
          "not-a-class",
          term.span(),
          "only a class or a choice of single characters can stand here",
          fix);
    }
    return set == null ? CodePointSet.NONE : set;
  }

  @Nullable CodePointSet asSet(Regex regex) {
    return switch (regex.op()) {
      case CHARS -> ((Regex.Chars) regex).set();
      case CHOICE -> union((Regex.Choice) regex);
      case EMPTY, SEQUENCE, REPEAT, NOT, UP_TO, GROUP -> null;
    };
  }

  /** Remembers each choice, as definitions share them: a walk could take exponential time. */
  private @Nullable CodePointSet union(Regex.Choice choice) {
    Optional<CodePointSet> known = choices.get(choice);
    if (known == null) {
      CodePointSet.Builder all = new CodePointSet.Builder();
      for (Regex option : choice.options()) {
        CodePointSet set = asSet(option);
        if (set == null) {
          choices.put(choice, Optional.empty());
          return null;
        }
        all.add(set);
      }
      known = Optional.of(all.build());
      choices.put(choice, known);
    }
    return known.orElse(null);
  }
}

package dev.munch.read.jflex;

import static dev.munch.spec.JFlexFacade.LINE_ENDS;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.Spelling;
import dev.munch.regex.Regex;
import dev.munch.spec.JFlexVersion;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lowers the syntax tree to a {@link Regex}, with JFlex's semantics. A macro is expanded once, and
 * only if a rule needs it: like JFlex, this does not check the references in an unused macro.
 */
final class Lowering {
  private static final CodePointSet SURROGATES = CodePointSet.range(0xD800, 0xDFFF);

  /** What stands for a part that had an error. */
  private static final Regex FAULTY = Regex.chars(CodePointSet.NONE);

  /** How deep this class recurses. It leaves room for the levels that a rule's parts add. */
  private static final int MAX_DEPTH = Regex.MAX_DEPTH - 10;

  private final Declarations declared;
  private final DiagnosticLog report;
  private final NamedClasses classes;
  private final CodePointSet alphabet;
  private final CodePointSet lineEnds;
  private final Map<String, Regex> macros = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> underway = new HashSet<>();

  Lowering(Declarations declared, DiagnosticLog report) {
    this.declared = declared;
    this.report = report;
    this.classes = new NamedClasses(declared.unicodeVersion, report);
    this.lineEnds = declared.version == JFlexVersion.JLEX ? CodePointSet.anyOf("\r\n") : LINE_ENDS;
    this.alphabet = CodePointSet.range(0, declared.lastCodePoint);
  }

  /** Returns the meaning of a rule's pattern, which stands at {@code place}. */
  Regex of(Term term, Span place) {
    try {
      return of(term, 0);
    } catch (Cursor.Abandoned tooDeep) {
      underway.clear();
      report.error(
          "nesting-too-deep",
          place,
          "with its macros written out, this pattern nests more than " + MAX_DEPTH + " deep",
          "write the parts side by side");
      return FAULTY;
    }
  }

  boolean isUsed(String macro) {
    return used.contains(macro);
  }

  private Regex of(Term term, int depth) {
    if (depth > MAX_DEPTH) {
      throw new Cursor.Abandoned();
    }
    Regex regex = meaning(term, depth + 1);
    if (regex.extent().depth() > MAX_DEPTH) {
      throw new Cursor.Abandoned();
    }
    return regex;
  }

  private Regex meaning(Term term, int depth) {
    if (term instanceof Term.Literal literal) {
      return literal(literal.text());
    } else if (term instanceof Term.Macro macro) {
      return macro(macro, depth);
    } else if (term instanceof Term.Sequence sequence) {
      return Regex.sequence(all(sequence.items(), depth));
    } else if (term instanceof Term.Choice choice) {
      List<Regex> options = all(choice.options(), depth);
      checkDotOrNewline(choice, options);
      return Regex.choice(options);
    } else if (term instanceof Term.Repeat repeat) {
      return Regex.repeat(of(repeat.body(), depth), repeat.min(), repeat.max());
    } else if (term instanceof Term.Not not) {
      return Regex.not(of(not.body(), depth));
    } else if (term instanceof Term.UpTo upTo) {
      // The text before the body must not hold a match, but one may straddle the two.
      Regex body = of(upTo.body(), depth);
      Regex anything = Regex.star(Regex.ANY);
      return Regex.sequence(Regex.not(Regex.sequence(anything, body, anything)), body);
    } else if (term instanceof Term.LineBreak) {
      return Regex.choice(chars(lineEnds), Regex.literal("\r\n"));
    } else if (term instanceof Term.Named named
        && !named.negated()
        && declared.lastCodePoint == Character.MAX_CODE_POINT
        && classes.hasStrings(named.name())) {
      return classes.choice(named.name(), declared.caseless);
    }
    CodePointSet set = members(term, depth);
    return chars(declared.caseless && declared.jlex && !foldsFirst() ? caseless(set) : set);
  }

  /** Up to version 1.4, {@code .|\n} was the way to write any character. */
  private void checkDotOrNewline(Term.Choice choice, List<Regex> options) {
    CodePointSet.Builder union = new CodePointSet.Builder();
    for (Regex option : options) {
      if (!(option instanceof Regex.Chars chars)) {
        return;
      }
      union.add(chars.set());
    }
    CodePointSet matched = union.build();
    for (Term option : choice.options()) {
      if (option instanceof Term.Dot dot
          && matched.contains('\n')
          && !matched.contains('\r')
          && declared.version != JFlexVersion.JLEX) {
        report.warning(
            "older-spec",
            dot.span(),
            "this choice matches LF but not CR: since JFlex 1.5, `.` leaves out every line end",
            "write `[^]` for any character, or name the spec's version with `--compat 1.4`");
      }
    }
  }

  private List<Regex> all(List<Term> terms, int depth) {
    List<Regex> lowered = new ArrayList<>(terms.size());
    for (Term term : terms) {
      lowered.add(of(term, depth));
    }
    return lowered;
  }

  private Regex literal(String text) {
    List<Regex> items = new ArrayList<>();
    for (int c :
        (declared.version.readsCodePoints() ? text.codePoints() : text.chars()).toArray()) {
      CodePointSet one = CodePointSet.of(c);
      items.add(chars(declared.caseless ? caseless(one) : one));
    }
    return Regex.sequence(items);
  }

  private CodePointSet caseless(CodePointSet set) {
    return declared.version.isBefore(JFlexVersion.V1_5)
        ? NamedClasses.withOwnCases(set)
        : classes.caseless(set);
  }

  private Regex chars(CodePointSet set) {
    boolean whole = declared.lastCodePoint == Character.MAX_CODE_POINT;
    CodePointSet known = whole ? set : set.intersect(alphabet);
    // A scanner of chars never sees a code point past FFFF, so no warning may count on one.
    return Regex.chars(
        !whole && SURROGATES.minus(known).isEmpty() ? known.union(alphabet.complement()) : known);
  }

  private Regex macro(Term.Macro use, int depth) {
    String name = use.name();
    Regex known = macros.get(name);
    if (known != null) {
      return known;
    }
    Declarations.Definition definition = declared.macros.get(name);
    if (definition == null) {
      String other = "define it before the second `%%`, as in `" + name + " = [a-z]`";
      report.accept(
          Spelling.suggest(
              Diagnostic.error(
                  "unknown-definition", use.span(), "there is no macro `" + name + "`", other),
              name,
              declared.macros.keySet()));
      return FAULTY;
    }
    used.add(name);
    if (!underway.add(name)) {
      report.error(
          "definition-cycle",
          use.span(),
          "the macro `" + name + "` is defined in terms of itself",
          "repeat with `*` or `+`; for nesting, count in an action");
      return FAULTY;
    }
    Regex regex = definition.term() == null ? FAULTY : of(definition.term(), depth);
    underway.remove(name);
    macros.put(name, regex);
    return regex;
  }

  private CodePointSet members(Term term, int depth) {
    if (term instanceof Term.Listed listed) {
      return listed.set();
    } else if (term instanceof Term.Named named) {
      return named(named);
    } else if (term instanceof Term.Bracket bracket) {
      CodePointSet left = union(bracket.left(), depth + 1);
      CodePointSet right = union(bracket.right(), depth + 1);
      CodePointSet set =
          switch (bracket.operator()) {
            case UNION -> left;
            case INTERSECTION -> left.intersect(right);
            case DIFFERENCE -> left.minus(right);
            case SYMMETRIC_DIFFERENCE -> left.symmetricDifference(right);
          };
      set = declared.caseless && declared.jlex && foldsFirst() ? caseless(set) : set;
      return bracket.negated() ? set.complement() : set;
    } else if (term instanceof Term.Macro use) {
      if (macro(use, depth + 1) instanceof Regex.Chars chars) {
        return chars.set();
      }
      report.error(
          "not-a-class",
          use.span(),
          "in a class, `" + use.name() + "` must itself be a class",
          "define it as one class, such as `[a-z_]`, or use it outside the brackets");
      return CodePointSet.NONE;
    }
    CodePointSet ends = declared.legacyDot ? CodePointSet.of('\n') : lineEnds;
    return (declared.version.isBefore(JFlexVersion.V1_8) ? ends : ends.union(SURROGATES))
        .complement();
  }

  /** Tells whether a class gets its other cases before it is negated, and not after. */
  private boolean foldsFirst() {
    return declared.version.isBefore(JFlexVersion.V1_8);
  }

  private CodePointSet union(List<Term> items, int depth) {
    CodePointSet.Builder union = new CodePointSet.Builder();
    for (Term item : items) {
      union.add(members(item, depth));
    }
    return union.build();
  }

  private CodePointSet named(Term.Named named) {
    CodePointSet set = classes.set(named.name(), named.span());
    boolean folds =
        named.isProperty()
            || (declared.jlex && foldsFirst() && declared.version != JFlexVersion.V1_4);
    CodePointSet members = declared.caseless && folds ? classes.caseless(set) : set;
    return named.negated() ? members.complement() : members;
  }
}

package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.read.Cursor;
import dev.munch.read.Ranges;
import dev.munch.read.lex.ForeignEscapes.Context;
import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a class in square brackets. */
final class ClassParser {
  private final Cursor in;
  private final Escapes escapes;
  private final References references;

  private final SuspiciousClasses checks;

  /** Starts on the class that opens here. */
  ClassParser(Cursor in, Escapes escapes, References references) {
    this.in = in;
    this.escapes = escapes;
    this.references = references;
    this.checks = new SuspiciousClasses(in);
  }

  /** Reads the class that opens here, inside {@code depth} groups and classes. */
  Term read(int depth) {
    int start = in.index();
    if (depth >= Regex.MAX_DEPTH) {
      in.report(Lowering.tooDeep(in.here()));
      throw new Cursor.Abandoned();
    }
    if (posixClass()) {
      return Term.faulty(in.from(start));
    }

    in.next();
    boolean negated = in.take("^");
    List<Term> operands = new ArrayList<>();
    List<Term.Operator> operators = new ArrayList<>();
    operands.add(union(start, depth));
    for (Term.Operator operator = operator(); operator != null; operator = operator()) {
      int at = in.index();
      in.moveTo(at + 2);
      if (operands.get(0).span().end() == start + (negated ? 2 : 1) || atUnionEnd()) {
        in.error(
            "bad-class",
            in.from(at),
            "`" + in.from(at).text() + "` needs a set on each side",
            "for the character, write `\\" + in.from(at + 1).text() + "`",
            "\\" + in.from(at + 1).text());
      }
      operators.add(operator);
      operands.add(union(start, depth));
    }
    in.next();
    Term set =
        operators.isEmpty()
            ? operands.get(0)
            : new Term.Operation(in.from(start), operands, operators);
    return negated ? new Term.Complement(in.from(start), set) : set;
  }

  private Term.@Nullable Operator operator() {
    if (in.peek() != in.peek(1)) {
      return null;
    }
    return switch (in.peek()) {
      case '-' -> Term.Operator.DIFFERENCE;
      case '&' -> Term.Operator.INTERSECTION;
      case '~' -> Term.Operator.SYMMETRIC_DIFFERENCE;
      default -> null;
    };
  }

  private boolean atUnionEnd() {
    return in.peek() == ']' || operator() != null;
  }

  private boolean atLineEnd() {
    return in.peek() == Cursor.END || in.peek() == '\n';
  }

  private boolean atSet() {
    return in.peek() == '[' || escapes.atSet() || references.atReference();
  }

  private Term union(int open, int depth) {
    int start = in.index();
    CodePointSet.Builder listed = new CodePointSet.Builder();
    BitSet ascii = new BitSet();
    List<Term> sets = new ArrayList<>();
    while (!atUnionEnd()) {
      if (atLineEnd()) {
        throw Unclosed.fail(
            in,
            Diagnostic.error(
                "unclosed-class",
                in.source().span(open, open + 1),
                "this class is not closed on its line",
                "end it with `]`; classes nest, so write `\\[` for a bracket, in a class or outside"),
            ']');
      }
      checks.checkSpelling();
      Term reference = references.reference();
      if (reference != null) {
        sets.add(reference);
      } else if (in.peek() == '[') {
        sets.add(read(depth + 1));
      } else if (escapes.atSet()) {
        sets.add(escapes.set());
      } else {
        range(listed, ascii, in.index() == start);
      }
    }
    return new Term.Union(in.from(start), listed.build(), sets);
  }

  /** Reads a character or a range. A hyphen that can be no part of a range is a character. */
  private void range(CodePointSet.Builder listed, BitSet ascii, boolean leads) {
    int start = in.index();
    if (in.take("||")) {
      in.error(
          "bad-class",
          in.from(start),
          "`||` is not an operator of classes",
          "write sets side by side for their union, and one `|` for the character",
          "",
          "|");
      return;
    }
    boolean hyphen = in.peek() == '-';
    int first = character(true);
    int last = first;
    if (hyphen && !leads && atSet() && in.peek() != '\\') {
      hyphenBeforeSet();
    } else if (in.peek() == '-' && in.peek(1) != '-' && in.peek(1) != ']') {
      in.next();
      if (atSet()) {
        hyphenBeforeSet();
      } else if (!atLineEnd()) {
        // In a range of high surrogates that one of low surrogates follows, the halves are no pair.
        last = character(first < Character.MIN_SURROGATE || first > Character.MAX_SURROGATE);
      }
    }
    if (first == Escapes.FAULTY || last == Escapes.FAULTY) {
      return;
    }
    if (first <= last) {
      listed.add(first, last);
      checks.checkMember(in.from(start), first, last, ascii);
      ascii.set(Math.min(first, 0x80), Math.min(last + 1, 0x80));
    } else {
      Ranges.reportReversed(in, start, first, last);
    }
  }

  private int character(boolean joinPair) {
    return in.peek() == '\\' ? escapes.character(Context.CLASS, joinPair) : in.next();
  }

  private void hyphenBeforeSet() {
    in.error(
        "bad-class",
        in.from(in.index() - 1),
        "a range cannot end in a set",
        "write `--` to take the set away, or `\\-` for a hyphen",
        "--",
        "\\-");
  }

  /** Reports and passes {@code [:alpha:]} and its kin, which would read as a list of letters. */
  private boolean posixClass() {
    int start = in.index();
    if (in.take("[:")) {
      boolean negated = in.take("^");
      String instead = insteadOfPosix(in.name());
      if (instead != null && in.take(":]")) {
        String meant = negated ? "[^" + instead + "]" : instead;
        in.error(
            "posix-class",
            in.from(start),
            "there are no POSIX classes",
            "write `" + meant + "`",
            meant);
        return true;
      }
    }
    in.moveTo(start);
    return false;
  }

  private static @Nullable String insteadOfPosix(String name) {
    return switch (name) {
      case "alnum" -> "[a-zA-Z0-9]";
      case "alpha" -> "[a-zA-Z]";
      case "ascii" -> "[\\x00-\\x7F]";
      case "blank" -> "[ \\t]";
      case "cntrl" -> "[\\x00-\\x1F\\x7F]";
      case "digit" -> "[0-9]";
      case "graph" -> "[!-~]";
      case "lower" -> "[a-z]";
      case "print" -> "[ -~]";
      case "punct" -> "[!-~--a-zA-Z0-9]";
      case "space" -> "\\s";
      case "upper" -> "[A-Z]";
      case "word" -> "\\w";
      case "xdigit" -> "[0-9a-fA-F]";
      case "letter" -> "\\p{L}";
      case "lowercase" -> "\\p{Lowercase}";
      case "uppercase" -> "\\p{Uppercase}";
      case "jletter" -> "[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}]";
      case "jletterdigit" -> "[\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mn}\\p{Mc}]";
      default -> null;
    };
  }
}

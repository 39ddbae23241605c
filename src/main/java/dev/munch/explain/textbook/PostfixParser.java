package dev.munch.explain.textbook;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads a pattern in postfix form: {@code .} is the sequence, {@code | * + ?} are as usual, any
 * other character is an operand, and a backslash quotes one.
 */
public final class PostfixParser {
  /**
   * A subpattern on the stack. A run of one binary operator stays a growing list until something
   * else takes it, so that a long chain costs linear time and no depth.
   */
  private record Operand(int start, int operator, List<Regex> parts) {
    static Operand of(int start, Regex regex) {
      return new Operand(start, 0, List.of(regex));
    }
  }

  private final Source source;
  private final Deque<Operand> stack = new ArrayDeque<>();

  private PostfixParser(Source source) {
    this.source = source;
  }

  /**
   * Returns the pattern that is the whole of {@code source}, or reports the first fault and returns
   * nothing. It takes linear time, and does not recurse.
   */
  public static Optional<Regex> read(Source source, Consumer<Diagnostic> report) {
    try {
      return Optional.of(new PostfixParser(source).parse());
    } catch (DiagnosticException fault) {
      report.accept(fault.diagnostic());
      return Optional.empty();
    }
  }

  private Regex parse() {
    String text = source.text();
    int end;
    for (int at = 0; at < text.length(); at = end) {
      int c = text.codePointAt(at);
      end = at + Character.charCount(c);
      Span place = source.span(at, end);
      switch (c) {
        case '.', '|' -> binary(c, place);
        case '*', '+', '?' -> unary(c, place);
        case '\\' -> {
          if (end == text.length()) {
            throw error(place, "this backslash quotes nothing", "write \\\\ for a backslash");
          }
          operand(at, text.codePointAt(end));
          end = text.offsetByCodePoints(end, 1);
        }
        default -> operand(at, c);
      }
    }
    if (stack.isEmpty()) {
      throw error(source.span(0, 0), "the pattern has no operand", "write one, as in ab|");
    }
    Span last = source.span(stack.element().start, text.length());
    if (stack.size() > 1) {
      throw error(
          last,
          "too many operands: " + stack.size() + " are left, and no operator joins this one",
          "add . for a sequence or | for a choice, as in ab. (a space is an operand too)");
    }
    return close(stack.pop(), last);
  }

  private void operand(int at, int c) {
    stack.push(Operand.of(at, Regex.chars(CodePointSet.of(c))));
  }

  private void unary(int operator, Span place) {
    require(1, place);
    Operand operand = stack.pop();
    Regex body = close(operand, place);
    Regex repeat =
        Regex.repeat(body, operator == '+' ? 1 : 0, operator == '?' ? 1 : Regex.UNBOUNDED);
    stack.push(Operand.of(operand.start, repeat));
  }

  private void binary(int operator, Span place) {
    require(2, place);
    Regex right = close(stack.pop(), place);
    if (stack.element().operator != operator) {
      Operand left = stack.pop();
      stack.push(new Operand(left.start, operator, new ArrayList<>(List.of(close(left, place)))));
    }
    stack.element().parts.add(right);
  }

  private void require(int count, Span operator) {
    if (stack.size() < count) {
      throw error(
          operator,
          "too few operands: " + operator.text() + " takes " + count + ", but has " + stack.size(),
          "an operator follows its operands, as in ab|*; write \\"
              + operator.text()
              + " for the character");
    }
  }

  private static Regex close(Operand operand, Span place) {
    Regex regex =
        operand.operator == '|' ? Regex.choice(operand.parts) : Regex.sequence(operand.parts);
    if (regex.extent().depth() > Regex.MAX_DEPTH) {
      throw error(
          place,
          "the pattern nests more than " + Regex.MAX_DEPTH + " deep",
          "join long chains from the left: ab.c.d. and not abcd...");
    }
    return regex;
  }

  private static DiagnosticException error(Span place, String message, String fix) {
    return new DiagnosticException(Diagnostic.error("postfix", place, message, fix));
  }
}

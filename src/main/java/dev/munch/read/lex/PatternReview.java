package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.DiagnosticLog;
import java.util.BitSet;

/**
 * One pattern while it is checked for slips. Each stretch of it gets one warning at most, so the
 * checks that explain most must come first.
 */
final class PatternReview {
  final ParsedPattern pattern;

  /** The name of the rule or definition; empty for a lone pattern. */
  final String owner;

  final boolean inRule;
  final Definitions definitions;
  private final DiagnosticLog report;
  private final BitSet explained = new BitSet();

  PatternReview(
      ParsedPattern pattern,
      String owner,
      boolean inRule,
      Definitions definitions,
      DiagnosticLog report) {
    this.pattern = pattern;
    this.owner = owner;
    this.inRule = inRule;
    this.definitions = definitions;
    this.report = report;
  }

  Source source() {
    return pattern.span().source();
  }

  /** Returns the char at an index of the source, or LF outside it. */
  char charAt(int index) {
    String text = source().text();
    return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
  }

  Span between(Span first, Span last) {
    return source().span(first.start(), last.end());
  }

  /** Returns the span with the blanks before it. */
  Span withBlanks(Span span) {
    int start = span.start();
    while (Cursor.isBlank(charAt(start - 1))) {
      start--;
    }
    return source().span(start, span.end());
  }

  /** Returns the span with the parentheses that hold it and nothing else. */
  Span withParentheses(Span span) {
    int start = withBlanks(span).start();
    int end = span.end();
    while (Cursor.isBlank(charAt(end))) {
      end++;
    }
    return charAt(start - 1) == '(' && charAt(end) == ')'
        ? withParentheses(source().span(start - 1, end + 1))
        : span;
  }

  boolean isLast(Span span) {
    return span.end() == pattern.span().end();
  }

  /** Tells whether a test of the next character could be written in place of the span. */
  boolean endsRule(Span span) {
    return inRule
        && isLast(span)
        && !(pattern.head() instanceof Term.Choice && pattern.trailing() == null);
  }

  /** Warns of {@code span}. Each of the {@code replacements} for it would mend it. */
  void warn(Span span, String message, String fix, String... replacements) {
    Diagnostic warning = warning(span, message, fix);
    for (String text : replacements) {
      warning = warning.withReplacement(span, text);
    }
    report(warning);
  }

  static Diagnostic warning(Span span, String message, String fix) {
    return Diagnostic.warning("suspicious-pattern", span, message, fix);
  }

  void report(Diagnostic warning) {
    Span span = warning.span();
    if (explained.get(offset(span.start()), offset(span.end())).isEmpty()) {
      report.accept(warning);
      passOver(span);
    }
  }

  /** Spares a stretch all further warnings. */
  void passOver(Span span) {
    explained.set(offset(span.start()), offset(span.end()));
  }

  private int offset(int index) {
    return Math.max(0, index - pattern.span().start());
  }
}

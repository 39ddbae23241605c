package dev.munch.explain.textbook;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.read.course.CourseToken;
import dev.munch.read.course.CourseToken.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Warns where {@code --course} reads a sign in one way, and some courses mean another. */
final class CourseDoubts {
  private static final Pattern GROUP_IN_BRACKETS = Pattern.compile("\\[.*[\\w)*] ?[+|] ?[\\w(].*");

  private final List<CourseToken> tokens;
  private final Consumer<Diagnostic> report;
  private final Set<String> said = new HashSet<>();
  private final boolean plusRepeats;
  private final boolean hasChoice;

  private CourseDoubts(List<CourseToken> tokens, Consumer<Diagnostic> report) {
    this.tokens = tokens;
    this.report = report;
    this.plusRepeats = tokens.stream().anyMatch(t -> t.is("+") && t.kind() == Kind.REPEAT);
    this.hasChoice = tokens.stream().anyMatch(t -> t.kind() == Kind.CHOICE);
  }

  /** Reports each doubt once. */
  static void check(List<CourseToken> tokens, Consumer<Diagnostic> report) {
    CourseDoubts doubts = new CourseDoubts(tokens, report);
    for (int i = 0; i < tokens.size(); i++) {
      doubts.check(i);
    }
  }

  private void check(int index) {
    CourseToken token = tokens.get(index);
    if (token.kind() == Kind.LEX_ATOM && GROUP_IN_BRACKETS.matcher(token.value()).matches()) {
      warn(token, "is a class, and matches one character", "write parentheses for a group");
    } else if (index + 1 < tokens.size()) {
      checkBefore(
          token, tokens.get(index + 1), index > 0 && tokens.get(index - 1).kind().endsOperand());
    } else if (index > 0 && token.is("$")) {
      warn(token, "matches itself", "write `#` for the end marker, or `\\$` for the character");
    }
  }

  private void checkBefore(CourseToken token, CourseToken next, boolean afterOperand) {
    boolean touches = token.span().end() == next.span().start();
    boolean mayBeChoice = !hasChoice && afterOperand && next.kind().startsOperand();
    if (token.is("+") && token.kind() == Kind.CHOICE && plusRepeats) {
      warn(
          token,
          "is a choice, though another `+` repeats",
          "write `^+` for a repeat, or `|` for a choice");
    } else if (token.is("+")
        && token.kind() == Kind.REPEAT
        && next.kind().startsOperand()
        && standsApart(token)) {
      warn(
          token,
          "repeats, as the pattern has another sign for a choice",
          "write `|` for a choice, or `^+` for a repeat");
    } else if (token.is(".") && token.kind() == Kind.SEQUENCE && next.value().equals("[0-9]")) {
      warn(
          token,
          "joins, and is no decimal point",
          "write `\\.` for the point, or leave the `.` out");
    } else if (token.kind() == Kind.NAME && touches && (next.is("s") || next.is("_"))) {
      warn(
          next,
          "matches itself, and is no part of the name",
          "only `letter` and `digit` are names: write other definitions out");
    } else if (mayBeChoice && (token.is("/") || (token.is("U") && !touches))) {
      warn(
          token,
          "matches itself, and is no choice",
          "write `|` for a choice, or `\"" + token.value() + "\"` for the character");
    } else if (token.span().text().matches("\\^\\d") && touches && next.value().matches("\\d")) {
      warn(
          next,
          "matches itself, and is no part of the count",
          "write a count of several digits as in `a^{10}`, or put a blank after the count");
    }
  }

  private static boolean standsApart(CourseToken token) {
    return token
        .span()
        .source()
        .text()
        .startsWith(" " + token.span().text() + " ", token.span().start() - 1);
  }

  private void warn(CourseToken token, String predicate, String fix) {
    String message = "this `" + token.span().text() + "` " + predicate;
    if (said.add(message)) {
      report.accept(CourseLookalikes.suspicious(token.span(), message, fix));
    }
  }
}

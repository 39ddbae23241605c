package dev.munch.explain.textbook;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.course.CourseToken;
import dev.munch.read.course.CourseToken.Kind;
import dev.munch.read.course.CourseTokenizer;
import dev.munch.read.course.CourseTokenizer.Sign;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Warns where a {@code --regex} or {@code --postfix} pattern has a sign that courses mean
 * otherwise. Each sign is named once, and quoting it says that it is meant.
 */
public final class CourseLookalikes {
  /** A fix does not spell a longer pattern out. */
  public static final int LONGEST_SHOWN = 400;

  private static final Pattern POSTFIX_TOKEN = Pattern.compile("(?s)\\\\?.");

  /** What a sign does here, and how to say that this is meant. */
  private record Doubt(String message, String quiet) {}

  /** A pattern, and how tightly its outermost operator binds. */
  private record Infix(String text, int binding) {
    String within(int outer) {
      return binding < outer ? "(" + text + ")" : text;
    }
  }

  private CourseLookalikes() {}

  /** Checks an infix pattern. */
  public static void checkInfix(Source source, Consumer<Diagnostic> report) {
    List<CourseToken> tokens = CourseTokenizer.of(source.span(0, source.text().length()), Map.of());
    // Whoever writes a class, a string or a plain repeating + knows what + does here.
    boolean fluent =
        tokens.stream()
            .anyMatch(t -> t.kind() == Kind.LEX_ATOM || (t.is("+") && t.kind() != Kind.CHOICE));
    String reading =
        CoursePattern.read(source, fault -> {})
            .filter(course -> course.infix().length() <= LONGEST_SHOWN)
            .map(course -> "use --course, which reads the pattern as `" + course.infix() + "`")
            .orElse("use --course for a pattern as courses print it");
    Set<String> named = new HashSet<>();
    for (CourseToken token : tokens) {
      if (opensComment(token.span())) {
        return;
      }
      doubt(token, fluent)
          .filter(doubt -> named.add(token.span().text()))
          .ifPresent(
              doubt ->
                  report.accept(
                      suspicious(
                          token.span(),
                          "this `" + token.span().text() + "` " + doubt.message,
                          reading + "; if this is meant, " + doubt.quiet)));
    }
  }

  /** No course writes comments in a pattern, and what stands in one matches nothing. */
  private static boolean opensComment(Span token) {
    String text = token.source().text();
    return text.startsWith("//", token.start()) || text.startsWith("/*", token.start());
  }

  private static Optional<Doubt> doubt(CourseToken token, boolean fluent) {
    String typed = token.span().text();
    String quote = "write `\"" + typed + "\"`";
    Kind kind = token.kind();
    Doubt doubt = null;
    if (typed.equals(".") && kind == Kind.SEQUENCE) {
      doubt = new Doubt("matches any character, and does not join", "write `(.)`");
    } else if (typed.equals("+") && kind == Kind.CHOICE) {
      if (!fluent && !clingsLeft(token.span())) {
        doubt = new Doubt("repeats, and is no choice", "put a blank after it only");
      }
    } else if (kind == Kind.END_MARKER) {
      doubt = new Doubt("matches itself, and is no end marker", quote);
    } else if (kind == Kind.NAME) {
      doubt =
          typed.startsWith("{")
              ? new Doubt("has no definition", "write `" + token.value() + "`")
              : new Doubt("matches that word, and not `" + token.value() + "`", quote);
    } else if (kind == Kind.REPEAT && typed.startsWith("^")) {
      doubt = new Doubt("is no repeat", quote);
    } else if (isSign(kind) && !typed.equals(token.value()) && !typed.startsWith("\\")) {
      doubt = new Doubt("matches itself, and is not " + meaning(kind), quote);
    }
    return Optional.ofNullable(doubt);
  }

  /** Tells whether a sign is spaced as in {@code a+ b}. It has an operand on each side. */
  private static boolean clingsLeft(Span sign) {
    String text = sign.source().text();
    return text.charAt(sign.start() - 1) != ' ' && text.charAt(sign.end()) == ' ';
  }

  /** Checks a postfix pattern that is well formed. */
  public static void checkPostfix(Source source, Consumer<Diagnostic> report) {
    String text = source.text();
    Set<String> named = new HashSet<>();
    for (MatchResult token : POSTFIX_TOKEN.matcher(text).results().toList()) {
      int at = token.start();
      String c = token.group();
      Kind kind =
          at == text.length() - 2 && text.endsWith("#.")
              ? Kind.END_MARKER
              : CourseTokenizer.sign(c.codePointAt(0))
                  .filter(s -> c.charAt(0) >= 128)
                  .map(Sign::kind)
                  .orElse(Kind.TEXT);
      if (isSign(kind) && named.add(c)) {
        String reading =
            text.length() <= LONGEST_SHOWN
                ? "write --course " + shellWord(infix(text))
                : "write the pattern in infix, with --course";
        report.accept(
            suspicious(
                source.span(at, token.end()),
                "this `" + c + "` matches itself, and is not " + meaning(kind),
                reading + "; if this is meant, write `\\" + c + "`"));
      }
    }
  }

  /** Returns a well-formed postfix pattern in course notation. */
  private static String infix(String postfix) {
    Deque<Infix> stack = new ArrayDeque<>();
    for (MatchResult token : POSTFIX_TOKEN.matcher(postfix).results().toList()) {
      String sign = token.group();
      if (sign.equals("|") || sign.equals(".")) {
        int binding = sign.equals("|") ? 0 : 1;
        String right = stack.pop().within(binding + 1);
        stack.push(new Infix(stack.pop().within(binding) + sign.replace(".", "") + right, binding));
      } else if (sign.length() == 1 && "*+?".contains(sign)) {
        stack.push(new Infix(stack.pop().within(2) + sign.replace("+", "^+"), 2));
      } else {
        boolean plain = !sign.matches("[\\p{Punct} &&[^#]]");
        String operand = sign.matches("\\\\\\p{Alnum}") ? sign.substring(1) : sign;
        stack.push(new Infix(plain ? operand : "\\" + sign, 2));
      }
    }
    return stack.pop().text;
  }

  private static boolean isSign(Kind kind) {
    return !meaning(kind).isEmpty();
  }

  private static String meaning(Kind kind) {
    return switch (kind) {
      case EMPTY_STRING -> "the empty string";
      case EMPTY_LANGUAGE -> "the empty language";
      case CHOICE -> "a choice";
      case SEQUENCE -> "a sequence";
      case REPEAT -> "a repeat";
      case END_MARKER -> "the end marker";
      case TEXT, NAME, LEX_ATOM, OPEN, CLOSE, UNKNOWN -> "";
    };
  }

  /** Returns {@code text} as one word of a POSIX shell. */
  public static String shellWord(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  static Diagnostic suspicious(Span place, String message, String fix) {
    return Diagnostic.warning("suspicious-pattern", place, message, fix);
  }
}

package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Refuses the operators and quotes of other tools in a pattern, and says what to write. */
final class ForeignSyntax {
  /** How a regular expression for a quoted text goes on after the opening quote. */
  private static final Pattern QUOTED_PATTERN =
      Pattern.compile(
          "\\h*+\\(*+(?:\\[\\^|\\[[^\\]]++][*+]|\\\\[dsw][*+]|\\\\\\\\\\.|\\.[*+]\\?|\\{\\w++}[*+])");

  /** What may follow a lazy repeat as its terminator. */
  private static final Pattern CLOSER =
      Pattern.compile(
          "\\h*+("
              + Idiom.STRING
              + "|'(?:[^'\\\\\\n]|\\\\.)++'|(?:\\\\[^a-zA-Z0-9]|\\\\[nr]|[\\w<=>@#%&,:`]|-(?!>))++|\\([^()\\n]++\\))(?![*+?{])");

  private static final Pattern NEXT_LINE =
      Pattern.compile("\\|\\h*+\\n(\\h*+)(?=\\S)(?!<?\\w++>?\\h*+[:=]|[%}|<]|//)");

  private static final Pattern LAST_BAR = Pattern.compile("\\|(?:=|" + Idiom.END + ")");

  private static final String NO_GROUP = "there is no such kind of group";

  private static final List<Idiom> GROUPS =
      List.of(
          new Idiom(
              "\\(\\?[:>]", NO_GROUP, "write a plain `(`: only a group with a name captures", "("),
          new Idiom("\\(\\?(?:P<|')([a-zA-Z]\\w*+)[>']", NO_GROUP, "write `(?<$1> r)`", "(?<$1>"),
          new Idiom(
              "\\(\\?i\\)\\h*+([^()\\n]*?(?:\\([^()\\n]*+\\)[^()\\n]*?)*?)" + Idiom.END,
              NO_GROUP,
              "write `(?i: $1)`, or `%caseless` for the whole spec",
              "(?i: $1)"),
          new Idiom("\\(\\?#([^)\\n]*+)\\)", NO_GROUP, "write `/*$1*/` for a comment", "/*$1*/"),
          new Idiom(
              "\\(\\?[mx]++\\)",
              NO_GROUP,
              "delete it: blanks are ignored, and `^` and `$` hold in every line",
              ""));

  /** A slash, or a stretch of a line in which one is no operator. */
  private static final Pattern SLASH =
      Pattern.compile(
          Idiom.STRING + "|'(?:[^'\\\\\\n]|\\\\.)*+'|\\[[^\\]\\n]*+]|(?://|/\\*|->).*+|\\\\.|/");

  private ForeignSyntax() {}

  /** Tells whether the text between two quotes is a pattern, so that they are to be matched. */
  static boolean isPatternInQuotes(String inside) {
    return QUOTED_PATTERN.matcher(inside).lookingAt();
  }

  /** Returns the line of a pattern with {@code text} in place of each slash that is an operator. */
  static String replacingSlashes(String line, String text) {
    return SLASH.matcher(line).replaceAll(found -> found.group().equals("/") ? text : "$0");
  }

  /** Reports and passes a text in single quotes, or a lone one. */
  static Term singleQuoted(Cursor in) {
    int start = in.index();
    in.next();
    StringBuilder text = new StringBuilder();
    while (in.peek() != Cursor.END && !in.atAnyOf("'\n")) {
      if (in.at("\"")) {
        text.append('\\');
      } else if (in.at("\\") && in.peek(1) != Cursor.END && in.peek(1) != '\n') {
        text.appendCodePoint(in.next());
      }
      text.appendCodePoint(in.next());
    }
    String message = "single quotes do not make a string";
    if (!in.take("'") || isPatternInQuotes(text.toString())) {
      in.moveTo(start + 1);
      in.error(
          "single-quotes",
          in.from(start),
          message,
          "to match the quote itself, write `\\'`",
          "\\'");
    } else {
      String string = "\"" + text + "\"";
      String inside = in.source().text().substring(start + 1, in.index() - 1);
      in.error(
          "single-quotes",
          in.from(start),
          message,
          "write `" + string + "`; to match the quote itself, write `\\'`",
          string,
          "\\'" + inside + "\\'");
    }
    return Term.faulty(in.from(start));
  }

  /** Reports a bar that has no pattern before it, if it {@code leads}, or else none after it. */
  static void emptyOption(Cursor in, Span bar, boolean leads) {
    MatchResult wrap = leads ? null : Idiom.at(NEXT_LINE, in.source(), bar.start());
    String message = "`|` needs a pattern on each side";
    String asText = "to match a bar, write `\"|\"`";
    if (wrap != null) {
      in.report(
          Diagnostic.error(
                  "empty-option",
                  bar,
                  message,
                  "to go on in the next line, start that line with the `|`")
              .withReplacement(
                  in.source().span(bar.start(), wrap.end()), "\n" + wrap.group(1) + "| "));
    } else if (in.source().text().startsWith("||", bar.start())) {
      Span both = in.source().span(bar.start(), bar.end() + 1);
      in.error(
          "empty-option",
          both,
          message,
          "write one `|` for a choice; to match two bars, write `\"||\"`",
          leads ? new String[] {"\"||\""} : new String[] {"|", "\"||\""});
    } else if (leads) {
      in.error(
          "empty-option",
          bar,
          message,
          "delete it, or write `()` before it for the empty string; " + asText,
          Idiom.at(LAST_BAR, in.source(), bar.start()) != null ? "\"|\"" : "");
    } else {
      in.error(
          "empty-option",
          bar,
          message,
          "write `()` after it for the empty string; " + asText,
          "| ()",
          "\"|\"");
    }
  }

  /** Reports an operator that stands where it cannot be one. */
  static void bareOperator(Cursor in, Span operator, String why) {
    String text = operator.text();
    in.error(
        "bare-operator",
        operator,
        "`" + text + "` " + why,
        "to match it as text, write `\"" + text + "\"`",
        "\"" + text + "\"");
  }

  /** Reports and passes a {@code ?} or {@code +} after the repeat sign at {@code start}. */
  static void repeatSuffix(Cursor in, int bodyStart, int start) {
    if (!in.atAnyOf("?+")) {
      return;
    }
    String sign = in.from(start).text().strip();
    if (in.take("?")) {
      lazyRepeat(in, in.source().span(bodyStart, start), sign);
    } else if (in.take("+")) {
      in.error(
          "possessive-repeat",
          in.from(start),
          "there are no possessive repeats: a scanner never backtracks into one",
          "drop the last `+`; to match the signs, write `\""
              + sign
              + "+\"`; to repeat a repeat, write `(r"
              + sign
              + ")+`",
          sign,
          "\"" + sign + "+\"");
    }
  }

  private static void lazyRepeat(Cursor in, Span body, String sign) {
    Span place = in.from(body.end());
    String message = "there are no lazy repeats: a scanner takes the longest match";
    boolean any =
        body.end() - body.start() < 20
            && (body.text().strip().equals(".")
                || SuspiciousPatterns.matchesAnything(body.text().replace(" ", "")));
    MatchResult closer = Idiom.at(CLOSER, in.source(), in.index());
    if (any && closer != null && (sign.equals("*") || sign.equals("+"))) {
      String end = closer.group(1);
      String upTo = "\"'(".indexOf(end.charAt(0)) >= 0 ? "~" + end : "~(" + end + ")";
      String meant = (sign.equals("+") ? body.text() + " " : "") + upTo;
      in.report(
          Diagnostic.error(
                  "lazy-repeat",
                  place,
                  message,
                  "to stop at the first terminator, write `"
                      + meant
                      + "` in place of both; it may take several lines")
              .withReplacement(in.source().span(body.start(), closer.end()), meant));
    } else {
      String fix =
          "drop the `?`, and keep the terminator out of what is repeated, as in `\\\" ([^\"\\\\] | \\\\ .)* \\\"`; for an optional repeat, write `(r"
              + sign
              + ")?`";
      // Without its `?`, a repeat that can take its terminator would run past it.
      boolean safe =
          sign.equals("?") || !(any || body.text().endsWith(")") || body.text().endsWith("}"));
      in.error("lazy-repeat", place, message, fix, safe ? new String[] {sign} : new String[0]);
    }
  }

  /** Reports the {@code (?} here, which opens none of Munch's groups. */
  static Cursor.Abandoned foreignGroup(Cursor in) {
    Idiom.refuse(GROUPS, in, in.index(), "unknown-group");
    String fix = "the groups are `(r)`, `(?<name> r)`, `(?i: r)`, `(?= c)` and `(?! c)`";
    if (in.at("(?<=") || in.at("(?<!")) {
      fix =
          "a scanner cannot look behind: test the earlier token in a guard, as in"
              + " `-> when { previous() != Kind.DOT }`, or let it switch to another mode";

    } else if (in.at("(?<") || in.at("(?P<") || in.at("(?'")) {
      fix = "write `(?<name> r)`, with a name that starts with a letter";
    } else if (in.at("(?i)")) {
      fix = "write `(?i: r)`, or `%caseless` for the whole spec";
    } else if (in.at("(?s")) {
      fix = "drop the flag, and write `[^]` in place of `.` for any character, line ends included";
    }
    return in.fail("unknown-group", in.ahead(3), NO_GROUP, fix);
  }
}

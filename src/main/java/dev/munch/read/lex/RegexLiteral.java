package dev.munch.read.lex;

import dev.munch.read.Cursor;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Translates a JavaScript literal, such as {@code /[a-z]+/i}, that stands for a whole pattern. */
final class RegexLiteral {
  private static final String CLASS = "\\[(?:[^\\]\\\\\\n]|\\\\.)*+]";
  private static final Pattern LITERAL =
      Pattern.compile(
          "/\\^?((?:" + CLASS + "|\\\\.|[^/$\\n]|\\$(?!/))++)\\$?/([dgimsuvy]*+)[,;]?" + Idiom.END);

  /** What has to be looked at in a literal: all else means the same here. */
  private static final Pattern PIECE =
      Pattern.compile(
          CLASS
              + "|\\\\[pPu]\\{[^}]*+}|\\\\.|\\(\\?(?:<?[!=]|:)|\\{\\d++,?\\d*+}|[\"'~! .{}\\]]|-(?=>)");

  /** The characters of a class that nest, join or name sets here. */
  private static final Pattern IN_CLASS =
      Pattern.compile("\\\\[pPu]\\{[^}]*+}|\\\\.|(?<!^)\\[|\\{(?=\\w++})|([&~|])(?=\\1)");

  private RegexLiteral() {}

  /** Throws the error for the literal that starts here, if one does. */
  static void refuse(Cursor in) {
    MatchResult literal = Idiom.at(LITERAL, in.source(), in.index());
    if (literal != null && !literal.group(1).isBlank()) {
      String flags = literal.group(2);
      // A token starts where the last one ended, and a test stands outside all groups.
      String inside = literal.group(1).replaceFirst("^\\\\b", "");
      boolean wordEnd = inside.endsWith("\\b") && !inside.endsWith("\\\\b");
      String body =
          PIECE
              .matcher(wordEnd ? inside.substring(0, inside.length() - 2) : inside)
              .replaceAll(piece -> Matcher.quoteReplacement(translated(piece.group(), flags)));
      String meant =
          (flags.contains("i") ? "(?i: " + body + ")" : body) + (wordEnd ? " (?! \\w)" : "");
      in.moveTo(literal.end());
      throw in.fail(
          "bare-operator",
          in.from(literal.start()),
          "a pattern has no slashes around it",
          "write `" + meant + "`; to match a slash, write `\"/\"`",
          meant);
    }
  }

  private static String translated(String piece, String flags) {
    if (piece.startsWith("[")) {
      return IN_CLASS
          .matcher(piece)
          .replaceAll(member -> member.group().length() > 1 ? "$0" : "\\\\$0");
    }
    return switch (piece) {
      case " " -> "\" \"";
      case "(?:" -> "(";
      case "." -> flags.contains("s") ? "[^]" : ".";
      default -> piece.length() == 1 ? "\\" + piece : piece;
    };
  }
}

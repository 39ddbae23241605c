package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.Ranges;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Warns of a class that holds more, or less, than it seems to. A class gets one warning. */
final class SuspiciousClasses {
  private static final String ASCENDING = "(?=a\\W++[b-z]|A\\W++[B-Z]|[01]\\W++[1-9])";

  /** These start at the bracket. */
  private static final List<Idiom> WHOLE =
      List.of(
          new Idiom(
              "\\[([a-z]{2,}+(?:\\h?\\|\\h?[a-z]{2,}+)++)]",
              "these brackets make a class, which matches one character, and no word",
              "write `($1)` for a choice of words, or `($1)?` for an optional one",
              "($1)",
              "($1)?"),
          new Idiom(
              "\\[\\h*+(\"[^\"'\\\\\\n\\]]++\"(?:\\h*+\\|\\h*+\"[^\"\\\\\\n\\]]++\")*+)\\h*+]",
              "these brackets make a class, which matches one character and may match a quote",
              "write `($1)?` for an optional part, or list the characters without quotes",
              "($1)?"),
          new Idiom(
              "\\[(?=[01]-\\d\\d)(?!0-[0-7]9|0-[0-6]8|1-90)(\\d-\\d++)]",
              "a class matches one character, so `$1` is no range of numbers",
              "write a choice, as in `[1-9] | 1 [0-2]` for 1 to 12"));

  /** These start where a member does. */
  private static final List<Idiom> MEMBERS =
      List.of(
          new Idiom(
              "(?<![-\\\\])" + ASCENDING + "(\\w)(?: - |\\.\\.| ?[‐-―−…] ?)(\\w)",
              "`$0` lists single characters, and is no range",
              "write `$1-$2`, with a plain hyphen and no blanks",
              "$1-$2"),
          new Idiom(
              "[\"'](\\w)[\"']\\h?(?:-|\\.\\.)\\h?[\"'](\\w)[\"']",
              "quotes in a class are characters, so `$0` is no range",
              "write `$1-$2`",
              "$1-$2"),
          new Idiom(
              "(?<=\\w-\\w) ?([,|]) ?(?=[\"']?\\w[\"']?-[\"']?\\w)",
              "this `$1` is a member of the class",
              "write ranges side by side; to match it, write `\\$1`",
              "",
              "\\$1"),
          new Idiom(
              "#x(\\p{XDigit}{1,5})-#x(\\p{XDigit}{1,5})",
              "`$0` lists its own characters, and is no range of codes",
              "write `\\u{$1}-\\u{$2}`",
              "\\u{$1}-\\u{$2}"),
          new Idiom(
              "#x(\\p{XDigit}{1,5})(?![-\\w])",
              "`$0` lists its own characters, and is no character code",
              "write `\\u{$1}`",
              "\\u{$1}"),
          new Idiom(
              "\\\\(\\\\[dsw])(?![a-zA-Z])",
              "`$0` lists a backslash and a letter",
              "write `$1`, with one backslash",
              "$1"),
          new Idiom(
              "(?<=\\[)[ˆ∧＾](?=[ -\\\\^-~])",
              "`$0` is a member of the class, and does not negate it",
              "write a plain `^`",
              "^"),
          new Idiom(
              "(?<=\\[\\^)[“”](?=[]\\\\])(?!.*(?:[\"\\[][“”]|201[CD]))",
              "`$0` is a curly quote, so the class lets a straight one pass",
              "write `\"`; to match the curly one, put a backslash before it",
              "\"",
              "\\$0"),
          new Idiom(
              "\\[]",
              "classes nest, so `[]` is an empty one, and adds no bracket",
              "write `\\[\\]`",
              "\\[\\]"));

  private final Cursor in;
  private boolean warned;

  /** Starts on the outermost class that opens here. */
  SuspiciousClasses(Cursor in) {
    this.in = in;
    check(WHOLE);
  }

  /** Checks the spelling of the member that starts here. */
  void checkSpelling() {
    check(MEMBERS);
  }

  private void check(List<Idiom> idioms) {
    if (!warned) {
      Optional<Diagnostic> found = Idiom.find(idioms, in.source(), in.index());
      found.ifPresent(in::report);
      warned = found.isPresent();
    }
  }

  /**
   * Checks a character or range that has been read.
   *
   * @param earlier the ASCII characters that the class has listed so far
   */
  void checkMember(Span member, int first, int last, BitSet earlier) {
    String text = member.text();
    if (warned || last >= 0x7F || text.contains("\\")) {
      return;
    }
    String split = Ranges.split(first, last);
    if (first == last && earlier.get(first)) {
      warn(
          member,
          "the class already holds `" + text + "`",
          "a class matches one character, and needs no quotes, commas or bars; for words or numbers, write a choice such as `\"no\" | \"10\"`");
    } else if (split != null) {
      String signs =
          Character.isDigit(first)
              ? "the signs after `9`, such as `:` and `@`"
              : "the six signs between `Z` and `a`, such as `[` and `^`";
      warn(
          member,
          "this range also holds " + signs,
          "write `" + split + "` to leave them out",
          split);
    } else if (first < last
        && "*+,.".indexOf(first) >= 0
        && last != '~'
        && !Character.isLetterOrDigit(last)) {
      warn(
          member,
          "this `-` makes a range of " + (last - first + 1) + " characters",
          "write `\\-` for a hyphen; if the range is meant, write `\\" + text + "`",
          text.replace("-", "\\-"),
          "\\" + text);
    }
  }

  private void warn(Span span, String message, String fix, String... replacements) {
    in.warning("suspicious-pattern", span, message, fix, replacements);
    warned = true;
  }
}

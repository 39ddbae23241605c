package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import java.util.List;

/** Explains a character that stands where an item of a pattern should, and cannot start one. */
final class UnexpectedCharacter {
  private static final List<Idiom> CARETS =
      List.of(
          new Idiom(
              "\\^\\[(?!\\^)",
              "`^` negates a class only inside its brackets",
              "write `[^`; to match the sign, write `\"^\"`",
              "[^",
              "\"^\"["),
          new Idiom(
              "(?<=[\\w\\])}])\\^([*+])",
              "a repeat is not raised with `^`",
              "write `$1`; to match the sign, write `\"^\"`",
              "$1",
              "\"^\"$1"));

  private UnexpectedCharacter() {}

  /** Reports what stands here and passes it. */
  static Term read(Cursor in) {
    int start = in.index();
    if (in.at("'")) {
      return ForeignSyntax.singleQuoted(in);
    }
    if (in.at("{")) {
      RefusedIdioms.checkOpener(in);
      throw in.fail(
          "bare-operator",
          in.here(),
          "`{` starts neither a `{name}` nor a count after a pattern",
          "to match a brace, write `\"{\"`; put `->` before a Java action",
          "\"{\"");
    }
    if (in.take(PatternParser.END_OF_INPUT)) {
      in.error(
          "misplaced-eof",
          in.from(start),
          "`<<EOF>>` must be a rule's whole pattern",
          "give it a rule of its own; for text at the end of input, write `r (?! [^])`");
    } else if (in.atAnyOf("^$/")) {
      Idiom.refuse(CARETS, in, start, "misplaced-lookahead");
      PatternParser.misplaced(in, in.here());
      in.next();
    } else if (in.atAnyOf("*+?")) {
      while (in.atAnyOf("*+?") || (in.at("/") && !in.at("//") && !in.at("/*"))) {
        in.next();
      }
      ForeignSyntax.bareOperator(in, in.from(start), "has nothing before it to repeat");
    } else if (!PastedText.refuse(in)) {
      if (in.at("]")) {
        RefusedIdioms.checkBracket(in);
      }
      Span closer = in.here();
      in.next();
      ForeignSyntax.bareOperator(in, closer, "closes nothing");
    }
    return Term.faulty(in.from(start));
  }
}

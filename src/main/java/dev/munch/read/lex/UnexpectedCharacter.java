package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;

/** Explains a character that stands where an item of a pattern should, and cannot start one. */
final class UnexpectedCharacter {
  private UnexpectedCharacter() {}

  /** Reports what stands here and passes it. */
  static Term read(Cursor in) {
    int start = in.index();
    if (in.at("'")) {
      return ForeignSyntax.singleQuoted(in);
    }
    if (in.at("{")) {
      String name = paddedName(in);
      throw in.fail(
          "bare-operator",
          in.here(),
          "`{` starts neither a `{name}` nor a count after a pattern",
          name.isEmpty()
              ? "put `->` before a Java action; to match a brace, write `\"{\"`"
              : "write `{" + name + "}`, without blanks");
    }
    if (in.take(PatternParser.END_OF_INPUT)) {
      in.error(
          "misplaced-eof",
          in.from(start),
          "`<<EOF>>` must be a rule's whole pattern",
          "give it a rule of its own; for text at the end of input, write `r (?! [^])`");
    } else if (in.atAnyOf("^$/")) {
      PatternParser.misplaced(in, in.here());
      in.next();
    } else if (ForeignSyntax.pastedCharacter(in)) {
      in.next();
    } else if (in.atAnyOf("*+?")) {
      while (in.atAnyOf("*+?") || (in.at("/") && !in.at("//") && !in.at("/*"))) {
        in.next();
      }
      ForeignSyntax.bareOperator(in, in.from(start), "has nothing before it to repeat");
    } else {
      Span closer = in.here();
      in.next();
      ForeignSyntax.bareOperator(in, closer, "closes nothing");
    }
    return Term.faulty(in.from(start));
  }

  /** Returns the name in {@code { name }} if that stands here, or else "". The cursor stays. */
  private static String paddedName(Cursor in) {
    int start = in.index();
    in.next();
    in.skipBlanks();
    String name = in.name();
    in.skipBlanks();
    return in.rewind(start, in.at("}")) ? name : "";
  }
}

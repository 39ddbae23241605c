package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole pattern as it was typed.
 *
 * @param lineStart whether it starts with {@code ^}
 * @param trailing what stands after {@code /}
 * @param tests the tests of the next code point at its end
 * @param names the names that it mentions
 * @param abandoned whether the parser gave up at an error, short of the pattern's end
 */
public record ParsedPattern(
    Span span,
    boolean lineStart,
    Term head,
    @Nullable Term trailing,
    List<NextTest> tests,
    Names names,
    boolean abandoned) {

  /**
   * {@code (?= c)}, {@code (?! c)} or {@code $}.
   *
   * @param next a term that must stand for a set
   * @param atEnd whether the test holds at the end of input
   */
  public record NextTest(Term next, boolean atEnd) {}

  /**
   * The names in a pattern.
   *
   * @param references each {@code {name}}
   * @param words the unquoted words, which may be names that lack their braces
   * @param foldsReference whether a reference stands in a caseless group
   */
  public record Names(List<Term.Reference> references, List<Span> words, boolean foldsReference) {}
}

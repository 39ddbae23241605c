package dev.munch.spec;

import java.util.Set;

/**
 * What the dialects do differently. The stages between a reader and an emitter ask these, and never
 * which dialect they have.
 *
 * @param emptyMatchesCount whether a rule can fire on the empty string
 * @param skipsByteOrderMark whether a U+FEFF that starts the input is passed over
 * @param namesRules whether the author names each rule, and so each kind of token
 * @param ranksByLine whether priority goes by line number, whichever file holds a rule
 * @param anchorsWin whether a match of a rule with {@code ^} beats a longer one of a rule without
 * @param lineEnds the characters after which {@code ^} holds; CR before LF does not count
 */
public record Traits(
    boolean emptyMatchesCount,
    boolean skipsByteOrderMark,
    boolean namesRules,
    boolean ranksByLine,
    boolean anchorsWin,
    String lineEnds,
    Modes modes) {
  /**
   * How a dialect spells modes.
   *
   * @param noun what its users call one
   * @param declared whether each is declared, and is an {@code int} under that name in Java. If
   *     not, it exists because a rule names it, and is a constant of the enum {@code Mode}.
   * @param calls the scanner's methods that switch modes
   * @param enter what to do about one that is never entered, with {@code %1$s} for its name
   * @param leave what to do about one that is never left
   */
  public record Modes(
      String noun, boolean declared, Set<String> calls, String enter, String leave) {}

  static final Traits LEX =
      new Traits(
          /* emptyMatchesCount= */ false,
          /* skipsByteOrderMark= */ true,
          /* namesRules= */ true,
          /* ranksByLine= */ false,
          /* anchorsWin= */ false,
          "\n\r",
          new Modes(
              "mode",
              /* declared= */ false,
              Set.of("begin", "push", "pop"),
              "enter it with `begin(%1$s)` or `push(%1$s)` from a mode that is reached; if your parser enters it, write `%%allow unreachable-mode`",
              "give one of its rules `pop` or `begin(initial)`; if it is meant to last, or your parser leaves it,"
                  + " write `%allow inescapable-mode`"));

  static final Traits JFLEX =
      new Traits(
          /* emptyMatchesCount= */ true,
          /* skipsByteOrderMark= */ false,
          /* namesRules= */ false,
          /* ranksByLine= */ true,
          /* anchorsWin= */ false,
          "\n\r\u000B\f\u0085\u2028\u2029",
          new Modes(
              "state",
              /* declared= */ true,
              Set.of("yybegin"),
              "enter it with `yybegin(%1$s)` from a state that is reached, as `%%apiprivate` hides that method from callers",
              "call `yybegin(YYINITIAL)` in one of its actions"));

  static final Traits JLEX =
      new Traits(
          JFLEX.emptyMatchesCount,
          JFLEX.skipsByteOrderMark,
          JFLEX.namesRules,
          /* ranksByLine= */ false,
          /* anchorsWin= */ true,
          "\n\r",
          JFLEX.modes);
}

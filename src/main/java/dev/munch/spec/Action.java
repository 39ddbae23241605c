package dev.munch.spec;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a rule does when it fires. The minimal DFA does not tell rules with equal actions apart.
 *
 * @param kind the token's constant, such as {@code INT_LITERAL}; in a JFlex spec, only a label
 * @param emit what becomes of the text
 * @param modeChanges applied in order, before the code runs
 * @param code the user's Java, without the braces around it
 */
public record Action(
    String kind, Emit emit, List<ModeChange> modeChanges, @Nullable JavaCode code) {

  public Action {
    modeChanges = List.copyOf(modeChanges);
  }

  // Written out, since linking a record's own equals and hashCode costs the command 20 ms.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Action that
        && kind.equals(that.kind)
        && emit == that.emit
        && modeChanges.equals(that.modeChanges)
        && Objects.equals(code, that.code);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, emit, modeChanges, code);
  }

  /** What becomes of a rule's text. */
  public enum Emit {
    TOKEN,
    SKIP,
    MORE
  }

  /** {@code begin}, {@code push} or {@code pop}. Modes are indexes into {@link Spec#modes}. */
  public sealed interface ModeChange {}

  public record Begin(int mode) implements ModeChange {}

  public record Push(int mode) implements ModeChange {}

  public record Pop() implements ModeChange {}
}

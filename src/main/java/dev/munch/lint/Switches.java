package dev.munch.lint;

import dev.munch.spec.Action;
import dev.munch.spec.ConstantName;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.Spec;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Tells which modes an action may switch to. Java is analysed by its identifiers alone, with the
 * benefit of every doubt: a warning about a mode that a method does enter would teach users to
 * ignore them.
 */
final class Switches {
  private final Map<String, Integer> constants = new HashMap<>();
  private final Set<String> memberWords = new HashSet<>();

  /** The scanner's methods that switch modes. */
  private final Set<String> calls;

  /** Whether code outside the actions may switch modes. */
  private final boolean membersSwitch;

  /** Whether such code may enter modes that it does not name. */
  private final boolean membersEnterAny;

  Switches(Spec spec) {
    boolean declared = spec.traits().modes().declared();
    for (String mode : spec.modes()) {
      constants.put(declared ? mode : ConstantName.of(mode), constants.size());
    }
    for (JavaCode code : spec.facade().outsideActions()) {
      memberWords.addAll(JavaText.words(code.text()));
    }
    calls = spec.traits().modes().calls();
    boolean inherits = spec.facade().hasSuperclass();
    membersSwitch = inherits || switches(memberWords);
    // A member that switches but names no mode must be handed one.
    boolean takesMode = membersSwitch && (declared || memberWords.contains("Mode"));
    membersEnterAny = inherits || (takesMode && named(memberWords).isEmpty());
  }

  /** Returns the modes that code outside the actions may enter, whoever calls it. */
  BitSet ofMembers() {
    BitSet modes = named(memberWords);
    modes.set(0, membersEnterAny ? constants.size() : 0);
    return modes;
  }

  /** Returns the modes that an action's commands or Java name. */
  BitSet targets(Action action) {
    BitSet modes =
        action.code() == null ? new BitSet() : named(JavaText.words(action.code().text()));
    for (Action.ModeChange change : action.modeChanges()) {
      if (change instanceof Action.Begin begin) {
        modes.set(begin.mode());
      } else if (change instanceof Action.Push push) {
        modes.set(push.mode());
      }
    }
    return modes;
  }

  /** Tells whether an action may switch to a mode that it does not name, as {@code pop} does. */
  boolean mayGoAnywhere(Action action) {
    for (Action.ModeChange change : action.modeChanges()) {
      if (change instanceof Action.Pop) {
        return true;
      }
    }
    JavaCode code = action.code();
    return code != null
        && (switches(JavaText.words(code.text()))
            || (membersSwitch && JavaText.indexOf(code.text(), "(", 0) >= 0));
  }

  private boolean switches(Set<String> words) {
    return !Collections.disjoint(words, calls);
  }

  private BitSet named(Set<String> words) {
    BitSet modes = new BitSet();
    if (words.contains("Mode") && (words.contains("valueOf") || words.contains("values"))) {
      modes.set(0, constants.size());
    }
    for (String word : words) {
      Integer mode = constants.get(word);
      if (mode != null) {
        modes.set(mode);
      }
    }
    return modes;
  }
}

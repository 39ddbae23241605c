package dev.munch.lint;

import dev.munch.spec.Action;
import dev.munch.spec.ConstantName;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Spec;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Tells which modes an action may switch to. Java is judged by its words, and gets the benefit of
 * every doubt: a warning about a mode that a method does enter would teach users to ignore them.
 */
final class Switches {
  private final Map<String, Integer> constants = new HashMap<>();
  private final Set<String> memberWords = new HashSet<>();

  Switches(Spec spec, LexFacade facade) {
    for (String mode : spec.modes()) {
      constants.put(ConstantName.of(mode), constants.size());
    }
    for (JavaCode members : facade.members()) {
      memberWords.addAll(JavaText.words(members.text()));
    }
  }

  /** Returns the modes that the class's members may enter, whoever calls them. */
  BitSet ofMembers() {
    BitSet modes = named(memberWords);
    if (modes.isEmpty() && (memberWords.contains("begin") || memberWords.contains("push"))) {
      // The mode can only be a parameter.
      modes.set(0, memberWords.contains("Mode") ? constants.size() : 0);
    }
    return modes;
  }

  /** Returns the modes that an action's commands or Java name. */
  BitSet targets(Action action) {
    BitSet modes = action.code() == null ? new BitSet() : named(JavaText.words(action.code().text()));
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
            || (switches(memberWords) && JavaText.indexOf(code.text(), "(", 0) >= 0));
  }

  private static boolean switches(Set<String> words) {
    return words.contains("begin") || words.contains("push") || words.contains("pop");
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

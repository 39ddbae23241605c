package dev.munch.spec;

import java.util.List;

/** Decides whether the class of a {@code .lex} spec has {@code Mode} and its methods. */
public final class ModeApi {
  private static final List<String> MEMBERS =
      List.of("Mode", "mode()", "begin(Mode)", "push(Mode)", "pop()");

  private ModeApi() {}

  /** If the rules need none, it has them only if the Java uses them and has none of its own. */
  public static boolean isWanted(Spec spec) {
    boolean needed = spec.modes().size() > 1;
    for (Rule rule : spec.rules()) {
      needed |= !rule.action().modeChanges().isEmpty();
    }
    JavaOutline java = spec.java();
    boolean own = java.imports().containsKey("Mode");
    boolean used = false;
    for (String member : MEMBERS) {
      own |= java.declares(member);
      int open = member.indexOf('(');
      used |= open < 0 ? java.usesType(member) : java.calls(member.substring(0, open));
    }
    return needed || (used && !own);
  }
}

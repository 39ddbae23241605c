package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.loop.Dispatch;
import dev.munch.spec.Action;
import dev.munch.spec.ConstantName;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes one method for each action, and the method that picks one by its tag. */
final class Actions {
  /** How often in a row actions may give a whole match back, if the user's members might change. */
  private static final int MAX_STALLS = 1000;

  private final Parts parts;
  private final ClassBuilder out;
  private final Features uses;

  Actions(Parts parts) {
    this.parts = parts;
    this.out = parts.out();
    this.uses = parts.uses();
  }

  void addMembers(Stepping stepping) {
    if (!uses.acts()) {
      stepping.addEndRules();
      return;
    }
    List<Rule> rules = parts.tags().actions();
    List<String> names = methodNames(rules);
    if (!rules.isEmpty()) {
      addAct(names);
    }
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      out.method("private void #" + names.get(i) + "()", "", body(rule.action()));
    }
    new ActionApi(parts).addMembers(stepping);
    if (uses.givesBack()) {
      addStallCheck();
    }
  }

  /** Names the actions of the kind STRING_END onStringEnd, onStringEnd_2 and so on. */
  private static List<String> methodNames(List<Rule> rules) {
    Map<String, Integer> counts = new HashMap<>(Map.of("onReset", 1));
    List<String> names = new ArrayList<>();
    for (Rule rule : rules) {
      StringBuilder name = new StringBuilder("on");
      for (String word : rule.action().kind().split("[^A-Z0-9]+", -1)) {
        if (!word.isEmpty()) {
          name.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
        }
      }
      int count = counts.merge(name.toString(), 1, Integer::sum);
      names.add(count == 1 ? name.toString() : name + "_" + count);
    }
    return names;
  }

  private void addAct(List<String> names) {
    Code code = out.code("#emitting = true;");
    code.addIf(
        uses.givesBack() && uses.modal(), "Mode oldMode = #currentMode;\nint oldDepth = #depth;");
    Dispatch.call(out, code, parts.tags().firstAction(), names);
    if (uses.givesBack()) {
      code.add(
          uses.hasEndRules()
              ? "if (#tokenEnd == #matchStart && !#endFired) {"
              : "if (#tokenEnd == #matchStart) {");
      code.add(uses.modal() ? "#checkProgress(oldMode, oldDepth);\n}" : "#checkProgress();\n}");
    }
    out.method(
        "private boolean #act(int tag)",
        "Runs an action, and tells whether it makes a token.",
        code.add("return #emitting;"));
  }

  private Code body(Action action) {
    Code code = out.code("#tokenKind = Kind.$L;", action.kind());
    code.addIf(action.emit() == Action.Emit.SKIP, "skip();");
    code.addIf(action.emit() == Action.Emit.MORE, "more();");
    for (Action.ModeChange change : action.modeChanges()) {
      if (change instanceof Action.Begin begin) {
        code.add("begin(Mode.$L);", modeName(begin.mode()));
      } else if (change instanceof Action.Push push) {
        code.add("push(Mode.$L);", modeName(push.mode()));
      } else {
        code.add("pop();");
      }
    }
    JavaCode java = action.code();
    return java == null ? code : code.add("$L", parts.file().marker(java));
  }

  private String modeName(int mode) {
    return ConstantName.of(parts.spec().modes().get(mode));
  }

  private void addStallCheck() {
    out.field("private long #stalledAt", "Where an action last gave back its whole match.");
    out.field("private int #stalls", "How often that has happened there.");
    Code code = out.code("#stalls = end() == #stalledAt ? #stalls : 0;\n#stalledAt = end();");
    code.add(uses.modal() ? "#stalls += #depth < oldDepth ? 0 : 1;" : "#stalls++;");
    String unchanged =
        uses.modal() ? "#currentMode == oldMode && #depth == oldDepth" : "#stalls > 0";
    code.add(
        uses.hasMembers() ? "if (#stalls > $L) {" : "if (#stalls > $L || " + unchanged + ") {",
        MAX_STALLS);
    code.add(
        """
        throw new @IllegalStateException(#placeOf(#tokenEnd)
            + ": an action gives back all of its match, and the scanner gets no further");
        }
        """);
    out.method(
        "private void #checkProgress(" + (uses.modal() ? "Mode oldMode, int oldDepth)" : ")"),
        "Ends what would be an endless loop.",
        code);
  }
}

package dev.munch.lint;

import dev.munch.read.DiagnosticLog;
import dev.munch.spec.Action;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import java.util.ArrayList;
import java.util.List;

/** Warns of {@code pop} in a spec that never pushes, as after {@code begin} in place of a push. */
final class UnmatchedPops {
  private UnmatchedPops() {}

  static void check(Spec spec, DiagnosticLog report) {
    List<JavaCode> java = new ArrayList<>(spec.facade().outsideActions());
    Rule pops = null;
    for (Rule rule : spec.rules()) {
      for (Action.ModeChange change : rule.action().modeChanges()) {
        if (change instanceof Action.Push) {
          return;
        } else if (change instanceof Action.Pop && pops == null && rule.action().code() == null) {
          pops = rule;
        }
      }
      if (rule.action().code() != null) {
        java.add(rule.action().code());
      }
    }
    if (pops == null) {
      return;
    }
    for (JavaCode code : java) {
      if (JavaText.words(code.text()).contains("push")) {
        return;
      }
    }
    report.warning(
        "unmatched-pop",
        pops.span(),
        "`" + pops.name() + "` pops, but nothing pushes, so its token is always ERROR",
        "enter its mode with `push` in place of `begin`, or leave it with `begin(initial)`");
  }
}

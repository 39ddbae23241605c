package dev.munch.emit.lex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.emit.java.SourceFile;
import dev.munch.emit.loop.Dispatch;
import dev.munch.plan.Feature;
import dev.munch.spec.Action;
import dev.munch.spec.ConstantName;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Writes a method for each action, the method that picks one, and what decides a token's kind. */
final class Actions extends Part {
  private final UnaryOperator<Code> around;

  /** {@code around} puts what another part needs around the call of an action. */
  Actions(EmitContext context, UnaryOperator<Code> around) {
    super(context, Section.ACTIONS);
    this.around = around;
  }

  @Override
  protected void addMembers() {
    List<Rule> rules = tables.tags().actions();
    List<String> names = methodNames(rules);
    if (!rules.isEmpty()) {
      out.method(
          "private boolean #act(int tag)",
          "Runs an action, and tells whether it makes a token.",
          "#emitting = true;\n$C\n$C\n$C\nreturn #emitting;",
          all(Hook.BEFORE_ACTION),
          around.apply(Dispatch.call(out, tables.tags().firstAction(), names)),
          all(Hook.AFTER_ACTION));
    }
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      String doc = "The rule " + SourceFile.describe(rule.name(), rule.span()) + ".";
      out.method("private void #" + names.get(i) + "()", doc, body(rule.action()));
    }
    out.field("private int #tokenKind", "The ordinal of the kind that an action is making, or -1.");
    out.field("private boolean #emitting", "Whether the action makes a token at all.");
    if (java.mentions("setKind") || has(Feature.MODES)) {
      out.method(
          "private void setKind(Kind kind)",
          "Makes the text a token of this kind, even if it was to be skipped or held.",
          "#tokenKind = kind.ordinal();\n#emitting = true;\n$C",
          all(Hook.TEXT_DECIDED));
    }
    if (has(Feature.SKIP_IN_ACTIONS)) {
      out.method(
          "private void skip()",
          "Drops the text.",
          "#emitting = false;\n$C",
          all(Hook.TEXT_DECIDED));
    }
  }

  @Override
  protected String at(Hook hook) {
    return hook == Hook.RESET ? "#tokenKind = -1;" : "";
  }

  /** Names the actions of the kind STRING_END onStringEnd, onStringEnd_2 and so on. */
  static List<String> methodNames(List<Rule> rules) {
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

  private Code body(Action action) {
    Code code = Code.of("#tokenKind = Kind.$L.ordinal();", action.kind());
    code.add(
        switch (action.emit()) {
          case TOKEN -> "";
          case SKIP -> "skip();";
          case MORE -> "more();";
        });
    for (Action.ModeChange change : action.modeChanges()) {
      if (change instanceof Action.Begin begin) {
        code.add("begin(Mode.$L);", modeName(begin.mode()));
      } else if (change instanceof Action.Push push) {
        code.add("push(Mode.$L);", modeName(push.mode()));
      } else {
        code.add("pop();");
      }
    }
    JavaCode users = action.code();
    return users == null ? code : code.add("$L", file.marker(users));
  }

  private String modeName(int mode) {
    return ConstantName.of(spec.modes().get(mode));
  }
}

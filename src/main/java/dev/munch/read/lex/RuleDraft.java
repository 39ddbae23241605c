package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.spec.Action;
import dev.munch.spec.Rule;
import dev.munch.spec.Trigger;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule as it was typed.
 *
 * @param span where its pattern stands
 * @param pattern null for {@code <<EOF>>} and {@code <<ELSE>>}
 */
record RuleDraft(
    Span name, Modes.Scope scope, Span span, @Nullable ParsedPattern pattern, Commands commands) {

  Rule resolve(Constants kinds, Modes modes, Definitions definitions) {
    List<Action.ModeChange> changes = new ArrayList<>();
    for (Commands.Switch change : commands.switches) {
      if (change.mode() == null) {
        changes.add(new Action.Pop());
      } else {
        int mode = modes.find(change.mode());
        changes.add(change.pushes() ? new Action.Push(mode) : new Action.Begin(mode));
      }
    }
    Action action = new Action(kinds.add(name), commands.emit, changes, commands.code);
    return new Rule(name.text(), span, modes.indexes(scope), trigger(definitions), action);
  }

  private Trigger trigger(Definitions definitions) {
    if (pattern == null) {
      return span.text().equals(PatternParser.OTHERWISE)
          ? new Trigger.Otherwise()
          : new Trigger.EndOfInput();
    }
    CodePointSet next = CodePointSet.ALL;
    boolean atEnd = true;
    for (ParsedPattern.NextTest test : pattern.tests()) {
      next = next.intersect(definitions.next(test));
      atEnd &= test.atEnd();
    }
    return new Trigger.Text(
        pattern.lineStart(),
        definitions.regex(pattern.head()),
        pattern.trailing() == null ? null : definitions.trailing(pattern.trailing()),
        pattern.tests().isEmpty() ? null : new Trigger.Guard(next, atEnd),
        commands.guard);
  }
}

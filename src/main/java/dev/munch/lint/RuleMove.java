package dev.munch.lint;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The edit that moves a rule above an earlier one, where both stand on lines of their own. */
final class RuleMove {
  /** The edit repeats all the text that the rule passes. */
  private static final int LONGEST = 20_000;

  /** What may stand before a pattern: a list of modes, and a name. */
  private static final Pattern BEFORE =
      Pattern.compile("\\h*+((?:<[\\w\\h,*]++>)?)\\h*+(?:\\w++\\h*+:\\h*+)?");

  /** What may follow a pattern or its Java: commands that end in the line, and a comment. */
  private static final Pattern AFTER =
      Pattern.compile("}?\\h*+(?:->[\\w\\h,()]*[\\w)])?\\h*+(?://.*+)?\\n(?!\\s*+(?:->|/\\*))");

  private RuleMove() {}

  /** Returns the warning with that edit, if it is sure to keep both rules whole. */
  static Diagnostic offered(Diagnostic warning, Spec spec, int moved, int target) {
    Rule rule = spec.rules().get(moved);
    Rule other = spec.rules().get(target);
    Source source = rule.span().source();
    if (!other.span().source().equals(source)
        || !other.modes().equals(rule.modes())
        || sharesAction(spec, moved)
        || sharesAction(spec, target)) {
      return warning;
    }
    String text = source.text();
    int to = text.lastIndexOf('\n', other.span().start()) + 1;
    int from = text.lastIndexOf('\n', rule.span().start()) + 1;
    JavaCode code = rule.action().code();
    Matcher ownStart = BEFORE.matcher(text).region(from, rule.span().start());
    Matcher otherStart = BEFORE.matcher(text).region(to, other.span().start());
    Matcher end =
        AFTER.matcher(text).region((code == null ? rule.span() : code.span()).end(), text.length());
    boolean closesBlock = code == null && text.startsWith("}", rule.span().end());
    if (to >= from
        || from - to > LONGEST
        || closesBlock
        || !ownStart.matches()
        || !otherStart.matches()
        || !ownStart.group(1).equals(otherStart.group(1))
        || !end.lookingAt()) {
      return warning;
    }
    return warning.withReplacement(
        source.span(to, end.end()), text.substring(from, end.end()) + text.substring(to, from));
  }

  /** In a JFlex spec, rules that end in a bar run the action of the next. */
  private static boolean sharesAction(Spec spec, int index) {
    JavaCode code = spec.rules().get(index).action().code();
    return code != null
        && spec
                .rules()
                .subList(Math.max(0, index - 1), Math.min(index + 2, spec.rules().size()))
                .stream()
                .filter(rule -> code.equals(rule.action().code()))
                .count()
            > 1;
  }
}

package dev.munch.lint;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.spec.JavaText;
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

  /** Commands on the pattern's line, up to the brace of an action if there is one. */
  private static final Pattern COMMANDS =
      Pattern.compile("(?:\\h*+->[\\w\\h,()]*+)?(?:(?<brace>\\s*+(?=\\{))|(?<![,>]))");

  private static final Pattern LINE_END =
      Pattern.compile("\\h*+(?://.*+)?\\n(?!\\s*+(?:->|/\\*|[,|{]))");

  /** In a JFlex spec, a rule that ends in a bar runs the action of the next. */
  private static final Pattern SHARED_ACTION = Pattern.compile("\\s*+\\|");

  private RuleMove() {}

  /** Returns the warning with that edit, if it is sure to keep both rules whole. */
  static Diagnostic offered(Diagnostic warning, Spec spec, int moved, int target) {
    Rule rule = spec.rules().get(moved);
    Rule other = spec.rules().get(target);
    Source source = rule.span().source();
    if (!other.span().source().equals(source)
        || !other.modes().equals(rule.modes())
        || followsBar(spec, moved)
        || followsBar(spec, target)) {
      return warning;
    }
    String text = source.text();
    int to = text.lastIndexOf('\n', other.span().start() - 1) + 1;
    int from = text.lastIndexOf('\n', rule.span().start() - 1) + 1;
    int end = end(text, rule.span().end());
    Matcher ownStart = BEFORE.matcher(text).region(from, rule.span().start());
    Matcher otherStart = BEFORE.matcher(text).region(to, other.span().start());
    if (to >= from
        || end < 0
        || end - to > LONGEST
        || !ownStart.matches()
        || !otherStart.matches()
        || !ownStart.group(1).equals(otherStart.group(1))) {
      return warning;
    }
    return warning.withReplacement(
        source.span(to, end), text.substring(from, end) + text.substring(to, from));
  }

  /** Returns the index after the last line of a rule, or -1 if that line holds more. */
  private static int end(String text, int patternEnd) {
    Matcher commands = COMMANDS.matcher(text).region(patternEnd, text.length());
    if (!commands.lookingAt()) {
      return -1;
    }
    int last =
        commands.group("brace") == null
            ? commands.end() - 1
            : JavaText.closingBrace(text, commands.end());
    Matcher rest = LINE_END.matcher(text).region(last + 1, text.length());
    return last >= 0 && rest.lookingAt() ? rest.end() : -1;
  }

  private static boolean followsBar(Spec spec, int index) {
    if (index == 0) {
      return false;
    }
    Span above = spec.rules().get(index - 1).span();
    String text = above.source().text();
    return SHARED_ACTION.matcher(text).region(above.end(), text.length()).lookingAt();
  }
}

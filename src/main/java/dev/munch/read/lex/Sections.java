package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Explains what stands on the wrong side of a file's {@code %%} line, and how to move it. */
final class Sections {
  static final String RULE_FORM = "write a rule as `name : pattern`";
  static final String DEFINITION_FORM = "write a definition as `name = pattern`";

  private static final Pattern SEPARATOR = Pattern.compile("(?m)^\\h*+%%");

  /** A move is one replacement of all the text on its way, so a longer one is left to the user. */
  private static final int LONGEST_MOVE = 20_000;

  private final Source source;

  /** Where the line of the first {@code %%} starts, or -1. */
  private final int separator;

  Sections(Source source) {
    this.source = source;
    Matcher first = SEPARATOR.matcher(source.text());
    this.separator = first.find() ? first.start() : -1;
  }

  boolean hasSeparator() {
    return separator >= 0;
  }

  /**
   * Returns the error for the first rule above the line; {@code colon} is null before a mode list.
   */
  Diagnostic ruleAbove(Span start, @Nullable Span colon) {
    String message = "a rule must stand below the `%%` line";
    if (!hasSeparator()) {
      int line = source.text().lastIndexOf('\n', start.start() - 1) + 1;
      return Diagnostic.error(
              "wrong-section",
              start,
              message,
              "put a `%%` line before the first rule; " + DEFINITION_FORM)
          .withReplacement(source.span(line, line), "%%\n");
    }
    Diagnostic error =
        Diagnostic.error("wrong-section", start, message, "move it down, or " + DEFINITION_FORM);
    return colon == null ? error : error.withReplacement(colon, "=");
  }

  Diagnostic directiveBelow(Span name, Span item) {
    return movedUp(
        Diagnostic.error(
            "wrong-section", name, "a directive must stand above the `%%` line", "move it up"),
        item,
        item.text());
  }

  /**
   * Returns the error for a definition below the line. One that is mentioned is no rule. The {@code
   * item} is null if its end is unknown.
   */
  Diagnostic definitionBelow(Span name, Span equals, @Nullable Span item) {
    Diagnostic error =
        Diagnostic.error(
            "wrong-section",
            name,
            "a definition must stand above the `%%` line",
            "move it up, or " + RULE_FORM);
    if (item == null) {
      return error;
    }
    Matcher uses =
        Pattern.compile("\\b" + name.text() + "\\b(?!\")")
            .matcher(source.text())
            .region(
                Math.max(0, name.start() - LONGEST_MOVE),
                Math.min(source.text().length(), name.end() + LONGEST_MOVE));
    boolean mentioned =
        uses.results().anyMatch(use -> use.start() < item.start() || use.start() >= item.end());
    return mentioned
        ? movedUp(error, item, item.text()).withReplacement(equals, ":")
        : movedUp(error.withReplacement(equals, ":"), item, item.text());
  }

  /**
   * Returns the error for ANTLR's fragment, which is a definition.
   *
   * @param head from the keyword through the colon
   * @param item the whole fragment, or null if its end is unknown
   * @param afterRules whether a rule or the {@code %%} line stands above it
   */
  Diagnostic fragment(Span head, String name, @Nullable Span item, boolean afterRules) {
    Diagnostic error =
        Diagnostic.error(
            "syntax",
            head,
            "there are no fragments, but definitions",
            "write `" + name + " = pattern` above the `%%` line, and use it as `{" + name + "}`");
    if (!afterRules) {
      return error.withReplacement(head, name + " =");
    }
    return item == null
        ? error
        : movedUp(error, item, name + " =" + source.span(head.end(), item.end()).text());
  }

  /**
   * Returns the error for a reference to a rule. A rule for a class is likely no token at all, and
   * any other is likely both a token and a part of others.
   */
  Diagnostic referenceToRule(Term.Reference reference, RuleDraft rule, boolean isClass) {
    String name = reference.name();
    Span pattern = rule.span();
    String definition = name + " = " + pattern.text();
    String shown =
        definition.length() > 60 || definition.contains("\n") ? name + " = ..." : definition;
    Diagnostic error =
        Diagnostic.error(
                "unknown-definition",
                reference.span(),
                "`" + name + "` is a rule, and only a definition can be used in a pattern",
                "write `"
                    + shown
                    + "` above the `%%` line; "
                    + (isClass
                        ? "delete the rule, unless it is a token too"
                        : "the rule's pattern is then `{" + name + "}`"))
            .withNote(rule.name(), "the rule");
    ParsedPattern parsed = rule.pattern();
    if (parsed == null
        || parsed.abandoned()
        || !hasSeparator()
        || separator > pattern.start()
        || pattern.end() - separator > LONGEST_MOVE) {
      return error;
    }
    Span item = source.span(rule.name().start(), pattern.end());
    boolean plain = rule.scope().equals(Modes.Scope.TOP) && rule.commands().isEmpty();
    Diagnostic first = isClass && plain ? movedUp(error, item, definition) : error;
    return first.withReplacement(
        source.span(separator, pattern.end()),
        definition + "\n" + source.text().substring(separator, pattern.start()) + "{" + name + "}");
  }

  /** Adds the fix that takes an item out, and puts {@code text} right above the line. */
  private Diagnostic movedUp(Diagnostic error, Span item, String text) {
    if (!hasSeparator() || separator > item.start() || item.end() - separator > LONGEST_MOVE) {
      return error;
    }
    int end = source.text().indexOf('\n', item.end());
    String rest = source.text().substring(item.end(), end < 0 ? source.text().length() : end);
    int moved = rest.isBlank() || rest.strip().startsWith("//") ? rest.length() : 0;
    String passed =
        source.text().substring(separator, item.start()).replaceFirst("\\n\\h*+\\z", "");
    return error.withReplacement(
        source.span(separator, item.end() + moved),
        text + rest.substring(0, moved) + "\n" + passed);
  }
}

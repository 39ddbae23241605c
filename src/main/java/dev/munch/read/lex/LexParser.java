package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.lex.PatternParser.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file of a {@code .lex} spec into the declarations, item by item. An item is a
 * directive, a definition, a rule or one end of a block. After an error, reading goes on at the
 * next item.
 */
final class LexParser {
  private static final Pattern FRAGMENT = Pattern.compile("fragment\\s++(\\w++)\\s*+:");

  private record Block(Span modes, Span brace, Modes.Scope scope) {}

  private final Cursor in;
  private final Declarations declared;
  private final Sections sections;
  private final Modes.Scope fileScope;
  private final Deque<Block> blocks = new ArrayDeque<>();
  private boolean inRules;
  private boolean missedSeparator;
  private @Nullable TokenList tokenList;

  /** The last item, if it is a rule or a definition. */
  private @Nullable Span lastPattern;

  private LexParser(Source source, Declarations declared, boolean inRules, Modes.Scope fileScope) {
    this.in = new Cursor(source, declared.faults, declared.listener);
    this.declared = declared;
    this.sections = declared.sections(source);
    this.inRules = inRules;
    this.fileScope = fileScope;
  }

  static void readMain(Source source, Declarations declared) {
    new LexParser(source, declared, false, Modes.Scope.TOP).readItems();
  }

  private void readItems() {
    for (in.skipLines(); in.peek() != Cursor.END; in.skipLines()) {
      int start = in.index();
      int patterns = declared.rules.size() + declared.definitions.names().size();
      try {
        item();
        boolean named = declared.rules.size() + declared.definitions.names().size() > patterns;
        lastPattern =
            named
                ? in.source().span(start, start + in.from(start).text().stripTrailing().length())
                : null;
      } catch (Cursor.Abandoned reported) {
        lastPattern = null;
        Recovery.skipItem(in, false);
      }
    }
    for (Block block : blocks) {
      Diagnostic error =
          Diagnostic.error(
              "unclosed-block", block.brace(), "this block is never closed", "add `}`");
      // After another error, the brace may be there already, or land in a comment.
      String brace = in.peek(-1) == '\n' ? "}\n" : "\n}";
      in.report(declared.faults.hasErrors() ? error : error.withReplacement(in.here(), brace));
    }
  }

  private void item() {
    if (in.at("%%")) {
      separator();
    } else if (in.at("%")) {
      directive();
    } else if (in.at("}") && !blocks.isEmpty()) {
      in.next();
      Span modes = blocks.pop().modes();
      in.listener().block(modes, in.from(modes.start()));
    } else if (in.at("<") && !in.at(PatternParser.END_OF_INPUT)) {
      RefusedIdioms.checkItem(in, in.index(), expectsRule());
      requireRules(in.here(), null);
      int start = in.index();
      Modes.Scope scope = declared.modes.readList(in, scope());
      Span modes = in.from(start);
      in.skipLines();
      if (in.at("{")) {
        blocks.push(new Block(modes, in.here(), scope));
        in.next();
        return;
      }
      namedItem(scope);
    } else {
      namedItem(scope());
    }
    in.skipBlanks();
    if (!in.atLineEnd() && (blocks.isEmpty() || !in.at("}"))) {
      if (in.at(";")) {
        throw in.expected("the end of the line", "delete it", "");
      }
      throw in.expected(
          "the end of the line",
          in.at("()")
              ? "delete it"
              : "give each item a line of its own, and put commas between commands and names");
    }
  }

  /** In a file without a {@code %%} line, an item of another notation is taken for a rule. */
  private boolean expectsRule() {
    return inRules || !sections.hasSeparator();
  }

  private Modes.Scope scope() {
    return blocks.isEmpty() ? fileScope : blocks.getFirst().scope();
  }

  private void separator() {
    if (inRules) {
      throw in.fail(
          "wrong-section",
          in.ahead(2),
          "the rules have already begun",
          "keep one `%%` line, and put Java members in `%{ ... %}` above it");
    }
    in.take("%%");
    inRules = true;
  }

  private void requireRules(Span start, @Nullable Span colon) {
    if (!inRules && !missedSeparator) {
      missedSeparator = !sections.hasSeparator();
      in.report(sections.ruleAbove(start, colon));
    }
  }

  private void directive() {
    int start = in.index();
    boolean members = in.at("%{");
    in.next();
    while (!members && (Cursor.isNamePart(in.peek()) || in.at("-"))) {
      in.next();
    }
    Span name = members ? in.source().span(start, start + 2) : in.from(start);
    in.skipBlanks();
    if (name.text().equals("%include")) {
      include();
      return;
    }
    if (members) {
      in.moveTo(start);
      declared.directives.readMembers(in);
    } else {
      declared.directives.read(in, name);
    }
    if (inRules) {
      in.report(sections.directiveBelow(name, in.from(start)));
    }
  }

  /** An included file starts in the section and modes of its directive, and changes neither. */
  private void include() {
    try {
      declared.includes.follow(
          in, !inRules, file -> new LexParser(file, declared, inRules, scope()).readItems());
    } catch (Cursor.Abandoned reported) {
      declared.definitions.markIncomplete();
      throw reported;
    } catch (DiagnosticException refusal) {
      if (!refusal.diagnostic().code().equals("encoding")) {
        throw refusal;
      }
      declared.definitions.markIncomplete();
      in.report(refusal.diagnostic());
    }
  }

  private void fragment(MatchResult head) {
    Span name = in.source().span(head.start(1), head.end(1));
    in.moveTo(head.end());
    Span typed = in.from(head.start());
    ParsedPattern pattern = PatternParser.read(in, Place.DEFINITION);
    declared.definitions.add(name, pattern);
    in.report(
        sections.fragment(
            typed,
            name.text(),
            pattern.abandoned() ? null : in.from(head.start()),
            inRules || missedSeparator));
    if (pattern.abandoned()) {
      Recovery.skipItem(in, true);
    }
  }

  private void namedItem(Modes.Scope scope) {
    int start = in.index();
    MatchResult fragment = in.at("fragment") ? Idiom.at(FRAGMENT, in.source(), start) : null;
    if (fragment != null) {
      fragment(fragment);
      return;
    }
    if (in.name().isEmpty()) {
      refuseOtherLine(start);
      throw inRules
          ? in.expected("the name of a rule", Sections.RULE_FORM + ", such as `number : [0-9]+`")
          : in.expected("a directive, a definition or `%%`", Sections.DEFINITION_FORM);
    }
    Span name = in.from(start);

    in.skipBlanks();
    Span sign = in.ahead(in.at("::=") ? 3 : in.at(":=") ? 2 : 1);
    if (in.take("=")) {
      definition(name, sign);
    } else if (in.take(":")) {
      requireRules(name, sign);
      try {
        rule(name, scope);
      } finally {
        in.listener().rule(name, in.from(start));
      }
    } else {
      if (!inRules) {
        declared.definitions.markIncomplete();
      }
      if (TokenList.arrowAt(in) > 0) {
        tokenList = tokenList != null ? tokenList : new TokenList(in.source());
        throw tokenList.refuse(in, name.text(), inRules);
      }
      refuseOtherLine(start);
      throw inRules
          ? in.expected("`:`", Sections.RULE_FORM)
          : in.expected("`=`", Sections.DEFINITION_FORM);
    }
  }

  /**
   * Throws the error for a line that goes on with the pattern above it, or is another notation's.
   */
  private void refuseOtherLine(int start) {
    Span above = lastPattern;
    if (above != null
        && indentation(start) > indentation(above.start())
        && in.source().text().lastIndexOf('\n', start) >= above.end()
        && !RefusedIdioms.isLine(in.source(), start)) {
      Span gap = in.source().span(/* start= */ above.end(), /* end= */ start);
      in.moveTo(start);
      Diagnostic error =
          Diagnostic.error(
              "syntax",
              in.here(),
              "this line is no part of the pattern above it",
              "join the lines, or put the pattern in parentheses; it also goes on in a line that starts with `|`");
      boolean joins =
          gap.text().isBlank() && !above.text().contains("//") && !above.text().contains("->");
      throw in.fail(joins ? error.withReplacement(gap, " ") : error);
    }
    RefusedIdioms.checkItem(in, start, expectsRule());
  }

  private int indentation(int index) {
    String text = in.source().text();
    int line = text.lastIndexOf('\n', index - 1) + 1;
    int end = line;
    while (end < index && Cursor.isBlank(text.charAt(end))) {
      end++;
    }
    return end - line;
  }

  private void definition(Span name, Span equals) {
    ParsedPattern pattern = PatternParser.read(in, Place.DEFINITION);
    if (inRules) {
      in.report(
          sections.definitionBelow(
              name, equals, pattern.abandoned() ? null : in.from(name.start())));
    }
    declared.definitions.add(name, pattern);
    in.listener()
        .definition(name, in.from(name.start()), () -> declared.definitions.regex(pattern.head()));
    int end = in.index();
    in.skipLines();
    boolean arrow = in.at("->");
    if (arrow && !inRules && !pattern.abandoned()) {
      in.error(
          "syntax",
          in.ahead(2),
          "a definition takes no commands",
          "move them to a rule; to match an arrow, write `\"->\"`");
    }
    in.moveTo(end);
    if (arrow || pattern.abandoned()) {
      Recovery.skipItem(in, true);
    }
  }

  private void rule(Span name, Modes.Scope scope) {
    Commands commands = new Commands();
    Span special = alone(PatternParser.END_OF_INPUT);
    special = special != null ? special : alone(PatternParser.OTHERWISE);
    if (special != null) {
      declared.rules.add(new RuleDraft(name, scope, special, null, commands));
    } else {
      ParsedPattern pattern =
          PatternParser.read(in, blocks.isEmpty() ? Place.RULE : Place.RULE_IN_BLOCK);
      declared.rules.add(new RuleDraft(name, scope, pattern.span(), pattern, commands));
      if (pattern.abandoned()) {
        Recovery.skipItem(in, true);
        return;
      }
    }
    commands.read(in);
    if (special != null && commands.guard != null) {
      in.error(
          "misplaced-guard",
          commands.guard.span(),
          "a guard chooses between matches, and `" + special.text() + "` has no rival",
          "test the condition in an action, and call `setKind` or `skip` there");
    }
  }

  /** Passes {@code <<EOF>>} or {@code <<ELSE>>} if it is the whole pattern. */
  private @Nullable Span alone(String special) {
    int start = in.index();
    in.skipBlanks();
    Span span = in.ahead(special.length());
    if (in.take(special)) {
      in.skipBlanks();
      boolean alone = in.atLineEnd() || in.at("->") || in.at("}");
      in.skipLines();
      if (alone && !in.at("|")) {
        in.moveTo(span.end());
        return span;
      }
    }
    in.moveTo(start);
    return null;
  }
}

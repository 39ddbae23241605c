package dev.munch.read.lex;

import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.lex.PatternParser.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file of a {@code .lex} spec into the declarations, item by item. An item is a
 * directive, a definition, a rule or one end of a block. After an error, reading goes on at the
 * next item.
 */
final class LexParser {
  private static final String RULE_FORM = "write a rule as `name : pattern`";
  private static final String DEFINITION_FORM = "write a definition as `name = pattern`";

  private record Block(Span modes, Span brace, Modes.Scope scope) {}

  private final Cursor in;
  private final Declarations declared;
  private final Modes.Scope fileScope;
  private final Deque<Block> blocks = new ArrayDeque<>();
  private boolean inRules;
  private boolean missedSeparator;
  private @Nullable TokenList tokenList;

  private LexParser(Source source, Declarations declared, boolean inRules, Modes.Scope fileScope) {
    this.in = new Cursor(source, declared.faults, declared.listener);
    this.declared = declared;
    this.inRules = inRules;
    this.fileScope = fileScope;
  }

  static void readMain(Source source, Declarations declared) {
    new LexParser(source, declared, false, Modes.Scope.TOP).readItems();
  }

  private void readItems() {
    for (in.skipLines(); in.peek() != Cursor.END; in.skipLines()) {
      try {
        item();
      } catch (Cursor.Abandoned reported) {
        Recovery.skipItem(in, false);
      }
    }
    for (Block block : blocks) {
      in.error("unclosed-block", block.brace(), "this block is never closed", "add `}`");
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
      requireRules(in.here());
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
      throw in.expected(
          "the end of the line",
          in.at(";") || in.at("()")
              ? "delete it"
              : "give each item a line of its own, and put commas between commands and names");
    }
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

  private void requireRules(Span start) {
    if (!inRules && !missedSeparator) {
      missedSeparator = true;
      in.error(
          "wrong-section",
          start,
          "a rule must stand below the `%%` line",
          "put a `%%` line before the first rule; " + DEFINITION_FORM);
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
      in.error("wrong-section", name, "a directive must stand above the `%%` line", "move it up");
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

  private void namedItem(Modes.Scope scope) {
    int start = in.index();
    if (in.name().isEmpty()) {
      boolean indented = Cursor.isBlank(in.peek(-1)) && in.peek(-2) != '>';
      String wrap =
          indented
              ? "; a pattern goes on in the next line only inside parentheses, or if that line starts with `|`"
              : "";
      throw inRules
          ? in.expected("the name of a rule", RULE_FORM + ", such as `number : [0-9]+`" + wrap)
          : in.expected("a directive, a definition or `%%`", DEFINITION_FORM + wrap);
    }
    Span name = in.from(start);
    boolean hyphen = in.at("-") && Cursor.isNamePart(in.peek(1));
    in.skipBlanks();
    if (in.take("=")) {
      definition(name);
    } else if (in.take(":")) {
      requireRules(name);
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
      String form = inRules ? RULE_FORM : DEFINITION_FORM;
      throw in.expected(
          inRules ? "`:`" : "`=`",
          hyphen ? "a name has only letters, digits and `_`, as in `intLiteral`" : form);
    }
  }

  private void definition(Span name) {
    if (inRules) {
      in.error(
          "wrong-section",
          name,
          "a definition must stand above the `%%` line",
          "move it up, or " + RULE_FORM);
    }
    ParsedPattern pattern = PatternParser.read(in, Place.DEFINITION);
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

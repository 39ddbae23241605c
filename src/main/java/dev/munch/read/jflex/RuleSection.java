package dev.munch.read.jflex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.Spelling;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a spec's third section: rules, state groups and includes. */
final class RuleSection {
  /**
   * A rule as it was typed.
   *
   * @param states those that it or its groups name; none if it names none
   * @param head null for {@code <<EOF>>}
   * @param code null for the {@code |} action
   * @param line the line that gives the action its priority
   */
  record Draft(
      Span span,
      BitSet states,
      boolean lineStart,
      @Nullable Term head,
      @Nullable Term trailing,
      @Nullable JavaCode code,
      int line) {}

  private record Group(Span list, Span brace, BitSet states) {}

  private static final String EOF = "<<EOF>>";

  private final Includes includes;
  private final Declarations declared;
  private final boolean jlex;
  private final Deque<Group> groups = new ArrayDeque<>();
  private final List<Draft> drafts = new ArrayList<>();
  private final ActionLines lines = new ActionLines();
  private boolean whole = true;

  RuleSection(Includes includes, Declarations declared) {
    this.includes = includes;
    this.declared = declared;
    this.jlex = declared.version == JFlexVersion.JLEX;
  }

  List<Draft> read() {
    for (Cursor in = includes.nextItem(); in.peek() != Cursor.END; in = includes.nextItem()) {
      try {
        item(in);
      } catch (Cursor.Abandoned reported) {
        whole = false;
        skipRule(in);
      }
    }
    if (whole) {
      checkEnd(includes.current());
    }
    return drafts;
  }

  private void checkEnd(Cursor in) {
    for (Group group : groups) {
      in.error(
          "unclosed-block",
          group.brace(),
          "this group of rules is never closed",
          "add a `}` after its last rule");
    }
    if (drafts.isEmpty()) {
      in.error("no-rules", in.here(), "the spec has no rules", "add one, such as `[^] { }`");
    } else if (drafts.get(drafts.size() - 1).code() == null) {
      in.error(
          "syntax",
          drafts.get(drafts.size() - 1).span(),
          "this rule takes the action of the next, but it is the last",
          "replace the `|` with an action");
    }
  }

  private void item(Cursor in) {
    if (in.at("%include") && Lexemes.isBlank(in.peek("%include".length()))) {
      in.take("%include");
      includes.include();
      return;
    }
    if (in.peek() == '}' && !groups.isEmpty()) {
      in.next();
      Span list = groups.pop().list();
      if (list.source().equals(in.source())) {
        in.listener().block(list, in.from(list.start()));
      }
      return;
    }
    BitSet states = new BitSet();
    if (!groups.isEmpty()) {
      states.or(groups.getFirst().states());
    }
    if (in.peek() == '<' && (jlex || !in.at(EOF))) {
      Span list = stateList(in, states);
      if (!jlex && in.rewind(in.index(), in.peek() == '{' && Escapes.macro(in) == null)) {
        PatternParser.checkNesting(in, groups.size());
        groups.push(new Group(list, in.here(), states));
        in.next();
        return;
      }
    }
    Draft rule = rule(in, states);
    drafts.add(rule);
    in.listener().rule(rule.span(), in.from(rule.span().start()));
  }

  private Span stateList(Cursor in, BitSet states) {
    String fix = "write states as in `<A, B>`; to match the character, write `\"<\"`";
    int start = in.index();
    in.next();
    do {
      Lexemes.skipLines(in);
      Span name = Lexemes.name(in);
      if (name.start() == name.end()) {
        throw Lexemes.expected(in, "a state's name", fix);
      }
      in.listener().modeUse(name);
      Declarations.State state = declared.states.get(name.text());
      if (state == null) {
        String other = "declare it with `%state " + name.text() + "`";
        in.report(
            Spelling.suggest(
                Diagnostic.error(
                    "unknown-mode", name, "there is no state `" + name.text() + "`", other),
                name.text(),
                declared.states.keySet()));
      } else {
        states.set(state.index());
      }
      Lexemes.skipLines(in);
    } while (in.take(","));
    if (!in.take(">")) {
      throw Lexemes.expected(in, "`,` or `>`", fix);
    }
    Span list = in.from(start);
    includes.skipToItem();
    return list;
  }

  private Draft rule(Cursor in, BitSet states) {
    int start = in.index();
    if (!jlex && in.take(EOF)) {
      return withAction(in, in.from(start), states, false, null, null);
    }
    if (jlex) {
      if (in.at(EOF)) {
        in.warning(
            "suspicious-pattern",
            in.ahead(EOF.length()),
            "JLex takes `<<EOF>>` for text, so this rule never fires at the end of input",
            "test `yy_lexical_state` in an `%eofval{` block");
      }
      JLexParser.Anchored pattern = JLexParser.read(in, declared.jlexMacros);
      Term trailing = pattern.lineEnd() ? new Term.LineBreak() : null;
      return withAction(in, in.from(start), states, pattern.lineStart(), pattern.term(), trailing);
    }
    boolean lineStart = in.take("^");
    PatternParser parser = new PatternParser(in, true, declared.version);
    Term head = parser.pattern();
    Term trailing = in.take("/") ? parser.pattern() : null;
    int end = parser.end();
    if (in.take("$")) {
      Term lineBreak = new Term.LineBreak();
      trailing = trailing == null ? lineBreak : new Term.Sequence(List.of(trailing, lineBreak));
      end = in.index();
      Lexemes.skipInLine(in);
      if (!Lexemes.atLineEnd(in) && !in.atAnyOf("{|")) {
        in.moveTo(end - 1);
      }
    }
    if (in.atAnyOf("^/$")) {
      throw PatternParser.misplacedAnchor(in);
    }
    return withAction(in, in.source().span(start, end), states, lineStart, head, trailing);
  }

  private Draft withAction(
      Cursor in,
      Span span,
      BitSet states,
      boolean lineStart,
      @Nullable Term head,
      @Nullable Term trailing) {
    JavaCode code = action(in);
    return new Draft(span, states, lineStart, head, trailing, code, lines.of(span, code));
  }

  private static @Nullable JavaCode action(Cursor in) {
    Lexemes.skipInLine(in);
    int before = in.index();
    Lexemes.skipLines(in);
    if (in.take("|")) {
      Lexemes.skipInLine(in);
      if (Lexemes.atLineEnd(in)) {
        return null;
      }
      throw Lexemes.expected(
          in, "the end of the line", "a `|` that takes the next rule's action ends its line");
    }
    if (in.peek() != '{') {
      in.moveTo(before);
      throw Lexemes.expected(
          in,
          "an action",
          in.peek() == ')'
              ? "this parenthesis closes nothing; to match it, write `\")\"`"
              : "end the rule with `{ Java }`, or with `|` to take the next rule's action");
    }
    Span brace = in.here();
    int close = JavaText.closingBrace(in.source().text(), brace.start());
    if (close < 0) {
      in.moveTo(in.source().text().length());
      throw in.fail(
          "unclosed-action",
          brace,
          "this action is never closed",
          "balance its braces; to match a brace, write `\"{\"`");
    }
    in.moveTo(close + 1);
    JavaCode code = Lexemes.java(in, brace.end(), close);
    in.listener().java(code);
    return code;
  }

  /** Passes the rest of a faulty rule: its line, and an action that starts on that line. */
  private static void skipRule(Cursor in) {
    while (!Lexemes.atLineEnd(in)) {
      if (in.peek() == '{' && Lexemes.isBlank(in.peek(-1))) {
        int close = JavaText.closingBrace(in.source().text(), in.index());
        in.moveTo(close < 0 ? in.source().text().length() : close + 1);
      } else {
        in.next();
      }
    }
  }
}

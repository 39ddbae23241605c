package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.lex.ForeignEscapes.Context;
import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads choices, sequences, repeats and groups by recursive descent. It recurses on nesting alone.
 * Between calls the cursor stands right after the last thing read, never after a blank.
 */
final class TermParser {
  /** The characters that are not text when bare. */
  private static final String OPERATORS = "()[]{}|*+?.\"'\\~!^$/";

  private static final CodePointSet DOT = PatternParser.LINE_ENDS.complement();

  private final Cursor in;
  private final References references;
  private final Escapes escapes;

  private final boolean lone;
  private int openGroups;
  private int depth;

  /** In a {@code lone} pattern, line ends are blanks and the textbook's symbols count. */
  TermParser(Cursor in, References references, boolean lone) {
    this.in = in;
    this.references = references;
    this.escapes = new Escapes(in);

    this.lone = lone;
  }

  /** Moves to the next thing in the pattern. If there is none, stays and returns false. */
  boolean advance() {
    int start = in.index();
    in.skipBlanks();
    boolean goesOn = true;
    if (in.atLineEnd()) {
      in.skipLines();
      goesOn = lone || in.at("|") || (openGroups > 0 && !in.atItem());
    }
    return in.rewindUnless(start, goesOn && in.peek() != Cursor.END && (lone || !in.at("->")));
  }

  /** Moves to the next thing in the pattern if it starts with one of {@code chars}. */
  boolean advanceTo(String chars) {
    return in.rewindUnless(in.index(), advance() && in.atAnyOf(chars));
  }

  /** Moves to the next thing in the pattern if it can be an item of a sequence. */
  boolean advanceToItem() {
    return in.rewindUnless(
        in.index(),
        advance() && !in.atAnyOf("|)") && (openGroups > 0 || !(in.at("}") || atLookahead())));
  }

  boolean atLookahead() {
    return in.atAnyOf("/$") || in.at("(?=") || in.at("(?!");
  }

  /** Reads a choice. An item or a bar must stand here. */
  Term choice() {
    int start = in.index();
    List<Term> options = new ArrayList<>();
    if (in.at("|")) {
      ForeignSyntax.emptyOption(in, in.here(), true);
    } else {
      options.add(sequence());
    }
    while (advanceTo("|")) {
      Span bar = in.here();
      in.next();
      if (advanceToItem()) {
        options.add(sequence());
      } else if (!options.isEmpty()) {
        ForeignSyntax.emptyOption(in, bar, false);
      }
    }
    return options.size() == 1 ? options.get(0) : new Term.Choice(in.from(start), options);
  }

  private Term sequence() {
    int start = in.index();
    List<Term> items = new ArrayList<>();
    do {
      items.add(item(true));
    } while (advanceToItem());
    return items.size() == 1 ? items.get(0) : new Term.Sequence(in.from(start), items);
  }

  /** Reads an atom with its operators. Bare text is taken by the run, if {@code wholeRun}. */
  private Term item(boolean wholeRun) {
    int start = in.index();
    if (in.atAnyOf("~!")) {
      return prefixed();
    }
    Term term = isText() ? bareText(wholeRun) : in.at("(") ? group() : atom();
    while (advanceToRepeat()) {
      term = Repeats.read(in, term, start);
    }
    return term;
  }

  private boolean advanceToRepeat() {
    return in.rewindUnless(in.index(), advance() && Repeats.at(in));
  }

  private Term prefixed() {
    Span operator = in.here();

    descend();
    boolean not = in.next() == '!';
    Term body;
    if (advanceToItem()) {
      body = item(false);
    } else {
      ForeignSyntax.bareOperator(in, operator, "has no pattern after it");
      body = Term.faulty(operator);
    }
    depth--;
    Span span = in.from(operator.start());
    return not ? new Term.Not(span, body) : new Term.UpTo(span, body);
  }

  private void descend() {
    if (++depth > Regex.MAX_DEPTH) {
      in.report(Lowering.tooDeep(in.here()));
      throw new Cursor.Abandoned();
    }
  }

  private boolean isText() {
    int c = in.peek();
    return c > ' '
        && OPERATORS.indexOf(c) < 0
        && !PastedText.isPasted(c)
        && !(lone ? c == 'ε' || c == '∅' : in.at("->"))
        && !in.at(PatternParser.END_OF_INPUT);
  }

  private Term bareText(boolean wholeRun) {
    int start = in.index();
    int last;
    do {
      last = in.index();
      references.noteWord();
      in.next();
    } while (wholeRun && isText());
    int end = in.index();
    // A repeat takes the last character alone.
    in.moveTo(last > start && advanceToRepeat() ? last : end);
    Span span = in.from(start);
    return new Term.Text(span, span.text());
  }

  private Term group() {
    int start = in.index();
    if (atLookahead()) {
      PatternParser.misplaced(in, in.ahead(3));
      return Term.faulty(groupBody(3).span());
    }
    if (in.at("(?i:")) {
      int earlier = references.referenceCount();
      Term body = groupBody(4);
      references.foldSince(earlier);
      return new Term.Caseless(in.from(start), body);
    }
    if (in.at("(?<") && Cursor.isNameStart(in.peek(3))) {
      return namedGroup();
    }
    if (in.at("(?")) {
      throw ForeignSyntax.foreignGroup(in);
    }
    if (in.at("(*")) {
      RefusedIdioms.checkOpener(in);
    }
    return groupBody(1);
  }

  private Term namedGroup() {
    int start = in.index();
    in.take("(?<");
    in.name();
    Span name = in.from(start + "(?<".length());
    if (!in.at(">")) {
      throw in.expected("`>`", "write `(?<name> r)`; a name has only letters, digits and `_`");
    }
    in.moveTo(start);
    Term body = groupBody(name.end() + 1 - start);
    return new Term.Group(in.from(start), name, body);
  }

  /** Reads the group whose opening, of so many chars, stands here. Returns what is inside. */
  Term groupBody(int opening) {
    Span open = in.ahead(opening);
    descend();
    openGroups++;
    in.moveTo(open.end());
    Term body = advance() && !in.at(")") ? choice() : new Term.Text(open, "");
    if (!advanceTo(")")) {
      throw Unclosed.fail(
          in,
          Diagnostic.error(
              "unclosed-group",
              open,
              "this parenthesis is never closed",
              "add `)`; to match a parenthesis or an arrow, write `\"(\"` or `\"->\"`"),
          ')');
    }
    in.next();
    openGroups--;
    depth--;
    return body;
  }

  private Term atom() {
    int start = in.index();
    Term reference = references.reference();
    if (reference != null) {
      return reference;
    } else if (in.at("[")) {
      return new ClassParser(in, escapes, references).read(depth);
    } else if (in.at("\"")) {
      return escapes.string();
    } else if (escapes.atSet()) {
      return escapes.set();
    } else if (in.at("\\")) {
      int c = escapes.character(Context.PATTERN, true);
      return new Term.Text(in.from(start), c == Escapes.FAULTY ? "?" : Character.toString(c));
    } else if (in.take(".")) {
      return new Term.Fixed(in.from(start), DOT);
    } else if (in.take("ε")) {
      return new Term.Text(in.from(start), "");
    } else if (in.take("∅")) {
      return new Term.Fixed(in.from(start), CodePointSet.NONE);
    }
    return UnexpectedCharacter.read(in);
  }
}

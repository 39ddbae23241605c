package dev.munch.read.jflex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns the text of a JLex pattern into symbols. A JLex macro is text that is pasted in, so with
 * {@code D=0-9} and {@code S=a|b}, {@code [{D}]} is a digit and {@code {S}c} is {@code a|bc}.
 * Quotes only switch operators and escapes off, so {@code "ab"+} repeats the {@code b}.
 */
final class JLexMacros {
  /** A char of a pattern. It can be an operator only if it is bare: not quoted, and not escaped. */
  record Symbol(char value, boolean bare, Span place) {}

  /** The most chars that the macros of one spec may paste in. */
  private static final int MOST_PASTED = 2_000_000;

  private final Map<String, Span> texts = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private int pasted;

  /**
   * Reads what follows a macro's name. The {@code =} is optional, and the line's rest is dropped.
   */
  Span define(String name, Cursor in) {
    Lexemes.skipBlanks(in);
    in.take("=");
    Lexemes.skipBlanks(in);
    int start = in.index();
    new Word(false).read(in, in.lineEnd());
    if (in.index() == start) {
      throw Lexemes.expected(in, "a pattern", "write a JLex macro on one line, as in `D=[0-9]`");
    }
    Span text = in.from(start);
    texts.put(name, text);
    Lexemes.dropLine(in);
    return text;
  }

  boolean isUsed(String name) {
    return used.contains(name);
  }

  /** Reads a pattern, which ends at a blank. */
  List<Symbol> symbols(Cursor in) {
    int start = in.index();
    Word word = new Word(true);
    word.read(in, in.lineEnd());
    if (word.quoted) {
      throw in.fail(
          "unclosed-string",
          in.from(start),
          "a string in this pattern is not closed on its line",
          "end it with `\"`; to match a backslash, write `\\\\` outside the quotes");
    }
    return word.symbols;
  }

  private final class Word {
    private final boolean pastes;
    private final List<Symbol> symbols = new ArrayList<>();
    private final Set<String> underway = new HashSet<>();
    private boolean quoted;
    private boolean inClass;

    Word(boolean pastes) {
      this.pastes = pastes;
    }

    void read(Cursor in, int end) {
      while (in.index() < end && (quoted || inClass || !Lexemes.isBlank(in.peek()))) {
        int start = in.index();
        if (in.take("\"")) {
          quoted = !quoted;
        } else if (quoted) {
          add(in.take("\\\"") ? '"' : in.next(), false, in.from(start));
        } else if (in.peek() == '\\') {
          // What an escape means matters only where its macro is used.
          add(pastes ? escape(in) : escaped(in), false, in.from(start));
        } else if (in.peek() == '{' && pastes) {
          paste(in);
        } else {
          int c = in.next();
          inClass = c == '[' || (inClass && c != ']');
          add(c, true, in.from(start));
        }
      }
    }

    private void add(int codePoint, boolean bare, Span place) {
      for (char unit : Character.toChars(codePoint)) {
        symbols.add(new Symbol(unit, bare, place));
      }
    }

    private void paste(Cursor in) {
      int start = in.index();
      in.next();
      Span name = Lexemes.word(in, "}");
      if (name.start() == name.end() || !in.take("}")) {
        in.moveTo(start);
        throw in.fail(
            "syntax",
            in.here(),
            "in a JLex pattern, `{` starts the name of a macro",
            "put a blank before an action; to match a brace, write `\"{\"`");
      }
      in.listener().definitionUse(name);
      Term.Macro use = new Term.Macro(name.text(), in.from(start));
      Span text = texts.get(use.name());
      if (text == null) {
        String fix = "define it before the second `%%`, as in `" + use.name() + "=[a-z]`";
        String message = "there is no macro `" + use.name() + "`";
        in.report(
            Spelling.suggest(
                Diagnostic.error("unknown-definition", use.span(), message, fix),
                use.name(),
                texts.keySet()));
        throw new Cursor.Abandoned();
      }
      used.add(use.name());
      checkSize(in, use, text);
      Cursor inner = new Cursor(text.source(), in::report, in.listener());
      inner.moveTo(text.start());
      read(inner, text.end());
      underway.remove(use.name());
    }

    private void checkSize(Cursor in, Term.Macro use, Span text) {
      if (!underway.add(use.name())) {
        throw in.fail(
            "definition-cycle",
            use.span(),
            "the macro `" + use.name() + "` is defined in terms of itself",
            "repeat with `*` or `+`; for nesting, count in an action");
      }
      PatternParser.checkNesting(in, underway.size());
      pasted += text.end() - text.start();
      if (pasted > MOST_PASTED) {
        throw in.fail(
            "pattern-too-large",
            use.span(),
            "written out, the macros come to more than " + MOST_PASTED + " chars",
            "repeat with `*` or `+`, and check lengths in an action");
      }
    }
  }

  private static int escaped(Cursor in) {
    Escapes.passBackslash(in);
    return in.next();
  }

  private static int escape(Cursor in) {
    Escapes.passBackslash(in);
    int octal = Math.min(in.digits(8, 0), 3);
    if (octal > 0) {
      return in.number(8, octal);
    }
    int letter = in.next();
    if (letter == 'x' || letter == 'u') {
      return in.number(16, Math.min(in.digits(16, 0), letter == 'x' ? 2 : 4));
    }
    if (letter == '^') {
      int control = Character.toUpperCase(in.peek()) - '@';
      if (control < 0 || control > 26) {
        throw Lexemes.expected(
            in,
            "a letter after `\\^`",
            "`\\^C` is a control character; to match `^`, write `\"^\"`");
      }
      in.next();
      return control;
    }
    return Escapes.named(letter);
  }
}

package dev.munch.read;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.SpecReader.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells a spec's dialect when none is given. The file's extension decides, or else its number of
 * {@code %%} lines. If the text also has the marks of the other dialect, it is read both ways, with
 * its includes, and the way with fewer errors holds.
 */
final class DialectGuess {
  private static final String C_MARKS =
      "(?m)^[ \\t]*+(#[ \\t]*+include[ \\t]*+[<\"][\\w./]++[>\"]|%option\\b|%top\\{|#define\\b|int[ \\t]++main[ \\t]*+\\()"
          + "|^main[ \\t]*+\\(|\\byytext\\b(?![ \\t]*+\\()"
          + "|\\b(yywrap|yyin|yyleng|yyless|yylval|yyterminate)\\b|(?<![.\\w])(f?printf|putchar|strdup|atoi)[ \\t]*+\\(|\\bECHO;|\\bBEGIN[ (]++\\w++\\)?;";

  private static final String JAVA_MARKS =
      "(?m)^[ \\t]*+(%class|%unicode|%cup|package|import)\\b|\\byytext\\(|\\byybegin\\(|\\bSystem\\.";

  private final Source source;
  private final Syntax syntax;
  private final String reason;

  /** Whether the text shows that it could be in the other dialect. */
  private final boolean doubtful;

  /** The lines that start with {@code %%}. */
  private final List<Span> separators = new ArrayList<>();

  /** How many of those hold at most a comment besides. */
  private int bareSeparators;

  /** Whether an {@code %include} after one of those has no quotes, as in JFlex. */
  private boolean bareInclude;

  /** How many of those stand before the first line that starts like a rule of Munch's, or -1. */
  private int separatorsBeforeRule = -1;

  DialectGuess(Source source, SpecReader reader, SourceLoader loader) {
    this.source = source;
    survey();
    String name = source.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".flex") || name.endsWith(".jflex")) {
      syntax = Syntax.JFLEX;
      reason = "its name ends in `" + name.substring(name.lastIndexOf('.')) + "`";
      doubtful = separators.size() < 2 && !bareInclude;
      return;
    }
    boolean namedRule = separatorsBeforeRule >= 0;
    Syntax first = bareSeparators >= 2 ? Syntax.JFLEX : Syntax.MUNCH;
    Syntax other = first == Syntax.JFLEX ? Syntax.MUNCH : Syntax.JFLEX;
    boolean mixed = first == Syntax.JFLEX ? namedRule : bareInclude || separators.size() >= 2;
    syntax = mixed && errors(reader, other, loader) < errors(reader, first, loader) ? other : first;
    doubtful = mixed || first == Syntax.JFLEX || (!namedRule && !separators.isEmpty());
    if (mixed) {
      reason = "it has marks of both dialects, and fits this one best";
    } else {
      reason = first == Syntax.JFLEX ? "it has two `%%` lines" : "it has only one `%%` line";
    }
  }

  Syntax syntax() {
    return syntax;
  }

  private void survey() {
    Cursor in = new Cursor(source, ignored -> {});
    for (int start = 0; start < source.text().length(); start = in.lineEnd() + 1) {
      in.moveTo(start);
      while (Cursor.isBlank(in.peek())) {
        in.next();
      }
      if (in.take("%%")) {
        separators.add(in.from(in.index() - 2));
        String rest = source.text().substring(in.index(), in.lineEnd()).strip();
        bareSeparators += rest.isEmpty() || rest.startsWith("//") || rest.startsWith("/*") ? 1 : 0;
      } else if (!separators.isEmpty() && in.take("%include")) {
        in.skipBlanks();
        bareInclude |= !in.at("\"");
      } else if (separatorsBeforeRule < 0 && atNamedRule(in)) {
        separatorsBeforeRule = separators.size();
      }
    }
  }

  private static boolean atNamedRule(Cursor in) {
    if (in.take("<")) {
      while (!in.atLineEnd() && in.next() != '>') {}
      in.skipBlanks();
    }
    String name = in.name();
    in.skipBlanks();
    return !name.isEmpty() && !name.equals("default") && in.at(":");
  }

  private long errors(SpecReader reader, Syntax dialect, SourceLoader loader) {
    List<Diagnostic> found = new ArrayList<>();
    reader
        .withSyntax(dialect)
        .withListener(ReadListener.NONE)
        .readAll(source, loader.forTrial(), found);
    return found.stream().filter(Diagnostic::isError).count();
  }

  /** Returns what to report of a reading that failed. */
  List<Diagnostic> explained(List<Diagnostic> found) {
    Matcher c = Pattern.compile(C_MARKS).matcher(source.text());
    // After a second separator, what looks like a rule is a label in C.
    boolean marked = c.find();
    boolean ruleless = separatorsBeforeRule < 0 || separatorsBeforeRule > 1;
    if (ruleless
        && !separators.isEmpty()
        && (marked || source.name().matches(".*\\.ll?"))
        && !Pattern.compile(JAVA_MARKS).matcher(source.text()).find()) {
      return List.of(
          Diagnostic.error(
              "c-lexer",
              marked
                  ? source.span(c.end() - c.group().stripLeading().length(), c.end())
                  : separators.get(0),
              "this is a spec for lex or flex, with code in C; Munch reads its own language and JFlex's",
              "write each rule below one `%%` line as `name : pattern`, with any action in Java; if this is no C, give --dialect"));
    }
    List<Diagnostic> explained = new ArrayList<>(found);
    found.stream()
        .filter(each -> doubtful && each.isError() && !each.code().equals("encoding"))
        .min(
            Comparator.comparingInt(
                each ->
                    each.span().source().equals(source) ? each.span().start() : Integer.MAX_VALUE))
        .ifPresent(first -> explained.set(found.indexOf(first), noted(first)));
    return explained;
  }

  private Diagnostic noted(Diagnostic error) {
    Span place =
        separators.isEmpty()
            ? source.span(0, 0)
            : separators.get(Math.min(1, separators.size() - 1));
    return error.withNote(
        place,
        syntax == Syntax.JFLEX
            ? "the file was read as a JFlex spec, since "
                + reason
                + "; --dialect munch reads it as Munch's language"
            : "the file was read as Munch's language, since "
                + reason
                + "; --dialect jflex reads it as a JFlex spec");
  }
}

package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.course.Translation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a file that are written as courses list tokens, such as {@code assign → :=}. Each
 * gets an error with the line to write in its place.
 */
final class TokenList {
  private static final String UNKNOWN = "PATTERN";
  private static final String ARROW = "(?:-++>|[-−]?[→⟶⇒])";
  private static final Pattern ARROW_HERE = Pattern.compile(ARROW);
  private static final Pattern ENTRY = Pattern.compile("(?m)^\\h*+(\\w++)\\h*+" + ARROW + "(.*)");
  private static final Pattern WORD = Pattern.compile("\\w++");

  /** Signs with no blank between them are one operator, whatever they mean in a pattern. */
  private static final Pattern OPERATOR = Pattern.compile("[\\p{Punct}&&[^\"'\\\\]]++");

  private static final Pattern COMMAND =
      Pattern.compile("(skip|more|pop|hidden)\\b.*|(begin|push)\\(.*|\\{ .+");

  /** The entries that other entries mention, each with the reference to write for it. */
  private final Map<String, String> definitions = new HashMap<>();

  TokenList(Source source) {
    Set<String> listed = new HashSet<>();
    Set<String> mentioned = new HashSet<>();
    for (MatchResult entry : ENTRY.matcher(source.text()).results().toList()) {
      listed.add(entry.group(1));
      WORD.matcher(entry.group(2))
          .results()
          .map(MatchResult::group)
          .filter(word -> !word.equals(entry.group(1)))
          .forEach(mentioned::add);
    }
    listed.retainAll(mentioned);
    listed.forEach(name -> definitions.put(name, "{" + name + "}"));
  }

  /** Returns the length of the arrow here, or 0 if there is none. */
  static int arrowAt(Cursor in) {
    Matcher arrow = ARROW_HERE.matcher(in.source().text()).region(in.index(), in.lineEnd());
    return arrow.lookingAt() ? arrow.end() - in.index() : 0;
  }

  /** Reports the entry whose arrow stands here, and returns the exception to throw. */
  Cursor.Abandoned refuse(Cursor in, String name, boolean inRules) {
    Span arrow = in.ahead(arrowAt(in));
    String pattern = pattern(in.source().span(arrow.end(), in.lineEnd()), name);
    boolean defines = definitions.containsKey(name);
    String item = name + (defines ? " = " : " : ") + pattern;
    String where = defines ? ", above a `%%` line" : inRules ? "" : ", below a `%%` line";
    Diagnostic error =
        Diagnostic.error(
            "syntax",
            arrow,
            "a name and its pattern are not joined by `" + arrow.text() + "`",
            "write `" + item + "`" + where);
    // The rest of the line is no Munch pattern, so its brackets and quotes need not close.
    in.moveTo(in.lineEnd());
    return in.fail(
        pattern.startsWith(UNKNOWN)
            ? error
            : error.withReplacement(in.from(arrow.start()), item.substring(name.length() + 1)));
  }

  private String pattern(Span rest, String name) {
    String typed = rest.text().strip();
    if (typed.equals(name) || OPERATOR.matcher(typed).matches()) {
      return Translation.quoted(typed);
    }
    if (COMMAND.matcher(typed).matches()) {
      return UNKNOWN + " -> " + typed;
    }
    try {
      // A spec has no signs of its own for these two.
      return Translation.of(rest, definitions).text().replace("ε", "()").replace("∅", "[]");
    } catch (DiagnosticException noPattern) {
      // One word is the token's text. Several describe it, and only their author can spell it out.
      return typed.isEmpty() || typed.contains(" ") ? UNKNOWN : Translation.quoted(typed);
    }
  }
}

package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.read.Cursor;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Other notations that mean nothing here. A parser asks for them just before it would give up. */
final class RefusedIdioms {
  private static final String NAME = "([\\p{L}_][\\p{L}\\w]*+)";

  private static final List<Idiom> LINES =
      List.of(
          new Idiom(
              "(package|import)\\h++([\\w.*$\\h]*[\\w*$])\\h*+;?" + Idiom.END,
              "Java's `$1` line is a directive here",
              "write `%$1 $2`, above the `%%` line",
              "%$1 $2"),
          new Idiom(
              "(?:lexer\\h++)?grammar\\h++(\\w++)\\h*+;",
              "a spec has no `grammar` line",
              "write `%class $1`",
              "%class $1"),
          new Idiom(
              "mode\\h++(\\w++)\\h*+;",
              "a mode has no header line",
              "put its rules in a block: `<$1> { ... }`"),
          new Idiom(
              "options\\s*+\\{\\s*+caseInsensitive\\s*+=\\s*+true\\s*+;\\s*+}",
              "a spec has no `options`",
              "write `%caseless`",
              "%caseless"),
          new Idiom(
              "tokens\\s*+\\{\\h*+(\\w++(?:,\\h*+\\w++)*+)\\h*+}",
              "a spec has no `tokens` block",
              "write `%kind $1`",
              "%kind $1"),
          new Idiom(
              "channels\\s*+\\{[^{}]*+}",
              "a spec has no `channels` block",
              "delete it: the command `hidden` needs no declaration",
              ""),
          new Idiom(
              "(options|tokens|@[\\w:]++)\\s*+\\{(?:[^{}]*+})?",
              "a spec has no `$1` block",
              "delete it; Java members stand in `%{ ... %}`, and settings are directives, such as `%package`"),
          new Idiom(
              NAME + "\\h*+(?://.*+)?\\n\\s*+(::=|:|=)",
              "a name and its `$2` must share a line",
              "write `$1 $2` on one line",
              "$1 $2"),
          new Idiom(
              NAME + "[- ](\\w++)(?=(?:[- ]\\w++)*+\\h*+(?:[:=←]|<-))",
              "a name has only letters, digits and `_`",
              "write `$1_$2`",
              "$1_$2"),
          new Idiom(
              "\\[?\\d++[].:]?\\h++(?=<?[\\p{L}\\w]++>?\\h*+[:=]|%)",
              "a line starts with no number", "delete it", ""),
          new Idiom(
              "(?:#++|--++|;++)(?=\\h*+\\p{L})", "`$0` starts no comment", "write `//`", "//"),
          new Idiom("\\(\\*([^\\n]*?)\\*\\)", "`(*` starts no comment", "write `/*$1*/`", "/*$1*/"),
          new Idiom(
              "[;.]" + Idiom.END, "a rule ends with its line, and needs no `$0`", "delete it", ""),
          new Idiom("/(?=\\h)", "`/` makes no choice", "start the line with `|`", "|"));

  private static final List<Idiom> RULE_HEADS = heads(":", "rule");
  private static final List<Idiom> DEFINITION_HEADS = heads("=", "definition");

  /** These start at a brace or a parenthesis. */
  private static final List<Idiom> OPENERS =
      List.of(
          new Idiom(
              "\\(\\*(\\h[^\\n]*?\\w[^\\n]*?)\\*\\)",
              "`(*` starts no comment",
              "write `/*$1*/`; to match the signs, put them in double quotes",
              "/*$1*/"),
          new Idiom(
              "(?<=\\h)\\{\\h*+return\\h++[\\w.]++;\\h*+}" + Idiom.END,
              "an action returns nothing: the rule's name gives the token's kind",
              "delete it, and name the rule for its kind",
              ""),
          new Idiom(
              "(?<=[^\\h:=]\\h{1,99})\\{(?=[^\\n]*;\\h*+}" + Idiom.END + "|\\h*+\\n)",
              "a Java action needs an arrow before it",
              "put `->` before a Java action; to match a brace, write `\"{\"`",
              "-> {",
              "\"{\""),
          new Idiom(
              "\\{([^{}\\n]++)}\\?" + "(?<=[()=<>][^{}]{0,99}}\\?)",
              "a condition stands after the pattern, in a guard",
              "end the rule with `-> when { $1 }`"),
          new Idiom(
              "\\{\\h*+(\\w++)\\h*+}(?=[*+?])",
              "a `{name}` holds no blanks",
              "write `{$1}`",
              "{$1}"),
          new Idiom(
              "\\{\\h*+" + NAME + "\\h*+}",
              "braces repeat nothing, and a `{name}` holds no blanks",
              "write `{$1}*` for any number of them, or `{$1}` for one",
              "{$1}*",
              "{$1}"),
          new Idiom(
              "\\{\\h*+((?:"
                  + Idiom.STRING
                  + "|'[^'\\n]++'|\\{\\w++}|<?[\\p{L}_]\\w*+>?|\\[[^\\]\\n]++]|[|,()]|\\h++(?!}))++)\\h*+}",
              "braces repeat nothing",
              "write `($1)*`; to match a brace, write `\"{\"`",
              "($1)*"));

  /** A regular expression's quotes, and a bracket at the start of its class, are plain text. */
  private static final List<Idiom> TEXTS =
      List.of(
          new Idiom(
              "\"((?:\\(|\\\\\\\\\\.\\|)*+\\[\\^[^\"\\]\\n]*+\"[^\\]\\n]*+][^\"\\n]*+)\"",
              "these quotes open a string, and are not matched",
              "write `\\\" $1 \\\"`",
              "\\\" $1 \\\""),
          new Idiom(
              "(\\[\\^?)]((?:[^\\s\\[\\]\\\\]|\\\\.)*+])",
              "the first `]` ends the class",
              "write `$1\\]$2` for a class with a bracket",
              "$1\\]$2"));

  private static final Pattern PEG_RULE = Pattern.compile(NAME + "\\h*+(<-|←)(.*+)");

  private static final int LOOK_BACK = 40;

  private RefusedIdioms() {}

  private static List<Idiom> heads(String sign, String item) {
    String write = "write `$1 " + sign + " pattern` for a " + item;
    return List.of(
        new Idiom(
            "<([\\p{L}_][\\w -]*+)>\\h*+(?:::?=|->|→)",
            "angle brackets hold modes, and a name has none",
            write,
            "$1 " + sign),
        new Idiom(
            NAME + "\\h*+(：|＝|∶)",
            "a name and its pattern are not joined by `$2`",
            write,
            "$1 " + sign),
        new Idiom(
            NAME + "\\h++(?=[\"\\[(\\\\'])",
            "`" + sign + "` is missing after the name",
            write,
            "$1 " + sign + " "));
  }

  /** Throws the error for the item that starts at {@code start}, if it is an idiom. */
  static void checkItem(Cursor in, int start, boolean asRule) {
    MatchResult peg = Idiom.at(PEG_RULE, in.source(), start);
    if (peg != null) {
      String meant =
          peg.group(1) + (asRule ? " :" : " =") + ForeignSyntax.replacingSlashes(peg.group(3), "|");
      in.moveTo(peg.end());
      throw in.fail(
          Diagnostic.error(
                  "syntax",
                  in.source().span(peg.start(2), peg.end(2)),
                  "a name and its pattern are not joined by `" + peg.group(2) + "`",
                  "write `" + meant.strip() + "`")
              .withReplacement(in.from(start), meant));
    }
    Idiom.refuse(asRule ? RULE_HEADS : DEFINITION_HEADS, in, start, "syntax");
    Idiom.refuse(LINES, in, start, "syntax");
  }

  /** Tells whether a comment, a terminator or the like starts here, however far it is indented. */
  static boolean isLine(Source source, int start) {
    return Idiom.find(LINES, source, start).isPresent();
  }

  /** Throws the error for the brace or parenthesis here, if it opens an idiom. */
  static void checkOpener(Cursor in) {
    Idiom.refuse(OPENERS, in, in.index(), "bare-operator");
  }

  /**
   * Throws the error for the string or class that ended too soon, if one left the bracket here
   * over.
   */
  static void checkBracket(Cursor in) {
    for (int back = 1; back < LOOK_BACK && in.peek(-back) != '\n' && back <= in.index(); back++) {
      Optional<Diagnostic> found =
          Idiom.find(TEXTS, in.source(), in.index() - back, "bare-operator");
      if (found.isPresent() && found.get().span().end() > in.index()) {
        Idiom.refuse(TEXTS, in, in.index() - back, "bare-operator");
      }
    }
  }
}

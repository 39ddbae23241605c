package dev.munch.emit.jflex;

import dev.munch.spec.JFlexVersion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Makes specs over all of the language of one version of JFlex. */
final class RandomJFlexSpec extends RandomSpec {
  private static final String[] LITERALS =
      split(
          "a a a b b c A k i \\n \\r \"ab\" \"\\r\\n\" \"aB\" \"\" \\x61 \\142 \\u0063 é"
              + " \\U01F600 \\u{61}\\u{62} \"\\u2028\" - \\. 1 \\u63 \\U0061");
  private static final String[] CLASSES =
      split(
          ". . [^] [^] [ab] [a-c] [^a] [^\\n] [^ab\\r] [] [a-z--b] [\\w&&[^a-b]] [a-b~~b-c]"
              + " [a||\"c1\"] [-a] \\d \\D \\s \\S \\w \\W \\p{Lu} \\P{L} \\p{Greek} [:jletter:]"
              + " [:jletterdigit:] [:letter:] [:digit:] [:uppercase:] [[:lowercase:]--a]"
              + " [\\ud800-\\udfff] [{Set}1] [^{Set}] {Set}");
  private static final String[] TEXT = {
    "a",
    "a",
    "a",
    "a",
    "b",
    "b",
    "b",
    "c",
    "ab",
    "A",
    "B",
    "\n",
    "\n",
    "\r",
    "\r\n",
    " ",
    "1",
    "-",
    ".",
    "_",
    "é",
    "É",
    "λ",
    "\u212A",
    "\u0131",
    "\u0663",
    "\u0085",
    "\u2028",
    "\u000B",
    "\f",
    "\u00A0",
    "\u200C",
    "\uD83D\uDE00",
    "\uD800.",
    ".\uDC00",
    "\0"
  };
  private static final String[] STATES = {"YYINITIAL", "IN", "OUT"};

  private static final String MEMBERS =
      """
      %{
        private final StringBuilder log = new StringBuilder();
        private int steps;
        public int patience;

        private void note(int rule) {
          log.append(rule + " <" + yytext() + "> state " + yystate() + " at " + yychar + " "
              + yyline + ":" + yycolumn + " " + zzAtEOF + "\\n");
          if (++steps > patience) {
            throw new IllegalStateException();
          }
        }

        public String run(java.io.Reader again) throws java.io.IOException {
          for (int round = 0; round < 2; round++, steps = 0, yyreset(again)) {
            try {
              for (int ends = 0; ends < 2; ends += zzAtEOF ? 1 : 0) {
                int value = yylex();
                log.append("returns " + value + "\\n");
              }
            } catch (IllegalStateException endless) {
              log.append("and so on\\n");
            } catch (Error unmatched) {
              log.append("no match at " + yychar + " " + yyline + ":" + yycolumn + "\\n");
            }
          }
          return log.toString();
        }
      %}
      """;

  private final JFlexVersion version;
  private final boolean touchesFields;

  /** Whether all states have the same rules, for which the loop has a faster form. */
  private final boolean plain;

  private final boolean readsLocals;
  private final Random layout;
  private final boolean scattered;
  private final Map<String, String> includes = new LinkedHashMap<>();
  private int macros;
  private int rules;

  RandomJFlexSpec(long seed, JFlexVersion version) {
    super(seed);
    this.version = version;
    touchesFields = oneIn(4);
    plain = oneIn(4);
    layout = new Random(new Random(~seed).nextLong());
    readsLocals = seed % 4 == 3;
    scattered = layout.nextBoolean() && version != JFlexVersion.V1_4;
  }

  @Override
  String flag() {
    return sometimes(
        5,
        switch (version) {
          case V1_4 -> "--jlex";
          // There --jlex keeps a scanner to ASCII, despite %unicode.
          case V1_6, V1_7 -> "--legacydot";
          default -> any("--jlex", "--legacydot");
        });
  }

  @Override
  String buffer() {
    return plain ? "" : super.buffer();
  }

  @Override
  String spec() {
    StringBuilder spec = new StringBuilder("%public\n%int\n%unicode\n%state IN\n");
    spec.append(plain ? "%state OUT\n" : "%xstate OUT\n");
    for (String counter : List.of("%char\n", "%line\n", "%column\n")) {
      spec.append(oneIn(4) ? "" : counter);
    }
    spec.append(sometimes(4, "%caseless\n"))
        .append(sometimes(4, "%eofclose\n"))
        .append(sometimes(4, "%eof{\n  note(-1);\n%eof}\n"))
        .append(sometimes(4, "%eofval{\n  note(-2); return -2;\n%eofval}\n"))
        .append(sometimes(6, "%init{\n  yyline = 7; yybegin(IN);\n%init}\n"))
        .append(
            version.isBefore(JFlexVersion.V1_8) ? MEMBERS : MEMBERS.replace("zzAtEOF", "yyatEOF()"))
        .append("Set = " + known(split("[ab] [^b\\n] \\p{Ll}")) + "\n");
    for (; macros < 2; macros++) {
      spec.append("M" + macros + " = " + pattern(2) + sometimes(3, "\n  | " + pattern(1)) + "\n");
    }
    spec.append("%%\n");
    for (int count = 2 + random.nextInt(5); count > 0; count--) {
      String item = !plain && oneIn(5) ? states() + " {\n" + rule() + rule() + "}\n" : rule();
      spec.append(laidOut(item, (int) spec.chars().filter(c -> c == '\n').count()));
    }
    return spec + (oneIn(8) ? "" : "<YYINITIAL, IN, OUT> [^] " + action());
  }

  /**
   * Moves some rules to included files, on lines around {@code line} of the main one. JFlex ranks
   * rules by their lines.
   */
  private String laidOut(String rules, int line) {
    if (!scattered) {
      return rules;
    }
    String[] gaps = {" ", " ", "\n ", " // note\n ", " /* a\n note */ ", "\f "};
    String text =
        rules.replace(
            " { note", gaps[layout.nextInt(rules.contains("<<") ? 3 : gaps.length)] + "{ note");
    if (layout.nextInt(3) == 0) {
      return text;
    }
    String name = "rules" + includes.size() + ".inc";
    includes.put(name, "\n".repeat(line - 2 + layout.nextInt(9)) + text);
    return "%include " + name + "\n";
  }

  @Override
  Map<String, String> includes() {
    return includes;
  }

  private String states() {
    return "<" + any(STATES) + sometimes(3, ", " + any(STATES)) + ">";
  }

  private String rule() {
    return rule(true);
  }

  /** JFlex wrongly applies a rule's lookahead to the rules that borrow its action, too. */
  private String rule(boolean mayLookAhead) {
    String states = plain ? "" : sometimes(4, states() + " ");
    if (oneIn(8)) {
      // JFlex's class may not compile with a break at the end of input.
      return states + "<<EOF>> " + action().replace("break;", "");
    }
    String start = states + (plain ? "" : sometimes(6, "^"));
    if (mayLookAhead && oneIn(4)) {
      String head = "(" + pattern(2) + ")" + (oneIn(12) ? "" : any("a", "[^c]+", "[ab]", "."));
      if (version == JFlexVersion.V1_4) {
        // It may cut a match in the wrong place if neither part has a fixed length.
        return start + any(head + "$", head + " / [ab]", "[^c] / " + pattern(2)) + " " + action();
      }
      return start + head + (oneIn(3) ? "$" : " / " + pattern(2)) + " " + action();
    }
    return start + pattern(3) + (oneIn(6) ? " |\n" + rule(false) : " " + action());
  }

  private String action() {
    List<String> steps = new ArrayList<>(List.of("note(" + ++rules + ");"));
    steps.add(sometimes(3, "yybegin(" + any(STATES) + ");"));
    steps.add(sometimes(6, "if (yylength() > 1) { yypushback(1); note(0); }"));
    steps.add(sometimes(12, any("yyline += 10;", "yychar = 100;", "yycolumn = 50;")));

    if (touchesFields) {
      steps.add(
          any(
              "if (zzEndRead > zzStartRead + 1 && yylength() > 2) zzMarkedPos = zzStartRead + 2;",
              "log.append(zzBuffer, zzStartRead, zzMarkedPos - zzStartRead);",
              "zzBuffer = zzBuffer.clone();",
              "zzStartRead = zzMarkedPos;",
              "zzLexicalState = IN;",
              "log.append(zzAtEOF);"));
    }
    if (readsLocals) {
      steps.add(
          any(
              "log.append(zzBufferL, zzStartRead, yylength());",
              "if (yylength() > 3) zzScanError(ZZ_NO_MATCH);"));
    }
    // JFlex notices yyclose() only at the next call.
    steps.add(
        oneIn(40)
            ? "yyclose(); return 0;"
            : any("", "return " + rules + ";", "return '}';", "break;", "continue;"));
    return "{ " + String.join(" ", steps) + " }\n";
  }

  /** Returns a form that this version takes, whatever it means there. */
  private String known(String[] forms) {
    String form = any(forms);
    boolean refused =
        (version.isBefore(JFlexVersion.V1_8) && form.matches("\\[.*\\{Set.*"))
            || (version.isBefore(JFlexVersion.V1_6) && form.contains("u{"))
            || (version == JFlexVersion.V1_4 && form.matches(".*(\\\\[pP]|--|&&).*"));
    // Before version 1.7, a spec was read in the default charset.
    return refused
        ? known(forms)
        : version.isBefore(JFlexVersion.V1_7) ? form.replace("é", "\\u00e9") : form;
  }

  private String pattern(int depth) {
    if (depth == 0 || oneIn(5)) {
      return switch (random.nextInt(12)) {
        case 0 -> macros == 0 ? "a" : "{M" + random.nextInt(macros) + "}";
        case 1 -> "\\R";
        case 2, 3, 4, 5 -> known(CLASSES);
        default -> known(LITERALS);
      };
    }
    String inner = pattern(depth - 1);
    return switch (random.nextInt(12)) {
      case 0, 1, 2, 3 -> inner + " " + pattern(depth - 1);
      case 4, 5 -> inner + " | " + pattern(depth - 1);
      case 6 -> "(" + inner + " | " + pattern(depth - 1) + ")";
      case 7 -> any("!", "~", "~") + "(" + inner + ")";
      case 8 -> "(" + inner + ")" + any("{2}", "{1,2}", "{0,2}");
      default -> "(" + inner + ")" + any("*", "+", "+", "?");
    };
  }

  /** Returns a text that fits JFlex's buffer. Only plain specs get long ones. */
  @Override
  String input(boolean mayBeLong) {
    StringBuilder input = new StringBuilder();
    for (int count =
            mayBeLong && plain && version == JFlexVersion.DEFAULT ? 4000 : random.nextInt(25);
        count > 0;
        count--) {
      // A long run makes attempts that fail far ahead, which the loop remembers.
      input.append(any(TEXT).repeat(oneIn(40) ? 40 : 1));
    }
    return input.toString();
  }
}

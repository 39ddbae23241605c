package dev.munch.emit.jflex;

/** Makes specs over all of JLex's language, whose Java uses the private members of its class. */
final class RandomJLexSpec extends RandomSpec {
  private static final String[] ATOMS =
      split(
          "a a a b b c A k / // ! ~ - < , } 1 \\n \\r \\t \\s \\d \\x61 \\142 \\u0063 \\^J \\. \\\\"
              + " \"ab\" \"a*\" \"\\n\" \"\\\"\" \"/*\" \"{\" . . [ab] [a-c] [^a] [^\\n] [^ab\\r] [-a] [a-]"
              + " [a|b] [\"a-c\"] [.*(] [a-b-k] [{Range}1] [^{Range}] [\\u0080-\\u00ff]");
  private static final String[] TEXT =
      "a,a,a,a,b,b,b,c,ab,A,B,K,\n,\n,\r,\r\n, ,\t,1,-,.,/,//,!,~,*,\",\\,n,s,é,\u0085,\f"
          .split(",", -1);
  private static final String[] STATES = {"YYINITIAL", "IN", "OUT"};

  private static final String MEMBERS =
      """
      %{ private final StringBuilder log = new StringBuilder();
        private int steps;
        public int patience;

        private void note(int rule) {
          log.append(rule + " <" + yytext() + "> state " + yy_lexical_state + " at " + PLACE + "\\n");
          if (++steps > patience) {
            throw new IllegalStateException();
          }
        }

        public String run(java.io.Reader unused) throws java.io.IOException {
          try {
            for (int value = 0; value >= 0; log.append("returns " + value + "\\n")) {
              value = yylex();
            }
          } catch (IllegalStateException endless) {
            log.append("and so on\\n");
          } catch (Error unmatched) {
            log.append("no match at " + PLACE + "\\n");
          }
          return log.toString();
        }
      %}
      """;

  private final boolean movesIndex = oneIn(3);

  /** JLex is slow with all of Unicode. */
  private final boolean wide = oneIn(8);

  private int macros;
  private int rules;

  RandomJLexSpec(long seed) {
    super(seed);
  }

  @Override
  String spec() {
    boolean lines = !oneIn(4);
    String ending = "%eofval{\n  note(-2); return -2;\n%eofval}\n";
    StringBuilder spec =
        new StringBuilder("%public\n%char and a remark\n")
            .append(wide ? "%unicode\n" : "%full\n")
            .append(any("%state IN, OUT\n", "%state IN\n%state OUT\n", "%states IN OUT\n"))
            .append(lines ? "%line\n" : "")
            .append(sometimes(4, "%ignorecase\n"))
            .append(sometimes(4, "%eof{\n  log.append(\"once\");\n%eof}\n"))
            .append(any("%integer\n", "%type int\n" + ending, "%type String\n%integer\n" + ending))
            .append(sometimes(6, "%init{\n  yybegin(IN);\n%init}\n"))
            .append(MEMBERS.replace("PLACE", lines ? "yychar + \" \" + yyline" : "yychar"))
            .append("Range=b-k\n");
    for (; macros < 2; macros++) {
      spec.append("M-" + macros + any("=", " = ") + pattern(2) + sometimes(3, " note") + "\n");
    }
    spec.append("%%\n");
    for (int count = 2 + random.nextInt(5); count > 0; count--) {
      spec.append(rule());
    }
    return spec + (oneIn(8) ? "" : ".|\\n|\\r " + action());
  }

  private String rule() {
    String states = sometimes(4, "<" + any(STATES) + sometimes(3, "," + any(STATES)) + ">");
    String pattern = pattern(3);
    if (oneIn(6)) {
      // JLex cuts a CR off such a token's own text too.
      pattern = "(" + pattern + ")" + any("a", "[ab]+") + "$";
    }
    return states
        + (states.isEmpty() ? "" : sometimes(2, " "))
        + (oneIn(6) ? "^" : pattern.startsWith("<") ? "\\" : "")
        + pattern
        + any(" ", " ", "\t", "\n  ")
        + action();
  }

  private String action() {
    String step =
        any(
            "if (yylength() > 1 && yytext().matches(\"[a-c]*\")) yy_buffer_index--;",
            "if (yy_advance() == YY_EOF) log.append('$'); else yy_buffer_index--;",
            "log.append(yy_buffer, yy_buffer_start, yy_buffer_end - yy_buffer_start);",
            "yy_lexical_state = 1;");
    return "{ note("
        + ++rules
        + "); "
        + sometimes(3, "yybegin(" + any(STATES) + "); ")
        + (movesIndex ? step : "")
        + any("", " return " + rules + ";", " break;")
        + " }\n";
  }

  private String pattern(int depth) {
    if (depth == 0 || oneIn(5)) {
      return macros > 0 && oneIn(8) ? "{M-" + random.nextInt(macros) + "}" : any(ATOMS);
    }
    String inner = pattern(depth - 1);
    return switch (random.nextInt(10)) {
      case 0, 1, 2, 3 -> inner + pattern(depth - 1);
      case 4, 5 -> inner + "|" + pattern(depth - 1);
      case 6 -> any(ATOMS) + "+";
      default -> "(" + inner + ")" + any("*", "+", "+", "?");
    };
  }

  @Override
  String input(boolean mayBeLong) {
    StringBuilder input = new StringBuilder();
    for (int count = mayBeLong ? 500 : random.nextInt(25); count > 0; count--) {
      input.append(wide && oneIn(20) ? "\uD83D\uDE00" : any(TEXT));
    }
    return input.toString();
  }
}

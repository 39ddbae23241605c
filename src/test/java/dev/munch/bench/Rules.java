package dev.munch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workload's rules in each tool's notation. Every Java scanner is named {@code Scanner}. */
record Rules(Workload workload) {
  private static final Pattern QUOTED_WORD = Pattern.compile("\"([a-zA-Z]\\w+)\"");

  String lex(boolean utf8) throws IOException {
    String spec =
        workload == Workload.WORDS
            ? resource("words.lex")
            : Files.readString(Path.of("grammars", workload.grammar + ".lex"));
    return (utf8 ? "%input utf8\n" : "")
        + "%class Scanner\n"
        + withNames(spec, "identifier :", "name : %s\n", '"')
            .replaceAll("(?m)^%(class|package) .*\n", "");
  }

  String flex(boolean positions) throws IOException {
    String counting = "%line\n%column\n%{\nint position() { return yyline + yycolumn; }\n%}\n";
    String spec = resource(workload.grammar + ".flex");
    return withNames(spec, "({Letter} | {UnicodeEscape})", "%s { return 200; }\n", '"')
        .replace("%public\n", "%public\n%class Scanner\n" + (positions ? counting : ""));
  }

  String antlr() throws IOException {
    String grammar = workload.grammar;
    String name = Character.toUpperCase(grammar.charAt(0)) + grammar.substring(1) + "Lexer";
    return withNames(resource(name + ".g4"), "IDENTIFIER ", "NAME : %s;\n", '\'')
        .replace("grammar " + name, "grammar Scanner");
  }

  /** For the large DFA, puts a rule for the library names before the one for identifiers. */
  private String withNames(String spec, String identifiers, String rule, char quote)
      throws IOException {
    if (workload != Workload.LARGE) {
      return spec;
    }
    String keywords = resource("java.flex");
    String names =
        libraryNames().stream()
            .filter(name -> !keywords.contains('"' + name + '"'))
            .map(name -> quote + name + quote)
            .collect(joining(" | "));
    int place = spec.indexOf("\n" + identifiers) + 1;
    return spec.substring(0, place) + rule.formatted(names) + spec.substring(place);
  }

  /** Returns the words that RSyntaxTextArea's highlighters for Java and PHP know. */
  private static SortedSet<String> libraryNames() throws IOException {
    SortedSet<String> names = new TreeSet<>();
    for (String language : new String[] {"Java", "PHP"}) {
      String spec = resource("/org/fife/ui/rsyntaxtextarea/modes/" + language + "TokenMaker.flex");
      for (Matcher word = QUOTED_WORD.matcher(spec); word.find(); ) {
        names.add(word.group(1));
      }
    }
    return names;
  }

  static String resource(String name) throws IOException {
    try (InputStream in = Rules.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new FileNotFoundException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}

package dev.munch.bench;

import static dev.munch.bench.Rules.resource;
import static java.util.stream.Collectors.joining;

import dev.munch.bench.Contender.Maker;
import dev.munch.bench.Contender.Use;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A {@code .lex} spec, and the same rules in the peers' notations. Every Java scanner is named
 * {@code Scanner}.
 *
 * @param large whether thousands of library names are added as keywords
 */
record TwinRules(String grammar, boolean large) implements Rules {
  private static final Pattern QUOTED_WORD = Pattern.compile("\"([a-zA-Z]\\w+)\"");

  TwinRules(String grammar) {
    this(grammar, false);
  }

  @Override
  public boolean suits(Contender contender) {
    return contender.maker != Maker.ANTLR || Rules.class.getResource(antlrName() + ".g4") != null;
  }

  @Override
  public Path spec(Contender contender, Path folder) throws IOException {
    return switch (contender.maker) {
      case MUNCH -> Files.writeString(folder.resolve("Scanner.lex"), contender.directives + lex());
      case JFLEX, DIALECT ->
          Files.writeString(folder.resolve("Scanner.flex"), flex(contender.directives));
      case ANTLR -> Files.writeString(folder.resolve("Scanner.g4"), antlr());
    };
  }

  @Override
  public Driver driver(Contender contender) throws IOException {
    boolean bytes = contender.use == Use.BYTES;
    boolean positions = contender.use == Use.POSITIONS;
    String reader =
        bytes
            ? "new InputStreamReader(new ByteArrayInputStream(input), StandardCharsets.UTF_8)"
            : "new StringReader(input)";
    Driver.Input input = bytes ? Driver.Input.BYTES : Driver.Input.STRING;
    Driver driver =
        switch (contender.maker) {
          case MUNCH ->
              new Driver(
                  "Scanner",
                  input,
                  bytes ? "input" : reader,
                  bytes
                      ? "scanner.reset(input);"
                      : "if (inputs.length > 1) scanner.reset(input); else scanner.reset(%s);"
                          .formatted(reader),
                  "for (Scanner.Kind kind; (kind = scanner.next()) != Scanner.Kind.EOF; )",
                  "kind.ordinal()",
                  positions ? "scanner.line() + scanner.column()" : "0",
                  "scanner.text().length()");
          case JFLEX, DIALECT ->
              new Driver(
                  "Scanner",
                  input,
                  reader,
                  // A new InputStreamReader would cost JFlex 8 KB for each short string.
                  "scanner.yyreset(%s);"
                      .formatted(
                          bytes
                              ? "inputs.length == 1 ? %s : new StringReader(new String(input, %s))"
                                  .formatted(reader, "StandardCharsets.UTF_8")
                              : reader),
                  "for (int kind; (kind = scanner.yylex()) != Scanner.YYEOF; )",
                  "kind",
                  positions ? "scanner.position()" : "0",
                  // A spec says how long its tokens are if they can span several matches.
                  resource(grammar + ".flex").contains("int tokenLength()")
                      ? "scanner.tokenLength()"
                      : "scanner.yylength()");
          case ANTLR ->
              new Driver(
                  "Scanner",
                  input,
                  "org.antlr.v4.runtime.CharStreams.fromString(input)",
                  "scanner.setInputStream(org.antlr.v4.runtime.CharStreams.fromString(input));",
                  "for (var t = scanner.nextToken(); t.getType() != -1; t = scanner.nextToken())",
                  "t.getType()",
                  "t.getLine() + t.getCharPositionInLine()",
                  "t.getText().length()");
        };
    return contender.use == Use.FILES ? driver.withNewScanners() : driver;
  }

  @Override
  public List<Path> classPath() {
    return List.of();
  }

  String lex() throws IOException {
    Path shipped = Path.of("grammars", grammar + ".lex");
    String spec = Files.exists(shipped) ? Files.readString(shipped) : resource(grammar + ".lex");
    return "%class Scanner\n"
        + withNames(spec, "identifier :", "name : %s\n", '"')
            .replaceAll("(?m)^%(class|package) .*\n", "");
  }

  String flex(String directives) throws IOException {
    String spec = resource(grammar + ".flex");
    return withNames(spec, "({Letter} | {UnicodeEscape})", "%s { return 200; }\n", '"')
        .replace("%public\n", "%public\n%class Scanner\n" + directives);
  }

  String antlr() throws IOException {
    return withNames(resource(antlrName() + ".g4"), "IDENTIFIER ", "NAME : %s;\n", '\'')
        .replace("grammar " + antlrName(), "grammar Scanner");
  }

  private String antlrName() {
    return Character.toUpperCase(grammar.charAt(0)) + grammar.substring(1) + "Lexer";
  }

  /** For the large DFA, puts a rule for the library names before the one for identifiers. */
  private String withNames(String spec, String identifiers, String rule, char quote)
      throws IOException {
    if (!large) {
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
      String spec = new Highlighter(language).text();
      for (Matcher word = QUOTED_WORD.matcher(spec); word.find(); ) {
        names.add(word.group(1));
      }
    }
    return names;
  }
}

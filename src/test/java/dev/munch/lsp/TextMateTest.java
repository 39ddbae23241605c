package dev.munch.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.munch.Programs;
import dev.munch.Subprocess;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.pipeline.Settings;
import dev.munch.spec.JavaCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the TextMate grammars in VS Code's own tokenizer, and holds them to the real readers. */
class TextMateTest {
  /** Specs that have every form of each dialect. */
  static final Path FORMS = Path.of("src/test/resources/dev/munch/lsp");

  private static final Path EXTENSION = Path.of("editors", "vscode");
  private static final String JAVA = "meta.embedded.block.java";

  /** A spec, and the scopes of each of its chars. */
  private record Coloured(Path file, String text, List<String> scopes) {
    String at(String around) {
      int found = text.indexOf(around.replace("‸", ""));
      assertThat(found).as(around).isNotNegative();
      return scopes.get(found + around.indexOf('‸'));
    }
  }

  private static List<Coloured> coloured(List<Path> files, String... flags) throws Exception {
    Path node = Programs.orSkip("node");
    if (!Files.isDirectory(EXTENSION.resolve("node_modules/vscode-textmate"))) {
      throw Programs.skipped("vscode-textmate is not in " + EXTENSION);
    }
    ProcessBuilder command = Subprocess.command(node, EXTENSION.resolve("test/scopes.js"));
    command.command().addAll(List.of(flags));
    files.forEach(file -> command.command().add(file.toString()));
    Subprocess run = Subprocess.run(command, "");
    assertThat(run.status()).as(run.err()).isZero();
    List<Coloured> results = new ArrayList<>();
    for (JsonElement tokens : JsonParser.parseString(run.out()).getAsJsonArray()) {
      Path file = files.get(results.size());
      String text = Files.readString(file);
      String[] scopes = new String[text.length()];
      Arrays.fill(scopes, "");
      for (JsonElement element : tokens.getAsJsonArray()) {
        JsonArray token = element.getAsJsonArray();
        int end = token.get(1).getAsInt();
        Arrays.fill(
            scopes, Math.min(token.get(0).getAsInt(), end), end, token.get(2).getAsString());
      }
      results.add(new Coloured(file, text, List.of(scopes)));
    }
    return results;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void seesNamesAndJavaWhereTheReadersDo(boolean withJava) throws Exception {
    List<Path> files =
        Samples.in("grammars", "examples", "src/test/resources/dev/munch/bench", FORMS.toString());
    for (Coloured spec : withJava ? coloured(files) : coloured(files, "--without-java")) {
      SpecIndex index =
          SpecIndex.of(FileId.of(spec.file()), new Snapshot(Map.of(), Settings.DEFAULTS));
      assertThat(index.errors()).as("%s", spec.file()).isEmpty();
      Source source = index.sources().get(0);
      String[] expected = expectedScopes(index, source);
      for (int i = 0; i < expected.length; i++) {
        String scopes = spec.scopes().get(i);
        if (!Character.isWhitespace(source.text().charAt(i))) {
          String seen =
              Stream.of(
                      JAVA,
                      "variable.other.definition",
                      "variable.other.reference",
                      "entity.name.type.mode",
                      "entity.name.function.rule")
                  .filter(scopes::contains)
                  .findFirst()
                  .orElse(null);
          if (!Objects.equals(seen, expected[i])) {
            throw new AssertionError(
                source.span(i, i) + " is not " + expected[i] + " but " + scopes);
          }
        }
      }
    }
  }

  private static String[] expectedScopes(SpecIndex index, Source source) {
    Map<Span, String> scopes = new LinkedHashMap<>();
    for (Mention mention : index.mentions()) {
      boolean declares = mention.role() == Mention.Role.DECLARATION;
      String definition = declares ? "variable.other.definition" : "variable.other.reference";
      scopes.put(
          mention.span(),
          mention.symbol().kind() == Mention.Kind.MODE ? "entity.name.type.mode" : definition);
    }
    for (Item item : index.items()) {
      if (item.kind() == Item.Kind.RULE && index.language() == Language.LEX) {
        scopes.put(item.name(), "entity.name.function.rule");
      }
    }
    for (JavaCode code : index.java()) {
      String before = source.text().substring(0, code.span().start()).stripTrailing();
      // The type after these two is coloured as a directive's word.
      if (!before.endsWith("%value") && !before.endsWith("%extends")) {
        scopes.put(code.span(), JAVA);
      }
    }
    String[] expected = new String[source.text().length()];
    scopes.keySet().removeIf(span -> !span.source().equals(source));
    scopes.forEach((span, scope) -> Arrays.fill(expected, span.start(), span.end(), scope));
    return expected;
  }

  /**
   * Each line of the table has a scope, and then some spec in which ‸ marks a char of that scope.
   */
  private static void check(Path file, String table) throws Exception {
    List<String[]> rows = table.lines().map(row -> row.replace('⏎', '\n').split(" +", 2)).toList();
    Files.write(file, rows.stream().map(row -> row[1].replace("‸", "")).toList());
    Coloured spec = coloured(List.of(file)).get(0);
    for (String[] row : rows) {
      assertThat(spec.at(row[1])).as(row[1]).contains(row[0]);
    }
  }

  @Test
  void coloursEachFormAndRecoversFromHalfTypedOnes(@TempDir Path folder) throws Exception {
    check(
        folder.resolve("a.lex"),
        """
        keyword.control.directive   ‸%optimize size
        constant.numeric            %tab-width ‸4
        entity.name.type            %value ‸java.util.List<String>
        support.constant            %input ‸bytes
        string.quoted               %include ‸"a.lex"
        keyword.control.section     ‸%%
        variable.parameter.group    a : (?<‸year> \\d{4})
        constant.language           b : ‸<<ELSE>> -> hidden
        support.class               c : ‸\\p{L} \\u{1F600}
        constant.language.java      d : "->" -> when { a < b && ‸null != c }, skip
        comment.line                e : e -> when { ok } ‸// why
        keyword.control.command     f : f -> when { ok }, ‸hidden { go(); }
        entity.name.function.rule   g : ("open⏎‸h : h
        entity.name.function.rule   i : [open⏎‸j : j
        entity.name.function.rule   k : k ->⏎‸l : l
        entity.name.function.rule   <open⏎‸m : m
        """);
    check(
        folder.resolve("a.flex"),
        """
        keyword.other.package.java  ‸package a;⏎%%
        keyword.control.directive   %{⏎  void open() {⏎%}⏎‸%line
        variable.other.definition   A = (a⏎‸B = b
        comment.block               /* /* nested */ ‸still */⏎%%
        support.class               ‸[:jletter:] { }
        keyword.control.java        (a { ‸return null; }
        """);
  }
}

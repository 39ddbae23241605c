package dev.munch.emit.jflex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.junit.jupiter.api.Test;

/**
 * RSyntaxTextArea's specs, from its sources jar, bring their own {@code zzRefill} and {@code
 * yyreset} and scan the editor's array in place. Unedited, they must compile and give the tokens of
 * the library's released classes.
 */
class RSyntaxTextAreaTest {
  private static final Pattern QUOTED = Pattern.compile("\"([^\"\\\\\\n]{1,20})\"");

  private static final Pattern STALE_OVERRIDE =
      Pattern.compile("@Override(?=\\s+public boolean getCurlyBracesDenoteCodeBlocks\\(\\))");

  private static final String SAMPLE =
      """
      /* A comment with a link, https://example.com/a?b=1, that
         goes on */ int x = 0x1F + 017 - 3.5e-2f; // see www.example.com
      /** Docs with <b>tags</b>, {@link Other} and @param one. */
      if (a <= b && !done) { print("say \\"hi\\"\\n", 'c', `tick ${x}`); } else return null;
      <?xml version="1.0"?><!DOCTYPE html><a href='x' id="y">text &amp; more</a><!-- note
      --><script>var re = /a+b/g;</script><style>p { color: #fff; margin: 1em }</style>
      <?php echo "$name"; ?> <% out.print(1); %> <![CDATA[ raw ]]>
      # heading, or a comment
      key = value; [section] {"name": [1, true, -2.5]} - item: *bold* _slanted_
      SELECT name FROM t WHERE id = 'it''s'; -- why
      def f(self, *args): return r'''long
      text''' + \"""more
      \""" $var ${other} %PATH% @mark \\begin{x} (defn g [y] ; note
      "unclosed, 'unclosed, naïve λ\ttab

      """;

  @Test
  void allSpecsCompileAndGiveTheReleasedTokens() throws Exception {
    Map<String, String> specs = specs();
    assertThat(specs).hasSize(54);
    // This spec overrides a method that the library no longer has, which no generator can compile.
    String json = "org/fife/ui/rsyntaxtextarea/modes/JsonTokenMaker.flex";
    specs.computeIfPresent(json, (name, spec) -> STALE_OVERRIDE.matcher(spec).replaceFirst(""));
    Map<String, String> sources = new HashMap<>();
    Map<String, String> specOfClass = new TreeMap<>();
    specs.forEach(
        (name, spec) -> {
          Result result = Munch.generate(name, spec, Options.defaults());
          assertThat(result.files()).as("%s", result.diagnostics()).hasSize(1);
          String path = result.files().get(0).path();
          sources.put(path, result.files().get(0).text());
          specOfClass.put(path.replace(".java", "").replace('/', '.'), spec);
        });
    Compilation compiled = InMemoryCompiler.sharingClassPath().compile(sources);
    assertThat(compiled.messages()).filteredOn(Compilation.Message::isError).isEmpty();

    Map<String, String> differences = new TreeMap<>();
    for (Map.Entry<String, String> entry : specOfClass.entrySet()) {
      Class<?> released = Class.forName(entry.getKey());
      Class<?> generated = compiled.load(entry.getKey());
      assertThat(generated).isNotSameAs(released);
      String text = SAMPLE + wordsOf(entry.getValue());
      List<String> expected = tokens(released, text);
      List<String> actual = tokens(generated, text);
      for (int line = 0; line < expected.size(); line++) {
        if (!expected.get(line).equals(actual.get(line))) {
          differences.merge(
              released.getSimpleName(),
              "\n" + expected.get(line) + "\n" + actual.get(line),
              String::concat);
        }
      }
    }
    // Clojure's spec has \s, which was the letter s to the JFlex 1.4.1 that made the release.
    assertThat(differences).containsOnlyKeys("ClojureTokenMaker");
    assertThat(differences.get("ClojureTokenMaker").strip().lines())
        .allMatch(line -> line.contains("#^"));
  }

  private static Map<String, String> specs() throws IOException {
    URL one = TokenMaker.class.getResource("modes/JsonTokenMaker.flex");
    JarURLConnection connection = (JarURLConnection) Objects.requireNonNull(one).openConnection();
    connection.setUseCaches(false);
    Map<String, String> specs = new TreeMap<>();
    try (JarFile jar = connection.getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".flex")) {
          specs.put(entry.getName(), new String(jar.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    return specs;
  }

  /** Returns lines of the strings that a spec quotes: its language's keywords and operators. */
  private static String wordsOf(String spec) {
    List<String> words = QUOTED.matcher(spec).results().map(found -> found.group(1)).toList();
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int count = 0; count < 2000 && !words.isEmpty(); count++) {
      text.append(words.get(random.nextInt(words.size())));
      text.append(count % 5 == 4 ? "\n" : random.nextInt(4) == 0 ? "" : " ");
    }
    return text.toString();
  }

  /** Scans line by line as the editor does, and now and then from the first state again. */
  private static List<String> tokens(Class<?> type, String text)
      throws ReflectiveOperationException {
    TokenMaker maker = (TokenMaker) type.getConstructor().newInstance();
    char[] array = text.toCharArray();
    List<String> lines = new ArrayList<>();
    int state = 0;
    for (int start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
      StringBuilder line = new StringBuilder();
      Segment segment = new Segment(array, start, end - start);
      Token token = maker.getTokenList(segment, lines.size() % 4 == 0 ? 0 : state, start);
      for (; token != null; token = token.getNextToken()) {
        state = token.getType();
        // A negative type holds a state's number, and JFlex 1.4.1 had other numbers than 1.9.1.
        line.append(Math.max(state, -1)).append(token.isHyperlink() ? "@" : ":");
        line.append(token.isPaintable() ? token.getLexeme() : "").append('|');
      }
      lines.add(line.toString());
    }
    assertThat(new String(array)).as("the editor's text").isEqualTo(text);
    return lines;
  }
}

package dev.munch.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Specs whose own members have the names that a parser's members would, or a base class. */
class UsersNamesTest {
  /** In each, the action notes what the user's members give, and the generated ones must work. */
  private static final List<String> SPECS =
      List.of(
          """
          %{
            static class Cursor {}
            static class Mark {}
            static class SyntaxException {}
            static class Slice { public String toString() { return "o"; } }
            String view = "", label = "", rangeEnd = "";
            String kind() { return "w"; }
            String token() { return "n"; }
            Slice slice() { return new Slice(); }
            String value() { return view + label + rangeEnd; }
            void setValue(int value) {}
            String endLine() { return ""; }
            String endColumn() { return ""; }
            void reset(CharSequence text, int from, int to) { throw new AssertionError(); }
          %}
          %%
          word : [a-z]+ -> { seen = slice() + kind() + token() + value() + endLine() + endColumn(); }
          """,
          """
          %import static lib.Lib.*
          %import lib.Lib.Cursor
          %%
          word : [a-z]+ -> { seen = slice(new Cursor()) + token() + endLine(); }
          """,
          """
          %{
            public S2Scanner(String text, int skipped, long unused) { this(text); seen = "own"; }
            static String make() { return new S2Scanner("ab", 0, 0).seen; }
          %}
          %%
          word : [a-z]+ -> { seen = make(); }
          """,
          """
          %extends lib.Lib
          %package-private
          %cursor
          %%
          word : [a-z]+ -> { seen = fill() + window; }
          """,
          """
          %import static lib.Lib.*
          %%
          word : [a-z]+ -> { seen = this.slice().length() == 2 ? "own" : ""; }
          """);

  private static final String LIB =
      """
      package lib;
      public class Lib {
        public static class Cursor {}
        public static String slice(Cursor at) { return "o"; }
        protected String window = "n";
        protected String fill() { return "ow"; }
        public String peek(int n) { return ""; }
        public void slide() {}
      }
      """;

  @Test
  void theUsersMembersKeepTheirMeaning() throws ReflectiveOperationException {
    Map<String, String> sources = new HashMap<>();
    sources.put("lib/Lib.java", LIB);
    sources.put(
        "lib/More.java",
        "package lib; public class More { public static String token() { return \"w\"; }"
            + " public static String endLine() { return \"n\"; } }");
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i < SPECS.size(); i++) {
      String head = "%{ String seen; %}\n" + (i == 1 ? "%import static lib.More.*\n" : "");
      sources.put("S" + i + "Scanner.java", Scanner.generate(i, head + SPECS.get(i)));
      calls.append(
          """
          S%dScanner s%d = new S%dScanner("ab");
          for (S%dScanner.Token t : s%d.tokens()) all += t + " " + t.endColumn() + " " + s%d.seen + "\\n";
          """
              .replace("%d", "" + i));
    }
    sources.put(
        "Use.java",
        "public class Use { public static String run() { String all = \"\"; %s return all; } }"
            .formatted(calls));

    Compilation compiled =
        InMemoryCompiler.isolated(List.of()).withOptions("-Xlint:all").compile(sources);

    assertThat(compiled.messages()).isEmpty();
    assertThat(compiled.load("Use").getMethod("run").invoke(null))
        .isEqualTo("1:1 WORD ab 3 own\n".repeat(SPECS.size()));
    assertThat(sources.get("S3Scanner.java")).contains("\nfinal class S3Scanner extends lib.Lib {");
  }
}

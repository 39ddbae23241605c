package dev.munch.scanner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.run.InMemoryCompiler;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The user's Java: what it can do, and that it arrives in the class unharmed. */
class ActionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "%input utf8\n"})
  void halfACodePointIsNeverKept(String directive) {
    String spec =
        directive + "%%\nx : x [^]{2} -> { keep(2); }\ny : y [^] -> { giveBack(1); }\nany : [^]";
    assertThat(Scanner.of(spec, "x\ud83d\ude00!y\ud83d\ude00x\u00e9\u00e9").briefs())
        .containsExactly(
            "X x",
            "ANY \ud83d\ude00",
            "ANY !",
            "Y y",
            "ANY \ud83d\ude00",
            "X x\u00e9",
            "ANY \u00e9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "%input utf8\n"})
  void anActionKnowsItsOwnPartOfTheText(String directive) {
    String rules =
        "%%\nheld : a+ -> more\nend : \\xE9+ -> begin(m), { giveBack(matchLength()); }\n<m> rest : [^]+";
    assertThat(Scanner.of(directive + rules, "aa\u00e9\u00e9").briefs())
        .containsExactly("END aa", "REST \u00e9\u00e9");
  }

  @Test
  void aSpecWithoutModesMayUseTheirNames() {
    String spec =
        """
        %{
          enum Mode { FAST }
          private final java.util.Deque<Mode> stack = new java.util.ArrayDeque<>();
          private Mode pop() { return stack.pop(); }
          void onReset(int unrelated) {}
        %}
        %%
        a : a -> { stack.push(Mode.FAST); }
        b : b -> { if (pop() == Mode.FAST) setKind(Kind.A); }
        """;
    assertThat(Scanner.of(spec, "ab").briefs()).containsExactly("A a", "A b");
  }

  @ParameterizedTest
  @CsvSource({"stack.pop(), false", "int mode = 0, false", "pop(), true", "run(this::pop), true"})
  void onlyACallOfTheScannersOwnBringsModes(String statement, boolean modal) {
    String spec = "%%\na : a -> { " + statement + "; }";
    String java = Munch.generate("a.lex", spec, Options.defaults()).files().get(0).text();
    assertThat(java.contains("enum Mode")).isEqualTo(modal);
  }

  @Test
  void heldTextCannotBeGivenBack() {
    Scanner scanner = Scanner.of("%%\na : a -> more\nb : b -> { giveBack(2); }", "ab");
    assertThatThrownBy(scanner::next)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("line 1, column 1: cannot give back 2 chars of this match");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%\nb : b\na : a -> { keep(0); }",
        "%%\nb : b\na : a -> skip, { giveBack(1); }",
        "%{ int n; %}\n%%\nb : b\na : a -> more, { n++; keep(0); }",
        "%%\nb : b\na : a -> begin(m), { keep(0); }\n<m> a : a -> begin(initial), { keep(0); }",
        "%%\nb : b\na : a -> push(m), { keep(0); }\n<m> a : a -> pop, { keep(0); }"
      })
  void givingEverythingBackForeverIsAnException(String spec) {
    assertThatThrownBy(Scanner.of(spec, "ba")::all)
        .isInstanceOf(IllegalStateException.class)
        .hasMessage(
            "line 1, column 2: an action gives back all of its match, and the scanner gets no further");
  }

  @Test
  void givingEverythingBackToUnwindTheStackIsFine() {
    String spec =
        "%%\n<*> open : a -> skip, push(m)\n<m> close : b -> skip, pop, { keep(0); }\nb : b";
    assertThat(Scanner.of(spec, "a".repeat(5000) + "b").briefs()).containsExactly("B b");
  }

  @Test
  void theUsersNamesDoNotClashWithTheScanners() {
    String spec =
        """
        %import java.sql.Date
        %implements Runnable, Comparable<Date>
        %{
          static final int NEXT = 1, START = 2;
          int window, limit, offset, depth, counted;
          static final class Reader {}
          static final class Math {}
          static final class Tables {}
          static final class Iterator {}
          int match(int x) { return x; }
          boolean fill() { return true; }
          @Override public void run() {}
          @Override public int compareTo(Date other) { return 0; }
        %}
        %%
        a : a -> { int tag = match(NEXT); if (kind() == Kind.A && tag == 1) { setKind(Kind.B); return; } }
        b : b
        """;
    assertThat(Scanner.of(spec, "ab").briefs()).containsExactly("B a", "B b");
  }

  @Test
  void theUsersTextArrivesUnchanged() {
    String spec =
        """
        %{ public String seen() { return seen; }
           private String seen; // \u00e9 $L #window @String */
        %}
        %%
        a : a -> {
                    seen = "$S \u00e9\ud83d\ude00 }" + '}' + \"""
                      one {
                        two\""";
                 }
        """;
    String source = Scanner.generate(0, spec);
    assertThat(source).matches("\\p{ASCII}+");
    Class<?> type =
        InMemoryCompiler.isolated(List.of())
            .compile(Map.of("S0Scanner.java", source))
            .load("S0Scanner");
    Scanner scanner = new Scanner(type, "a");
    scanner.next();
    assertThat(scanner.call("seen")).isEqualTo("$S \u00e9\ud83d\ude00 }}one {\n  two");
  }

  @Test
  void eachLineOfTheUsersJavaIsTracedToTheSpec() {
    String spec =
        "%import java.util.List\n%{\n  int one;\n%}\n%%\na : a -> {\n  one++;\n\n  one--;\n}";
    GeneratedFile file = Munch.generate("a.lex", spec, Options.defaults()).files().get(0);
    List<String> lines = file.text().lines().map(String::strip).toList();
    assertThat(List.of("import java.util.List;", "int one;", "one++;", "one--;"))
        .map(line -> file.origin(lines.indexOf(line) + 1).orElseThrow().line())
        .containsExactly(1, 3, 7, 9);
  }

  @Test
  void theHeaderKeepsAFileNameAsText() {
    String name = "folder/a\nb*/\u00e9.lex";
    String text =
        Munch.generate(name, "%class A\n%%\na : a", Options.defaults()).files().get(0).text();
    assertThat(text).startsWith("// Generated by Munch from \\u00e9.lex. ");
    text =
        Munch.generate("a\nb.lex", "%class A\n%%\na : a", Options.defaults()).files().get(0).text();
    assertThat(text).startsWith("// Generated by Munch from a?b.lex. ");
  }

  @Test
  void membersTakePartInResetAndRestart() {
    String spec =
        """
        %restart
        %kind even
        %{
          private int count;
          private void onReset() { count = 0; }
          private Object saveState() { return count % 2; }
          private void restoreState(Object saved) { count = (Integer) saved; }
        %}
        %%
        odd : a -> { if (++count % 2 == 0) { setKind(Kind.EVEN); } }
        """;
    Scanner scanner = Scanner.of(spec, "aaa");
    Object initial = scanner.call("state");
    scanner.next();
    Object afterOne = scanner.call("state");
    assertThat(afterOne).isNotEqualTo(initial);
    assertThat(scanner.reset("aa").briefs()).containsExactly("ODD a", "EVEN a");
    assertThat(scanner.call("state")).isEqualTo(initial);
    scanner.call("resume", "aaa", 1L, afterOne);
    assertThat(scanner.briefs()).containsExactly("EVEN a", "ODD a");
  }

  @Test
  void lookaheadIsHowFarTheScannerHadToLook() {
    Scanner scanner =
        Scanner.of("%restart\n%%\nlong : abcd\nshort : a\nany : [b-z]+\nend : \";\"", "abc;x");
    for (long expected : new long[] {4, 4, 4, 6}) {
      scanner.next();
      assertThat(scanner.call("lookahead")).isEqualTo(expected);
    }
  }

  @Test
  void aSpecGetsOnlyWhatItUses() {
    assertThat(Scanner.generate(0, "%%\nword : [a-z]+\nblank : \" \" -> skip"))
        .doesNotContain("Mode", "State(", "holding", "queued", "LOOKAHEADS", "visited", "act(");
  }
}

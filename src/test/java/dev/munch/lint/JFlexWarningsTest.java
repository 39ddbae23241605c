package dev.munch.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.automata.Budget;
import dev.munch.automata.SubsetConstruction;
import dev.munch.automata.Thompson;
import dev.munch.diagnostic.Source;
import dev.munch.read.SourceLoader;
import dev.munch.read.SpecReader;
import dev.munch.spec.Spec;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class JFlexWarningsTest {
  private static final String STRANDED = "a { }\n<S> b { }\n";

  @Test
  void aHiddenRule() {
    assertThat(warnings("", "[a-z]+ { }\n\"if\" { }\n"))
        .containsExactly(
            "\"if\": this rule can never win: other rules take all that it matches"
                + " [this rule wins on \"if\"]");
  }

  @Test
  void anEmptyMatchThatCanStallTheScanner() {
    assertThat(warnings("", "a* { }\n"))
        .containsExactly(
            "a*: this rule matches the empty string, so the scanner may never get past \"b\" []");
    assertThat(warnings("", "a* { }\n[^] { }\n")).isEmpty();
    assertThat(warnings("%x S", "a* { yybegin(S); }\n<S> b { yybegin(YYINITIAL); }\n")).isEmpty();
  }

  @Test
  void aStateThatNothingEnters() {
    assertThat(warnings("%x S\n%apiprivate", STRANDED))
        .containsExactly("b: no input leads to the state `S`, where this rule lives []");
  }

  @Test
  void aStateThatNothingLeaves() {
    assertThat(warnings("%x S", "a { yybegin(S); }\n<S> b { }\n"))
        .containsExactly(
            "b: no rule leaves the state `S`, where this rule lives [this rule enters it on \"a\"]");
  }

  @Test
  void aParserMayEnterAStateAndLeaveOneThatReturnsToIt() {
    String returning = "a { yybegin(S); }\n<S> b { return null; }\n";

    assertThat(warnings("%x S", STRANDED)).isEmpty();
    assertThat(warnings("%x S", returning)).isEmpty();
    assertThat(warnings("%x S\n%apiprivate", returning)).hasSize(1);
  }

  @Test
  void codeOutsideTheActionsMayEnterAState() {
    assertThat(warnings("%x S\n%apiprivate\n%extends Base", STRANDED)).isEmpty();
    assertThat(warnings("%x S\n%apiprivate\n%init{\nyybegin(S);\n%init}", STRANDED)).isEmpty();
    assertThat(warnings("%x S\n%apiprivate\n%{\nvoid go(int to) { yybegin(to); }\n%}", STRANDED))
        .isEmpty();
    assertThat(warnings("%s S\n%apiprivate", "a { }\n")).isEmpty();
  }

  private static List<String> warnings(String directives, String rules) {
    Source source = Source.of("test.flex", "%%\n" + directives + "\n%%\n" + rules);
    Spec spec =
        SpecReader.STANDARD
            .read(source, new SourceLoader(StandardCharsets.UTF_8), d -> {})
            .orElseThrow();
    Budget budget = Budget.standard();
    return Lint.of(spec, SubsetConstruction.of(Thompson.of(spec, budget), budget)).stream()
        .map(
            d ->
                d.span().text()
                    + ": "
                    + d.message()
                    + " "
                    + d.notes().stream().map(note -> note.message()).toList())
        .toList();
  }
}

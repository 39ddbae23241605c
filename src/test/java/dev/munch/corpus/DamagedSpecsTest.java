package dev.munch.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.read.SourceLoader;
import dev.munch.read.SpecReader;
import dev.munch.read.lex.InfixPattern;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A spec that is half typed or mistyped gives a result or an error, never an exception. */
class DamagedSpecsTest {
  private static final SpecReader READER = SpecReader.STANDARD.withSyntax(SpecReader.Syntax.MUNCH);
  private static final String[] PIECES =
      ("( ) [ ] { } \" ' \\ | * ? ~ ! ^ $ / < > : = , ; % - -- -> %% %{ %} /* */ // \n \t \\u \\p{"
              + " (?= (?i: <<EOF>> {1, 😀 \uD83D \u00A0")
          .split(" ", -1);

  @Test
  void everyPrefix() throws IOException {
    for (Case c : Case.all()) {
      for (int length = 0; length < c.spec().length(); length++) {
        check(c.spec().substring(0, length));
      }
    }
  }

  @Test
  void randomEdits() throws IOException {
    List<Case> cases = Case.all();
    Random random = new Random(7);
    for (int round = 0; round < 10_000; round++) {
      StringBuilder spec = new StringBuilder(cases.get(random.nextInt(cases.size())).spec());
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        int at = random.nextInt(spec.length() + 1);
        spec.replace(at, at + random.nextInt(3), PIECES[random.nextInt(PIECES.length)]);
      }
      check(spec.toString());
    }
  }

  private static void check(String spec) {
    assertThatCode(() -> read(spec)).as("%s", spec).doesNotThrowAnyException();
  }

  private static void read(String spec) {
    List<Diagnostic> said = new ArrayList<>();
    SourceLoader loader = new SourceLoader(StandardCharsets.UTF_8);
    boolean read = READER.read(Source.of("case.lex", spec), loader, said::add).isPresent();
    assertThat(read).isEqualTo(said.stream().noneMatch(Diagnostic::isError));

    String lone = spec.substring(spec.lastIndexOf(':') + 1);
    InfixPattern.read(Source.of("pattern", lone), said::add);
    said.forEach(diagnostic -> assertThat(diagnostic.toString()).contains("  fix: "));
  }
}

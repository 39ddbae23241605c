package dev.munch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class UsageTest {
  static Set<String> commands() {
    return Main.wholeParser().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachCommandHasHelpWithExamples(String command) {
    Invocation help = Invocation.of(command, "--help");

    assertThat(help.status()).isZero();
    assertThat(help.out()).startsWith("Usage: munch " + command).doesNotContain("\u001b");
    assertThat(help.out().split("Examples:", -1)[1]).contains("munch " + command);
    assertThat(help.err()).isEmpty();
    assertThat(Invocation.of("help", command)).isEqualTo(help);
    assertThat(Invocation.of("help").out()).contains("\n  " + command + " ");
  }

  @ParameterizedTest
  @CsvSource({"generate", "scan", "check"})
  void theManualHasEveryOption(String command) throws IOException {
    Stream<String> names =
        Main.wholeParser().getSubcommands().get(command).getCommandSpec().options().stream()
            .flatMap(option -> Stream.of(option.names()));

    assertThat(Files.readString(Path.of("docs/command-line.md"), UTF_8))
        .contains(names.map(name -> "`" + name).toList());
  }

  @Test
  void printsTheVersion() {
    assertThat(Invocation.of("--version"))
        .isEqualTo(new Invocation(0, "munch " + Munch.version() + "\n", ""));
  }

  @Test
  void noArgumentsGetTheHelpAsAnError() {
    assertThat(Invocation.of()).isEqualTo(new Invocation(2, "", Invocation.of("--help").out()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generat x.lex | Did you mean generate",
        "generate | SPEC",
        "generate --weror x.lex | Did you mean --werror",
        "generate x.lex -d | -d",
        "check --format xml x.lex | is none of text, json",
        "check --dialect flex x.lex | is none of munch, jflex",
        "generate --skel my.skel x.flex | takes no skeleton",
        "check --encoding klingon x.lex | is no charset",
        "check --work-limit 0 x.lex | must be positive",
        "check --work-limit many x.lex | many",
        "check missing.lex | cannot read missing.lex: No such file",
        "check @missing.lex | cannot read @missing.lex",
        "check grammars | cannot read grammars",
        "scan -cp pom.xml grammars/calc.lex | cannot read pom.xml",
        "scan -cp missing/* grammars/calc.lex | cannot read missing"
      })
  void wrongUsageHasStatusTwo(String words, String message) {
    Invocation run = Invocation.of((Object[]) words.split(" ", -1));

    assertThat(run.err()).startsWith("munch: ").contains(message).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void completionKnowsTheCommandsAndTheirValues() {
    assertThat(Invocation.of("completion").out())
        .contains(commands())
        .contains("--classpath", "\"jflex\"", "complete -F _complete_munch");
  }
}

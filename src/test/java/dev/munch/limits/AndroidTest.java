package dev.munch.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks each form of the generated class with Animal Sniffer against Android's API. */
class AndroidTest {
  private static final String LEX =
      """
      %cursor
      %restart
      %tab-width 4
      %value String
      %%
      word  : (?<first> [a-z]) [a-z]* -> when { previous() == null && lookingAt(" ") }
      line  : ^ "=" $ -> { setValue(text()); keep(matchLength()); queue(Kind.WORD); }
      pair  : [0-9]+ / "x"+ [0-9]
      note  : "/*" ~"*/" -> hidden
      raw   : "<<" -> { extendThrough(">>"); }
      open  : "'" -> more, push(quoted)
      blank : " "+ -> skip
      <quoted> text : <<ELSE>> -> more
      <quoted> shut : "'" -> pop
      <quoted> open : <<EOF>>
      """;
  private static final String JFLEX =
      """
      %line
      %column
      %char
      %%
      ^ [a-z]+ / [0-9]+ "x" { yypushback(1); }
      "@" { yypushStream(new java.io.StringReader("")); }
      [^] { }
      """;

  @TempDir static Path classes;

  @BeforeAll
  static void compile() throws IOException {
    List<Result> results = new ArrayList<>();
    for (String form :
        List.of(
            "%optimize size\n",
            "%malformed replace\n", "%input utf8\n%malformed replace\n", "%input bytes\n")) {
      String head = "%package com.example.form" + results.size() + "\n" + form;
      results.add(Munch.generate("all.lex", head + LEX, Options.defaults()));
    }
    for (String form : List.of("%standalone\n", "%int\n%debug\n")) {
      String head = "package com.example.form" + results.size() + ";\n%%\n" + form;
      results.add(Munch.generate("all.flex", head + JFLEX, Options.defaults()));
    }
    String old = "package com.example.old;\n%%\n%int\n" + JFLEX;
    results.add(Munch.generate("old.flex", old, Options.defaults().withCompat("1.4")));
    Map<String, String> sources = new HashMap<>();
    for (Result result : results) {
      assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
      result.files().forEach(file -> sources.put(file.path(), file.text()));
    }
    try (Stream<Path> samples = Files.walk(Path.of("generated-samples"))) {
      for (Path sample : samples.filter(Files::isRegularFile).toList()) {
        sources.put(sample.toString(), Files.readString(sample));
      }
    }
    Compilation compiled =
        InMemoryCompiler.isolated(List.of()).withOptions("--release", "8").compile(sources);
    assertThat(compiled.succeeded()).as("%s", compiled.messages()).isTrue();
    for (Map.Entry<String, byte[]> type : compiled.classes().entrySet()) {
      Files.write(classes.resolve(type.getKey() + ".class"), type.getValue());
    }
  }

  /** Maven puts no signature on the class path, but into the repository that holds the checker. */
  private static List<String> missingAt(int level, String version) throws Exception {
    Path checker =
        Path.of(SignatureChecker.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String name = "android-api-level-" + level;
    Path signature =
        checker
            .resolveSibling("../../../../../net/sf/androidscents/signature")
            .resolve(Path.of(name, version, name + "-" + version + ".signature"));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (InputStream in = Files.newInputStream(signature)) {
      PrintWriterLogger logger = new PrintWriterLogger(new PrintStream(log, true, UTF_8));
      SignatureChecker sniffer = new SignatureChecker(in, Set.of("com.example.*"), logger);
      sniffer.setSourcePath(List.of());
      sniffer.process(classes);
    }
    return log.toString(UTF_8).lines().toList();
  }

  @Test
  void level24HasAllThatAScannerUses() throws Exception {
    assertThat(missingAt(24, "7.0_r2")).isEmpty();
  }

  @Test
  void level23LacksTheExceptionForAFailedRead() throws Exception {
    assertThat(missingAt(23, "6.0_r3"))
        .anyMatch(line -> line.contains("java.io.UncheckedIOException"));
  }
}

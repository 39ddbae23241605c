package dev.munch.grammars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Programs;
import dev.munch.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RustGrammarTest {
  private static final String MACROS = "src/test/resources/dev/munch/grammars/rustc_tokens.rs";
  private static final Grammar GRAMMAR = Grammar.load("rust.lex");

  /** The corners of the language, which the standard library may lack. */
  private static final String CORNERS =
      """
      r"a\\" r#"b"c"# br##"d"#"## cr"" r#fn b"\\"" c"\\
        é😀" 'a' 'a 'r#a '_ '\\'' b'\\x7F' '\\u{1_F600}' '😀' '"' 'a'b "a"b
      1 1. 1..2 1.e 1._a 1.0e-_3f32 1e5 1f32 0xFFe+1 0b1_u8 x.0.1 1...2
      a<-b &&& >>= <<== ..= ->> => ::: |-| != #![$a] ~?@
      /**/ /***/ /** a /* b */ */ /*! c */ /* /*/ */ **/ // d
      //// e
      ///
      /// f\r
      //! g
      """;

  @TempDir Path folder;

  @Test
  void cutsTheStandardLibraryWhereRustcDoes() throws Exception {
    Path library = library();
    List<Path> all;
    try (Stream<Path> walk = Files.walk(library)) {
      all = walk.filter(file -> file.toString().endsWith(".rs")).sorted().toList();
    }
    int step = Comparison.step(50);
    List<Path> files =
        IntStream.range(0, all.size()).filter(i -> i % step == 0).mapToObj(all::get).toList();
    Comparison comparison = withRustc(files);
    System.out.print(comparison.report(library));

    assertThat(comparison.differences()).isEmpty();
    assertThat(comparison.alike()).isPositive().isEqualTo(files.size());
  }

  @Test
  void cutsTheCornersWhereRustcDoes() throws Exception {
    Comparison comparison = withRustc(List.of(Files.writeString(folder.resolve("a.rs"), CORNERS)));
    assertThat(comparison.differences()).isEmpty();
    assertThat(comparison.alike()).isOne();
  }

  @Test
  void onlyTheFirstLineCanNameAnInterpreter() {
    assertThat(GRAMMAR.cut("#!/bin/x y\na #!b"))
        .isEqualTo("NAME«a» OPERATOR«#» OPERATOR«!» NAME«b»");
    assertThat(GRAMMAR.cut("#![")).isEqualTo("OPERATOR«#» OPERATOR«!» LBRACKET«[»");
  }

  @Test
  void whatIsNeverClosedIsOneError() {
    for (String open : List.of("r##\"a\"# b", "\"a\\\" b", "/* a /* b */ c", "/** a")) {
      assertThat(GRAMMAR.cut("fn " + open)).isEqualTo("KEYWORD«fn» ERROR«" + open + "»");
    }
  }

  private static Path library() throws IOException, InterruptedException {
    String named = System.getProperty("munch.rust");
    if (named != null) {
      return Path.of(named);
    }
    Path library = Path.of(rustc("--print", "sysroot").strip(), "lib/rustlib/src/rust");
    if (!Files.isDirectory(library)) {
      throw Programs.skipped("rustc has no rust-src, and -Dmunch.rust names no folder");
    }
    return library;
  }

  private Comparison withRustc(List<Path> files) throws IOException, InterruptedException {
    if (Integer.parseInt(rustc("--version").split("\\.", -1)[1]) < 88) {
      throw Programs.skipped("rustc is older than 1.88");
    }
    rustc("--edition=2021", "--crate-type=proc-macro", "--out-dir", folder.toString(), MACROS);
    StringBuilder calls =
        new StringBuilder(
            """
            #[macro_use]
            extern crate rustc_tokens;
            macro_rules! bracket { ($($token:tt)*) => { report! { $([$token])* } } }
            """);
    // In one large file, rustc would take quadratic time to find columns.
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      String call = "tokens! { r#\"%s\"#\n%s\n}\n".formatted(file, Files.readString(file));
      Files.writeString(folder.resolve(i + ".rs"), call);
      calls.append("include! { \"" + i + ".rs\" }\n");
    }
    Path crate = Files.writeString(folder.resolve("calls.rs"), calls.append("end! {}\n"));
    return Comparison.ofOffsets(
        GRAMMAR,
        kind ->
            switch (kind) {
              case "NAME", "KEYWORD" -> "WORD";
              case "LPAREN", "RPAREN", "LBRACKET", "RBRACKET", "LBRACE", "RBRACE" -> "SIGN";
              case "SEMICOLON", "COMMA", "OPERATOR" -> "SIGN";
              default -> kind;
            },
        List.of(
            Programs.orSkip("rustc").toString(),
            "--edition=2021",
            "--crate-type=lib",
            "--emit=dep-info",
            "--out-dir=" + folder,
            "-L" + folder,
            crate.toString()));
  }

  private static String rustc(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder command = Subprocess.command(Programs.orSkip("rustc"));
    command.command().addAll(List.of(arguments));
    Subprocess run = Subprocess.run(command, "");
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }
}

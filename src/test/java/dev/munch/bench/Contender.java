package dev.munch.bench;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import jflex.core.OptionUtils;
import jflex.generator.LexGenerator;
import org.antlr.v4.Tool;

/** A Java scanner and a way to use it. Each is compiled with a {@link Driver} of its own. */
enum Contender {
  MUNCH(Maker.MUNCH, Use.READER),
  JFLEX(Maker.JFLEX, Use.READER),
  ANTLR(Maker.ANTLR, Use.POSITIONS),
  DIALECT(Maker.DIALECT, Use.READER),
  MUNCH_POSITIONS(Maker.MUNCH, Use.POSITIONS),
  JFLEX_POSITIONS(Maker.JFLEX, Use.POSITIONS),
  DIALECT_POSITIONS(Maker.DIALECT, Use.POSITIONS),
  MUNCH_BYTES(Maker.MUNCH, Use.BYTES),
  JFLEX_BYTES(Maker.JFLEX, Use.BYTES);

  /** Who generates the scanner. {@code DIALECT} is Munch, given JFlex's spec. */
  enum Maker {
    MUNCH,
    JFLEX,
    DIALECT,
    ANTLR
  }

  /** {@code POSITIONS} is a Reader, with each token's line and column read too. */
  enum Use {
    READER,
    POSITIONS,
    BYTES
  }

  final Maker maker;
  final Use use;

  Contender(Maker maker, Use use) {
    this.maker = maker;
    this.use = use;
  }

  /** Leaves the spec, the scanner's source and the class files in a folder. */
  void build(Rules rules, Path folder) throws IOException {
    Files.createDirectories(folder);
    String scanner =
        switch (maker) {
          case MUNCH -> munch(folder.resolve("Scanner.lex"), rules.lex(use == Use.BYTES));
          case DIALECT -> munch(folder.resolve("Scanner.flex"), rules.flex(use == Use.POSITIONS));
          case JFLEX -> jflex(folder.resolve("Scanner.flex"), rules.flex(use == Use.POSITIONS));
          case ANTLR -> antlr(folder.resolve("Scanner.g4"), rules.antlr());
        };
    Compilation compiled =
        InMemoryCompiler.sharingClassPath()
            .compile(Map.of("Scanner.java", scanner, "Pass.java", Driver.source(this)));
    if (!compiled.succeeded()) {
      throw new IOException(folder + " does not compile: " + compiled.messages());
    }
    for (Map.Entry<String, byte[]> file : compiled.classes().entrySet()) {
      Files.write(folder.resolve(file.getKey() + ".class"), file.getValue());
    }
  }

  private static String munch(Path spec, String text) throws IOException {
    Result result = Munch.generate(Files.writeString(spec, text), Options.defaults());
    if (!result.succeeded()) {
      throw new IOException("Munch refuses " + spec + ": " + result.diagnostics());
    }
    return Files.readString(result.files().get(0).writeTo(spec.getParent()));
  }

  /** JFlex takes a minute over the large DFA, so its output is kept under the spec's hash. */
  private static String jflex(Path spec, String text) throws IOException {
    UUID hash = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
    Path kept = spec.getParent().resolveSibling("jflex-" + hash + ".java");
    Files.writeString(spec, text);
    if (!Files.exists(kept)) {
      OptionUtils.setDefaultOptions();
      jflex.option.Options.verbose = false;
      jflex.option.Options.progress = false;
      Files.move(Path.of(new LexGenerator(spec.toFile()).generate()), kept);
    }
    return Files.readString(kept);
  }

  private static String antlr(Path spec, String text) throws IOException {
    String folder = spec.getParent().toString();
    String file = Files.writeString(spec, text).toString();
    Tool tool = new Tool(new String[] {"-Xexact-output-dir", "-o", folder, file});
    tool.processGrammarsOnCommandLine();
    if (tool.getNumErrors() > 0) {
      throw new IOException("ANTLR refuses " + spec);
    }
    return Files.readString(spec.resolveSibling("Scanner.java"));
  }
}

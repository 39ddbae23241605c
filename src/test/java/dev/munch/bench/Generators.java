package dev.munch.bench;

import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.Result;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import jflex.core.OptionUtils;
import jflex.generator.LexGenerator;
import org.antlr.v4.Tool;

/** Runs the generators of Java scanners. Each returns the source, and may write into the folder. */
final class Generators {
  private Generators() {}

  static String munch(Path spec) throws IOException {
    String compat = hasIntCharCount(Files.readString(spec)) ? "1.7" : "1.9";
    Result result = Munch.generate(spec, Options.defaults().withCompat(compat));
    if (!result.succeeded()) {
      throw new IOException("Munch refuses " + spec + ": " + result.diagnostics());
    }
    return result.files().get(0).text();
  }

  private static boolean hasIntCharCount(String spec) {
    return spec.matches("(?s).*\\bint \\w+\\(\\)\\s*\\{\\s*return yychar;.*");
  }

  static String jflex(Path spec, Path folder, Cache cache) throws Exception {
    String text = Files.readString(spec);
    return fitted(cache.jflex(text, () -> runJFlex(spec, folder)), text);
  }

  private static String runJFlex(Path spec, Path folder)
      throws IOException, InterruptedException, ExecutionException {
    OptionUtils.setDefaultOptions();
    OptionUtils.setDir(folder.toFile());
    jflex.option.Options.encoding = StandardCharsets.UTF_8;
    jflex.option.Options.verbose = false;
    jflex.option.Options.progress = false;
    jflex.option.Options.no_backup = true;
    // JFlex recurses once for each word of the large DFA.
    FutureTask<String> task = new FutureTask<>(new LexGenerator(spec.toFile())::generate);
    new Thread(null, task, "JFlex", 64 << 20).start();
    return Files.readString(Path.of(task.get()));
  }

  /**
   * Edits JFlex's output where a spec counts on a skeleton of its own or on an edit by hand. Munch
   * needs neither.
   */
  private static String fitted(String java, String spec) {
    // A class cannot have both this annotation and the spec's own.
    String fitted = java.replace("@SuppressWarnings(\"fallthrough\")", "");
    if (hasIntCharCount(spec)) {
      fitted = fitted.replace("return yychar;", "return (int) yychar;");
    }
    if (spec.contains("ZZ_BUFFERSIZE =")) {
      fitted =
          fitted.replace("private static final int ZZ_BUFFERSIZE", "private int ZZ_BUFFERSIZE");
    }
    if (spec.contains("boolean zzRefill()")) {
      // The spec scans an array in place, whose last char stands at zzEndRead.
      fitted =
          fitted
              .replace(
                  "boolean zzRefill() throws java.io.IOException",
                  "boolean unusedRefill() throws java.io.IOException")
              .replace(
                  "void yyreset(java.io.Reader reader) {\n    zzReader = reader;\n    zzEOFDone",
                  "void unusedReset(java.io.Reader reader) {\n    zzReader = reader;\n    zzEOFDone")
              .replace("private int zzMarkedPos;", "private int zzMarkedPos, zzPushbackPos;")
              .replaceFirst(
                  "(?s)(boolean eof = zzRefill\\(\\);.*?codePointAt\\(zzBufferL, zzCurrentPosL), zzEndReadL",
                  "$1");
    }
    return fitted;
  }

  static String antlr(Path spec, Path folder) throws IOException {
    Tool tool =
        new Tool(new String[] {"-Xexact-output-dir", "-o", folder.toString(), spec.toString()});
    tool.processGrammarsOnCommandLine();
    if (tool.getNumErrors() > 0) {
      throw new IOException("ANTLR refuses " + spec);
    }
    return Files.readString(folder.resolve("Scanner.java"));
  }
}

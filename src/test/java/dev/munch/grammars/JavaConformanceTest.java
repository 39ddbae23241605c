package dev.munch.grammars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaConformanceTest {
  @Test
  void cutsTheJdkSourcesWhereJavacDoes() throws IOException {
    List<Path> jdks = Installations.jdks();
    if (jdks.isEmpty()) {
      String reason = "java.lex is not compared with javac: no JDK has a src.zip; set -Dmunch.jdk";
      System.out.println(reason);
      abort(reason);
    }
    Grammar java = Grammar.load("java.lex");
    for (Path jdk : jdks) {
      Comparison comparison = Comparison.of(java, javac(jdk));
      System.out.print(comparison.report(jdk));

      assertThat(comparison.differences()).isEmpty();
      assertThat(comparison.alike()).isGreaterThan(100);
    }
  }

  private static List<String> javac(Path jdk) {
    return List.of(
        jdk.resolve("bin/java").toString(),
        "--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED",
        "--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED",
        "--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED",
        "src/test/resources/dev/munch/grammars/JavacTokens.java",
        String.valueOf(Comparison.step(25)),
        jdk.resolve("lib/src.zip").toString());
  }
}

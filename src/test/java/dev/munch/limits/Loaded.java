package dev.munch.limits;

import dev.munch.Subprocess;
import java.io.IOException;

/** Where a {@link Load} ended, and how long it took. */
record Loaded(String place, double seconds) {
  static final String MAIL = "mail : [a-z]+ \"@\"\nother : [^]";
  static final String COMMENT = "comment : \"/*\" ~\"*/\"\nspace : \" \" -> skip\nother : [^]";
  static final String WORDS = "word : [a-z]+\nspace : \\s+ -> skip";

  static Loaded run(String heap, String rules, String piece, long length, int runs)
      throws IOException, InterruptedException {
    String classPath = System.getProperty("java.class.path");
    Subprocess load =
        Subprocess.run(
            Subprocess.command(
                Subprocess.JAVA,
                "-Xmx" + heap,
                "-cp",
                classPath,
                Load.class.getName(),
                rules,
                piece,
                length,
                runs),
            "");
    if (load.status() != 0) {
      throw new AssertionError(load.err());
    }
    String[] fields = load.out().strip().split("\t", -1);
    return new Loaded(fields[0], Double.parseDouble(fields[1]));
  }
}

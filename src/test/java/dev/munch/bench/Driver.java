package dev.munch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.bench.Contender.Use;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * The loop that a user would write around a scanner. It adds up the kinds and counts tokens. One
 * scanner serves all passes, so what it allocates once is not put down to the tokens.
 */
final class Driver {
  private static final String PASS =
      """
      import java.io.*;
      import java.nio.charset.StandardCharsets;
      import org.antlr.v4.runtime.*;

      public final class Pass implements java.util.concurrent.Callable<Long> {
        private final %1$s[] pieces;
        private final Scanner scanner;
        public long checksum;

        public Pass(%1$s[] pieces) throws IOException {
          %1$s piece = pieces[0];
          this.pieces = pieces;
          this.scanner = new Scanner(%2$s);
        }

        public Long call() throws IOException {
          long count = 0;
          for (%1$s piece : pieces) {
            if (pieces.length == 1) {
              scanner.%3$s(%2$s);
            } else {
              scanner.%3$s(%4$s);
            }
            count += drain(scanner);
          }
          return count;
        }

        private int drain(Scanner scanner) throws IOException {
          int count = 0;
          int sum = 0;
          %5$s
          checksum += sum;
          return count;
        }
      }
      """;

  private static final String MUNCH_LOOP =
      """
      for (Scanner.Kind kind; (kind = scanner.next()) != Scanner.Kind.EOF; count++) {
        sum += kind.ordinal()%s;
      }""";

  private static final String JFLEX_LOOP =
      """
      for (int kind; (kind = scanner.yylex()) != Scanner.YYEOF; count++) {
        sum += kind%s;
      }""";

  private static final String ANTLR_LOOP =
      """
      for (Token token; (token = scanner.nextToken()).getType() != Token.EOF; count++) {
        sum += token.getType() + token.getLine() + token.getCharPositionInLine();
      }""";

  private Driver() {}

  static String source(Contender contender) {
    boolean bytes = contender.use == Use.BYTES;
    boolean positions = contender.use == Use.POSITIONS;
    String type = bytes ? "byte[]" : "String";
    String reader =
        bytes
            ? "new InputStreamReader(new ByteArrayInputStream(piece), StandardCharsets.UTF_8)"
            : "new StringReader(piece)";
    return switch (contender.maker) {
      case MUNCH ->
          PASS.formatted(
              type,
              bytes ? "piece" : reader,
              "reset",
              "piece",
              MUNCH_LOOP.formatted(positions ? " + scanner.line() + scanner.column()" : ""));
      case JFLEX, DIALECT ->
          PASS.formatted(
              type,
              reader,
              "yyreset",
              // A new InputStreamReader would cost JFlex 8 KB for each short string.
              bytes ? "new StringReader(new String(piece, StandardCharsets.UTF_8))" : reader,
              JFLEX_LOOP.formatted(positions ? " + scanner.position()" : ""));
      case ANTLR ->
          PASS.formatted(
              type,
              "CharStreams.fromReader(" + reader + ")",
              "setInputStream",
              "CharStreams.fromString(piece)",
              ANTLR_LOOP);
    };
  }

  /** Loads the pass that was built in a folder. A call scans the text and gives its token count. */
  @SuppressWarnings("unchecked")
  static Callable<Long> load(Path folder, Contender contender, Workload workload, String text)
      throws IOException, ReflectiveOperationException {
    String[] strings =
        workload == Workload.SHORT ? text.lines().toArray(String[]::new) : new String[] {text};
    Object pieces =
        contender.use == Use.BYTES
            ? Stream.of(strings).map(string -> string.getBytes(UTF_8)).toArray(byte[][]::new)
            : strings;
    ClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Driver.class.getClassLoader());
    return (Callable<Long>)
        loader.loadClass("Pass").getConstructor(pieces.getClass()).newInstance(pieces);
  }
}

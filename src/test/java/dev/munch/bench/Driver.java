package dev.munch.bench;

import org.jspecify.annotations.Nullable;

/**
 * The loop that a user would write around a scanner, as pieces of Java. Each contender compiles its
 * own copy, so that no call site sees two scanners.
 *
 * @param scanner the scanner's full name
 * @param arguments those of its constructor
 * @param reset the statement that gives it the next {@code input}, or null for a new scanner
 * @param loop the head of a loop over the tokens, which may carry a {@code state} between inputs
 * @param kind a token's kind, as an int
 * @param more what else is read of each token, as an int
 * @param length a token's length in chars, which is read only to check it
 */
record Driver(
    String scanner,
    Input input,
    String arguments,
    @Nullable String reset,
    String loop,
    String kind,
    String more,
    String length) {

  /** The type of an input, and how it is made from a {@code text} before the clock starts. */
  enum Input {
    STRING("String", "text"),
    BYTES("byte[]", "text.getBytes(StandardCharsets.UTF_8)"),
    SEGMENT(
        "javax.swing.text.Segment",
        "new javax.swing.text.Segment(text.toCharArray(), 0, text.length())");

    private final String type;
    private final String conversion;

    Input(String type, String conversion) {
      this.type = type;
      this.conversion = conversion;
    }
  }

  private static final String PASS =
      """
      $package
      import java.io.*;
      import java.nio.charset.StandardCharsets;
      import java.util.*;
      import java.util.concurrent.Callable;
      import java.util.function.Supplier;

      public final class Pass implements Callable<Long>, Supplier<String> {
        private final $type[] inputs;
        private $scanner scanner;
        private int state;
        public long checksum;

        public Pass(String[] texts) {
          List<$type> list = new ArrayList<>();
          for (String text : texts) list.add($conversion);
          inputs = list.toArray(new $type[] {});
        }

        /** Scans all inputs and counts the tokens. */
        public Long call() throws IOException {
          long count = 0;
          state = 0;
          for ($type input : inputs) {
            open(input);
            count += drain(scanner, input);
          }
          return count;
        }

        private void open($type input) throws IOException {
          if ($reuse) {
            $reset
          } else {
            scanner = new $scanner($arguments);
          }
        }

        private int drain($scanner scanner, $type input) throws IOException {
          int count = 0;
          int sum = 0;
          $loop {
            count++;
            sum += $kind + $more;
          }
          checksum += sum;
          return count;
        }

        /** Hashes the tokens' lengths and kinds. Kinds are numbered as they first appear. */
        public String get() {
          Map<Integer, Integer> kinds = new HashMap<>();
          long count = 0;
          long hash = 0;
          state = 0;
          try {
            for ($type input : inputs) {
              open(input);
              $loop {
                kinds.putIfAbsent($kind, kinds.size());
                hash = (hash * 1000003 + kinds.get($kind)) * 1000003 + $length;
                count++;
              }
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return String.format("%d tokens, hash %x", count, hash);
        }

        private static int kind(int token) {
          return token;
        }

        private static int kind(Object token) {
          return token instanceof Enum<?> constant ? constant.ordinal() : token == null ? 0 : 1;
        }
      }
      """;

  Driver withNewScanners() {
    return new Driver(scanner, input, arguments, null, loop, kind, more, length);
  }

  /** Returns the name of the driver's class, which is in the scanner's package. */
  String className() {
    return scanner.substring(0, scanner.lastIndexOf('.') + 1) + "Pass";
  }

  String scannerFile() {
    return scanner.substring(scanner.lastIndexOf('.') + 1) + ".java";
  }

  String source() {
    int dot = scanner.lastIndexOf('.');
    return PASS.replace("$package", dot < 0 ? "" : "package " + scanner.substring(0, dot) + ";")
        .replace("$type", input.type)
        .replace("$conversion", input.conversion)
        .replace("$scanner", scanner)
        .replace("$reuse", reset == null ? "false" : "scanner != null")
        .replace("$reset", reset == null ? "" : reset)
        .replace("$loop", loop)
        .replace("$kind", kind)
        .replace("$more", more)
        .replace("$length", length)
        .replace("$arguments", arguments);
  }
}

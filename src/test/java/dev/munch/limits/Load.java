package dev.munch.limits;

import dev.munch.GeneratedFile;
import dev.munch.Munch;
import dev.munch.Options;
import dev.munch.run.InMemoryCompiler;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Scans a text that is made as it is read, and prints the last token's place and the seconds taken.
 * It runs in a process of its own, whose heap the caller sets.
 */
final class Load {
  private static final String DRIVER =
      """
      %implements java.util.function.Supplier<String>
      %{
        public String get() {
          long sum = 0;
          while (next() != Kind.EOF) {
            sum += line() + column();
          }
          return sum < 0 ? "" : "offset " + start() + ", line " + line() + ", column " + column();
        }
      %}
      %%
      """;

  private Load() {}

  /** Takes rules, a piece of text, how many chars to scan, and of how many runs the best counts. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    GeneratedFile file =
        Munch.generate("a.lex", DRIVER + arguments[0], Options.defaults()).files().get(0);
    Class<?> type =
        InMemoryCompiler.isolated(List.of())
            .compile(Map.of(file.path(), file.text()))
            .load("AScanner");
    long best = Long.MAX_VALUE;
    Object place = "";
    for (int run = Integer.parseInt(arguments[3]); run > 0; run--) {
      Reader input = repeating(arguments[1], Long.parseLong(arguments[2]));
      long start = System.nanoTime();
      place = ((Supplier<?>) type.getConstructor(Reader.class).newInstance(input)).get();
      best = Math.min(best, System.nanoTime() - start);
    }
    System.out.println(place + "\t" + best / 1e9);
  }

  private static Reader repeating(String piece, long length) {
    String block = piece.repeat(1 + 8192 / piece.length());
    return new Reader() {
      private long done;

      @Override
      public int read(char[] chars, int from, int room) {
        int at = (int) (done % block.length());
        int count = (int) Math.min(Math.min(room, block.length() - at), length - done);
        block.getChars(at, at + count, chars, from);
        done += count;
        return count == 0 ? -1 : count;
      }

      @Override
      public void close() {}
    };
  }
}

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import java.io.Reader;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.HashMap;
import java.util.function.Supplier;

/** Prints one count for ParserCostTest. S0Scanner reads chars, and S1Scanner bytes. */
public class Costs {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  public static void main(String[] args) {
    boolean bytes = args[1].equals("bytes");
    System.out.println(
        switch (args[0]) {
          case "streamed" -> streamed();
          case "scans" -> scans();
          case "placing" -> placing();
          case "interning" -> interning(slices("one tw\u00f6 three ".repeat(101_000), bytes));
          default -> holding(slices("<<\n" + "l\u00efne of text\n".repeat(230_000) + ".\n", bytes));
        });
  }

  /** Returns what moves to the next token and gives its slice. */
  private static Supplier<CharSequence> slices(String text, boolean bytes) {
    if (bytes) {
      S1Scanner scanner = new S1Scanner(text.getBytes(UTF_8));
      return () -> scanner.next() == S1Scanner.Kind.EOF ? null : scanner.slice();
    }
    S0Scanner scanner = new S0Scanner(text);
    return () -> scanner.next() == S0Scanner.Kind.EOF ? null : scanner.slice();
  }

  private static long interning(Supplier<CharSequence> slices) {
    Map<CharSequence, String> names = new HashMap<>();
    long before = 0;
    for (int i = 0; i < 606_000; i++) {
      before = i == 6000 ? THREADS.getCurrentThreadAllocatedBytes() : before;
      CharSequence slice = slices.get();
      if (names.get(slice) == null) {
        names.put(slice.toString(), slice.toString());
      }
    }
    return names.size() == 4 ? THREADS.getCurrentThreadAllocatedBytes() - before : Long.MAX_VALUE;
  }

  private static long placing() {
    S0Scanner scanner = new S0Scanner("");
    long before = 0;
    long columns = 0;
    for (int i = 0; i < 101_000; i++) {
      before = i == 1000 ? THREADS.getCurrentThreadAllocatedBytes() : before;
      scanner.reset(" a\n  b");
      while (scanner.next() != S0Scanner.Kind.EOF) {
        columns += scanner.column();
      }
    }
    return columns == 9 * 101_000 ? THREADS.getCurrentThreadAllocatedBytes() - before : Long.MAX_VALUE;
  }

  private static long holding(Supplier<CharSequence> slices) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    boolean whole = slices.get().length() == 3 + 13 * 230_000 + 2;
    return whole ? THREADS.getCurrentThreadAllocatedBytes() - before : Long.MAX_VALUE;
  }

  /** Goes to the end and back, and then tries a token before taking it. */
  private static long scans() {
    S0Scanner scanner = new S0Scanner("a ".repeat(100_000));
    S0Scanner.Cursor in = new S0Scanner.Cursor(scanner);
    S0Scanner.Cursor.Mark start = in.mark();
    while (in.accept(S0Scanner.Kind.NAME)) {}
    in.rewind(start);
    while (!in.at(S0Scanner.Kind.EOF)) {
      tryAndTake(in);
    }
    return scanner.scans;
  }

  private static long streamed() {
    char[] line = ("a".repeat(255) + "\n").toCharArray();
    Reader gigabyte =
        new Reader() {
          private long given;

          @Override
          public int read(char[] into, int at, int room) {
            int from = (int) (given % line.length);
            int count = Math.min(room, line.length - from);
            System.arraycopy(line, from, into, at, count);
            given += count;
            return given > 1L << 30 ? -1 : count;
          }

          @Override
          public void close() {}
        };
    S0Scanner.Cursor in = new S0Scanner.Cursor(new S0Scanner(gigabyte));
    while (!in.at(S0Scanner.Kind.EOF)) {
      tryAndTake(in);
    }
    return in.peek().end();
  }

  private static void tryAndTake(S0Scanner.Cursor in) {
    S0Scanner.Cursor.Mark mark = in.mark();
    in.next();
    in.peek(2);
    in.rewind(mark);
    in.next();
  }
}

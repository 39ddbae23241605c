package dev.munch.emit;

import com.palantir.javapoet.CodeBlock;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.table.Packing;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Declares constant arrays. A long one is packed in strings, as an array initializer costs bytecode
 * for each cell, and the strings go in a nested class at the file's end, out of the reader's way.
 */
public final class PackedTables {
  private static final int LINE = 84;
  private static final int MAX_INLINE = 12;

  /** A string constant holds at most 65,535 bytes. */
  private static final int LINES_PER_CONSTANT = 65_534 / LINE;

  private final ClassBuilder scanner;
  private final ClassBuilder packed;
  private boolean narrows;

  public PackedTables(ClassBuilder scanner) {
    this.scanner = scanner;
    this.packed = scanner.nested("private static final #Tables", "The tables, packed in strings.");
  }

  /** Declares {@code #name}, of chars if its values allow, else of ints. None may be negative. */
  public void add(String name, int[] cells, int rowWidth, String doc) {
    addPadded(name, cells, cells.length, rowWidth, doc);
  }

  /** Does the same, with zeros after the cells up to a length. */
  public void addPadded(String name, int[] cells, int length, int rowWidth, String doc) {
    boolean narrow = Arrays.stream(cells).allMatch(cell -> cell <= Character.MAX_VALUE);
    add(name, narrow ? "char[]" : "int[]", Arrays.copyOf(cells, length), rowWidth, doc);
  }

  public void addAscending(String name, int[] cells, String doc) {
    addInts(name, cells, 1, doc);
  }

  /** Declares {@code #name} as an array of ints. */
  public void addInts(String name, int[] cells, int rowWidth, String doc) {
    add(name, "int[]", cells, rowWidth, doc);
  }

  private void add(String name, String type, int[] cells, int rowWidth, String doc) {
    String declaration = "private static final " + type + " #" + name;
    if (cells.length <= MAX_INLINE) {
      String list =
          Arrays.stream(cells).mapToObj(String::valueOf).collect(Collectors.joining(", "));
      scanner.field(declaration + " = {$L}", doc, list);
      return;
    }
    scanner.field(declaration + " = #Tables.$L", doc, name);
    CodeBlock strings = literals(Packing.of(cells, rowWidth));
    boolean narrow = type.equals("char[]");
    narrows |= narrow;
    String value = narrow ? "narrow(unpack($L,$L))" : "unpack($L,$L)";
    packed.field("static final " + type + " " + name + " = " + value, "", cells.length, strings);
  }

  private static CodeBlock literals(String text) {
    StringBuilder lines = new StringBuilder();
    for (int at = 0, line = 0; at < text.length(); at += LINE, line++) {
      lines.append(line == 0 ? "\n" : line % LINES_PER_CONSTANT == 0 ? ",\n" : "\n+ ");
      lines.append('"').append(text, at, Math.min(at + LINE, text.length())).append('"');
    }
    return CodeBlock.of("$>$>$L$<$<", lines);
  }

  /** Adds the nested class. Call it after all other nested types. */
  public void finish() {
    packed.method(
        "private static int[] unpack(int length, @String... parts)",
        """
        Reads pairs of numbers in base 32: (2n, v) is n cells of the value v, and (2n + 1, d) is n
        cells copied from d cells back. A number's last digit counts from another character.
        """,
        """
        int[] cells = new int[length];
        int size = 0;
        int head = 0;
        int number = 0;
        for (@String part : parts) {
          for (char digit : part.toCharArray()) {
            number = 32 * number + digit - (digit < '$L' ? '$L' : '$L');
            if (digit >= '$L') {
              for (int end = size + head / 2; size < end; size++) {
                cells[size] = head % 2 == 0 ? number : cells[size - number];
              }
              head = head == 0 ? number : 0;
              number = 0;
            }
          }
        }
        return cells;
        """,
        Packing.LAST_DIGIT,
        Packing.DIGIT,
        Packing.LAST_DIGIT,
        Packing.LAST_DIGIT);
    if (narrows) {
      packed.method(
          "private static char[] narrow(int[] cells)",
          "",
          """
          char[] chars = new char[cells.length];
          for (int i = 0; i < cells.length; i++) {
            chars[i] = (char) cells[i];
          }
          return chars;
          """);
    }
    scanner.nest(packed);
  }
}

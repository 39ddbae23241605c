package dev.munch.emit;

import com.palantir.javapoet.CodeBlock;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.table.Packing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Declares constant arrays. A long one is packed in strings, as an array initializer costs bytecode
 * for each cell. The strings go in methods at the file's end, out of the reader's way; a nested
 * class would cost a cold JVM more than unpacking does.
 */
public final class PackedTables {
  private static final int LINE = 84;
  private static final int MAX_INLINE = 12;

  /** A string constant holds at most 65,535 bytes. */
  private static final int LINES_PER_CONSTANT = 65_534 / LINE;

  private final ClassBuilder scanner;
  private final List<Packed> tables = new ArrayList<>();

  private final Set<String> unpacked = new LinkedHashSet<>();

  private record Packed(String signature, Code body) {}

  public PackedTables(ClassBuilder scanner) {
    this.scanner = scanner;
  }

  /** Declares {@code #name}, of chars if its values allow, else of ints. None may be negative. */
  public void add(String name, int[] cells, int rowWidth, String doc) {
    addPadded(name, cells, cells.length, rowWidth, doc);
  }

  /** Does the same, with zeros after the cells up to a length. */
  public void addPadded(String name, int[] cells, int length, int rowWidth, String doc) {
    declare(name, fitChars(cells) ? "char" : "int", cells, length, rowWidth, doc);
  }

  private static boolean fitChars(int[] cells) {
    return Arrays.stream(cells).allMatch(cell -> cell <= Character.MAX_VALUE);
  }

  /** Declares {@code #name} as an array of ints. */
  public void addInts(String name, int[] cells, int rowWidth, String doc) {
    declare(name, "int", cells, cells.length, rowWidth, doc);
  }

  /** Does the same for cells with few repeats, which load faster as they are than packed. */
  public void addVaried(String name, int[] cells, String doc) {
    if (cells.length <= MAX_INLINE || !fitChars(cells)) {
      add(name, cells, 1, doc);
      return;
    }
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.length; i++) {
      // An octal escape keeps a line break or a quote out of the source.
      line.append(
          cells[i] < 0x100
              ? "\\" + Integer.toOctalString(cells[i])
              : "\\u" + Integer.toHexString(0x10000 + cells[i]).substring(1));
      if (line.length() > LINE - 6 || i == cells.length - 1) {
        lines.add(line.toString());
        line.setLength(0);
      }
    }
    declare(name, "char", doc, Code.of("return ($L).toCharArray();", literals(lines, ").concat(")));
  }

  private void declare(
      String name, String type, int[] cells, int length, int rowWidth, String doc) {
    if (length <= MAX_INLINE) {
      String list =
          Arrays.stream(cells).mapToObj(String::valueOf).collect(Collectors.joining(", "));
      scanner.field("private static final " + type + "[] #" + name + " = {$L}", doc, list);
      return;
    }
    String text = Packing.of(cells, rowWidth);
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < text.length(); at += LINE) {
      lines.add(text.substring(at, Math.min(at + LINE, text.length())));
    }
    unpacked.add(type);
    declare(
        name,
        type,
        doc,
        Code.of("return #unpack(new $L[$L],$L);", type, length, literals(lines, ",")));
  }

  private void declare(String name, String type, String doc, Code value) {
    StringBuilder method = new StringBuilder("#packed");
    for (String word : name.split("_", -1)) {
      method.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
    }
    scanner.field("private static final " + type + "[] #" + name + " = " + method + "()", doc);
    tables.add(new Packed("private static " + type + "[] " + method + "()", value));
  }

  /** Joins lines to string constants, with {@code between} wherever one is full. */
  private static CodeBlock literals(List<String> lines, String between) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      text.append(i == 0 ? "\n" : i % LINES_PER_CONSTANT == 0 ? between + "\n" : "\n+ ");
      text.append('"').append(lines.get(i)).append('"');
    }
    return CodeBlock.of("$>$>$L$<$<", text);
  }

  /** Adds the methods that hold and unpack the strings. */
  public void finish() {
    tables.forEach(table -> scanner.method(table.signature(), "", table.body()));
    unpacked.forEach(this::addUnpack);
  }

  /** It mostly runs interpreted, so it leaves zeros alone and copies in bulk. */
  private void addUnpack(String type) {
    scanner.method(
        "private static %s[] #unpack(%s[] cells, @String... parts)".formatted(type, type),
        """
        Reads pairs of numbers in base 32: (2n, v) is n cells of the value v, and (2n + 1, d) is n
        cells copied from d cells back. A number's last digit counts from another character.
        """,
        """
        int size = 0;
        int head = 0;
        int number = 0;
        for (@String part : parts) {
          for (char digit : part.toCharArray()) {
            number = 32 * number + digit - (digit < '$L' ? '$L' : '$L');
            if (digit >= '$L') {
              int end = size + head / 2;
              int from = head % 2 == 0 ? size : size - number;
              if (from == size && size < end) {
                cells[size++] = $Cnumber;
              }
              for (; size < end && number != 0; size += size - from) {
                @System.arraycopy(cells, from, cells, size, @Math.min(end - size, size - from));
              }
              size = end;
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
        Packing.LAST_DIGIT,
        type.equals("char") ? Code.of("(char)$L", " ") : new Code());
  }
}

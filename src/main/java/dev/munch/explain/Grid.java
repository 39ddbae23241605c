package dev.munch.explain;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * A table whose rows are made when they are asked for.
 *
 * @param notes lines that go under it
 */
public record Grid(
    List<String> header, int size, IntFunction<List<String>> rows, List<String> notes) {

  /** A wider cell pushes the rest of its own row out, and leaves the other rows alone. */
  private static final int WIDEST_COLUMN = 120;

  public List<String> row(int index) {
    return rows.apply(index);
  }

  /** Prints the table with its columns aligned, each line after {@code indent}. */
  public void print(String indent, Consumer<String> out) {
    int[] widths = header.stream().mapToInt(Labels::width).toArray();
    for (int index = 0; index < size; index++) {
      List<String> row = row(index);
      for (int column = 0; column < widths.length; column++) {
        int width = Math.min(Labels.width(row.get(column)), WIDEST_COLUMN);
        widths[column] = Math.max(widths[column], width);
      }
    }
    out.accept(line(indent, header, widths));
    for (int index = 0; index < size; index++) {
      out.accept(line(indent, row(index), widths));
    }
    if (!notes.isEmpty()) {
      out.accept("\n");
      notes.forEach(note -> out.accept(indent + note + "\n"));
    }
  }

  private static String line(String indent, List<String> cells, int[] widths) {
    StringBuilder line = new StringBuilder(indent);
    for (int column = 0; column < widths.length; column++) {
      String cell = cells.get(column);
      line.append(cell).append(" ".repeat(Math.max(0, widths[column] - Labels.width(cell)) + 2));
    }
    return line.toString().stripTrailing() + "\n";
  }
}

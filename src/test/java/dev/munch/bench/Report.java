package dev.munch.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Writes the measurements as a Markdown table of ratios. What was not measured is left out. */
final class Report {
  /**
   * What one workload gave.
   *
   * @param nanos the time of a pass, by {@link Contender} or {@link NativePeer}
   * @param allocated the bytes allocated in a pass
   */
  record Column(
      Workload workload,
      long bytes,
      long tokens,
      Map<Enum<?>, Double> nanos,
      Map<Contender, Double> allocated) {
    double time(Enum<?> scanner) {
      return nanos.getOrDefault(scanner, Double.NaN);
    }
  }

  private final List<Column> columns;
  private final StringBuilder table = new StringBuilder();

  private Report(List<Column> columns) {
    this.columns = columns;
  }

  static String of(List<Column> columns) {
    return new Report(columns).write();
  }

  private String write() {
    line("", columns.stream().map(column -> column.workload().toString()).toList(), "mean");
    line("---", columns.stream().map(column -> "---:").toList(), "---:");
    ratio("Reader: Munch / JFlex", Contender.MUNCH, Contender.JFLEX);
    ratio("Positions: Munch / JFlex", Contender.MUNCH_POSITIONS, Contender.JFLEX_POSITIONS);
    ratio("Positions: Munch / ANTLR", Contender.MUNCH_POSITIONS, Contender.ANTLR);
    ratio("Bytes: Munch / JFlex", Contender.MUNCH_BYTES, Contender.JFLEX_BYTES);
    ratio("Bytes: Munch / re2c", Contender.MUNCH_BYTES, NativePeer.RE2C);
    ratio("Bytes: Munch / flex -Cf", Contender.MUNCH_BYTES, NativePeer.FLEX);
    ratio("Same .flex file: Munch / JFlex", Contender.DIALECT, Contender.JFLEX);
    ratio("Same .flex file, positions", Contender.DIALECT_POSITIONS, Contender.JFLEX_POSITIONS);
    figure("Munch, Reader, MB/s", "%.0f", c -> 1e3 * c.bytes() / c.time(Contender.MUNCH));
    figure("Munch, bytes, MB/s", "%.0f", c -> 1e3 * c.bytes() / c.time(Contender.MUNCH_BYTES));
    figure("JFlex, Reader, MB/s", "%.0f", c -> 1e3 * c.bytes() / c.time(Contender.JFLEX));
    figure("Munch, bytes allocated a token", "%.2f", Report::mostAllocated);
    figure("Bytes of text a token", "%.1f", c -> (double) c.bytes() / c.tokens());
    return table.toString();
  }

  private static double mostAllocated(Column column) {
    return column.allocated().entrySet().stream()
        .filter(entry -> entry.getKey().maker == Contender.Maker.MUNCH)
        .mapToDouble(entry -> entry.getValue() / column.tokens())
        .max()
        .orElse(Double.NaN);
  }

  private void ratio(String title, Enum<?> ours, Enum<?> theirs) {
    ToDoubleFunction<Column> speedUp = column -> column.time(theirs) / column.time(ours);
    double logMean =
        columns.stream()
            .filter(column -> column.workload().isMain())
            .mapToDouble(speedUp)
            .map(Math::log)
            .average()
            .orElse(Double.NaN);
    row(title, "%.2f", speedUp, Math.exp(logMean));
  }

  private void figure(String title, String format, ToDoubleFunction<Column> value) {
    row(title, format, value, Double.NaN);
  }

  private void row(String title, String format, ToDoubleFunction<Column> value, double mean) {
    List<String> cells = columns.stream().map(c -> cell(format, value.applyAsDouble(c))).toList();
    if (!cells.stream().allMatch(String::isEmpty)) {
      line(title, cells, cell(format, mean));
    }
  }

  private static String cell(String format, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
  }

  private void line(String title, List<String> cells, String mean) {
    List<String> all = new ArrayList<>(cells);
    all.add(mean);
    table.append("| %-30s |".formatted(title));
    all.forEach(cell -> table.append(" %5s |".formatted(cell)));
    table.append('\n');
  }
}

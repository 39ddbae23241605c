package dev.munch.bench;

import static dev.munch.bench.Contender.ANTLR;
import static dev.munch.bench.Contender.DIALECT;
import static dev.munch.bench.Contender.DIALECT_FILES;
import static dev.munch.bench.Contender.DIALECT_POSITIONS;
import static dev.munch.bench.Contender.JFLEX;
import static dev.munch.bench.Contender.JFLEX_BYTES;
import static dev.munch.bench.Contender.JFLEX_FILES;
import static dev.munch.bench.Contender.JFLEX_POSITIONS;
import static dev.munch.bench.Contender.MUNCH;
import static dev.munch.bench.Contender.MUNCH_BYTES;
import static dev.munch.bench.Contender.MUNCH_FILES;
import static dev.munch.bench.Contender.MUNCH_POSITIONS;
import static dev.munch.bench.Contender.MUNCH_SMALL;
import static java.util.Comparator.comparingDouble;

import dev.munch.bench.Contender.Maker;
import dev.munch.bench.Contender.Use;
import dev.munch.bench.Timings.Cold;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Writes the measurements as Markdown tables. What was not measured is left out. */
final class Report {
  /** A figure that a workload may have, and NaN where it has none. */
  private record Figure(String heading, String format, ToDoubleFunction<Timings> value) {}

  /** A row of the summary, and a column of the table of workloads. */
  private record Ratio(String title, String heading, ToDoubleFunction<Timings> value) {}

  private static final List<Ratio> RATIOS =
      List.of(
          new Ratio("`.lex`, through a `Reader`", "Reader", over(MUNCH, JFLEX)),
          new Ratio("`.lex`, with positions", "positions", over(MUNCH_POSITIONS, JFLEX_POSITIONS)),
          new Ratio(
              "`%input utf8`, with JFlex behind a decoder",
              "bytes", over(MUNCH_BYTES, JFLEX_BYTES)),
          new Ratio("`%optimize size`, through a `Reader`", "size", over(MUNCH_SMALL, JFLEX)),
          new Ratio("The same `.flex` file", "flex", sameSpec(false)),
          new Ratio(
              "The same `.flex` file, with positions",
              "flex pos.",
              over(DIALECT_POSITIONS, JFLEX_POSITIONS)),
          new Ratio("Real JFlex specs, unedited", "real", sameSpec(true)),
          new Ratio(
              "A new scanner for each small file, `.lex`", "files", over(MUNCH_FILES, JFLEX_FILES)),
          new Ratio(
              "A new scanner for each small file, `.flex`",
              "flex files",
              over(DIALECT_FILES, JFLEX_FILES)),
          new Ratio("A cold JVM on 2 KB, `.lex`", "2 KB", cold(MUNCH, 2)),
          new Ratio("A cold JVM on 200 KB, `.lex`", "200 KB", cold(MUNCH, 200)),
          new Ratio("A cold JVM on 2 KB, JFlex specs", "flex 2 KB", cold(DIALECT, 2)),
          new Ratio("A cold JVM on 200 KB, JFlex specs", "flex 200 KB", cold(DIALECT, 200)),
          new Ratio("From bytes, over re2c's C", "re2c", over(MUNCH_BYTES, NativePeer.RE2C)),
          new Ratio("From bytes, over flex's C", "flex -Cf", over(MUNCH_BYTES, NativePeer.FLEX)),
          new Ratio("With positions, over ANTLR", "ANTLR", over(MUNCH_POSITIONS, ANTLR)));

  private Report() {}

  private static ToDoubleFunction<Timings> over(Object ours, Object theirs) {
    return timings -> timings.time(theirs) / timings.time(ours);
  }

  private static ToDoubleFunction<Timings> sameSpec(boolean real) {
    return t -> t.workload().isReal() == real ? t.time(JFLEX) / t.time(DIALECT) : Double.NaN;
  }

  private static ToDoubleFunction<Timings> cold(Contender ours, int kilos) {
    return over(new Cold(ours, kilos), new Cold(JFLEX, kilos));
  }

  static String of(List<Timings> all) {
    List<Figure> ratios = new ArrayList<>();
    RATIOS.forEach(ratio -> ratios.add(new Figure(ratio.heading(), "%.2f", ratio.value())));
    ratios.add(new Figure("allocated B/token", "%.2f", Report::mostAllocated));

    List<Figure> speeds = new ArrayList<>();
    speeds.add(new Figure("B/token", "%.1f", t -> (double) t.bytes() / t.tokens()));
    Stream.<Object>concat(Stream.of(Contender.values()), Stream.of(NativePeer.values()))
        .forEach(
            s -> speeds.add(new Figure(s.toString(), "%.0f", t -> 1e3 * t.bytes() / t.time(s))));

    List<Figure> coldTimes = new ArrayList<>();
    for (int kilos : Stopwatch.COLD_KILOS) {
      for (Contender contender : Contender.values()) {
        Cold cold = new Cold(contender, kilos);
        coldTimes.add(new Figure(contender + " " + kilos + " KB", "%.1f", t -> t.time(cold) / 1e6));
      }
    }
    return summary(all)
        + byWorkload("Ratio", ratios, all)
        + byWorkload("MB/s", speeds, all)
        + byWorkload("Cold, ms", coldTimes, all);
  }

  /** Returns the most that a scanner of Munch's allocates for a token, once it has its buffers. */
  private static double mostAllocated(Timings timings) {
    return timings.allocated().entrySet().stream()
        .filter(entry -> entry.getKey().maker == Maker.MUNCH && entry.getKey().use != Use.FILES)
        .mapToDouble(entry -> entry.getValue() / timings.tokens())
        .max()
        .orElse(Double.NaN);
  }

  private static String summary(List<Timings> all) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Speed over JFlex 1.9.1", "Geometric mean", "Worst", "On", "Workloads"));
    for (Ratio ratio : RATIOS) {
      ToDoubleFunction<Timings> value = ratio.value();
      List<Timings> measured = having(value, all);
      if (!measured.isEmpty()) {
        double logMean =
            measured.stream().mapToDouble(value).map(Math::log).average().orElseThrow();
        Timings worst = Collections.min(measured, comparingDouble(value));
        rows.add(
            List.of(
                ratio.title(),
                cell("%.2f", Math.exp(logMean)),
                cell("%.2f", value.applyAsDouble(worst)),
                worst.workload().name(),
                Integer.toString(measured.size())));
      }
    }
    return table(rows);
  }

  private static String byWorkload(String title, List<Figure> figures, List<Timings> all) {
    List<Figure> shown = figures.stream().filter(f -> !having(f.value(), all).isEmpty()).toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of(title), shown.stream().map(Figure::heading)).toList());
    for (Timings timings : all) {
      List<String> row = new ArrayList<>();
      shown.forEach(f -> row.add(cell(f.format(), f.value().applyAsDouble(timings))));
      if (!row.stream().allMatch(String::isEmpty)) {
        row.add(0, timings.workload() + (timings.workload().heldOut() ? " (held out)" : ""));
        rows.add(row);
      }
    }
    return table(rows);
  }

  private static List<Timings> having(ToDoubleFunction<Timings> value, List<Timings> all) {
    return all.stream().filter(timings -> !Double.isNaN(value.applyAsDouble(timings))).toList();
  }

  private static String cell(String format, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
  }

  /** Lays out a heading and rows. A table without rows is empty. */
  private static String table(List<List<String>> rows) {
    if (rows.size() == 1) {
      return "";
    }
    List<StringBuilder> lines =
        Stream.generate(() -> new StringBuilder("|")).limit(rows.size()).toList();
    StringBuilder rule = new StringBuilder("|");
    for (int i = 0; i < rows.get(0).size(); i++) {
      int column = i;
      int width = rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
      String format = " %" + (column == 0 ? "-" : "") + width + "s |";
      for (int row = 0; row < rows.size(); row++) {
        lines.get(row).append(format.formatted(rows.get(row).get(column)));
      }
      rule.append("-".repeat(width + 1)).append(column == 0 ? "-|" : ":|");
    }
    lines.get(0).append('\n').append(rule);
    return "\n" + String.join("\n", lines) + "\n";
  }
}

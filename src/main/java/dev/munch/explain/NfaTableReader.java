package dev.munch.explain;

import dev.munch.automata.Nfa;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.explain.textbook.CoursePattern;
import dev.munch.read.Spelling;
import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an NFA that is typed as a transition table: a header of symbols, then a row for each state.
 *
 * <pre>
 *        a     b   ε
 * -> p   p,q   p   -
 *    q   -     r   -
 *  * r   -     -   -
 * </pre>
 */
final class NfaTableReader {
  /** A line that is neither blank nor a horizontal rule. */
  private static final Pattern LINE =
      Pattern.compile("(?m)^(?!\\h*+$|[\\h|:+]*+[-=─]{3}[\\h|:+=─┼-]*+$).++");

  private static final Pattern BAR = Pattern.compile("[|│]");
  private static final Pattern FIELD = Pattern.compile("\\H++");
  private static final Pattern MARK = Pattern.compile("\\h*+(->|→|\\*)");

  /** Blanks part cells, except in braces and beside a comma. */
  private static final Pattern CELL =
      Pattern.compile("\\{[^{}]*+}|(?:[^\\h,]|(?<!\\h)\\h*+,\\h*+)++");

  private static final Pattern NAME = Pattern.compile("[^\\h,{}]++");
  private static final Set<String> NO_STATES = Set.of("-", "–", "—", "∅", "Ø", "φ", "ϕ", "Φ");
  private static final Set<String> CORNERS = Set.of("state", "states", "State", "States");
  private static final Set<String> EPSILONS = Set.of("eps", "epsilon", "lambda");

  private record Row(Span name, List<Span> cells) {}

  private final Source source;

  /** The source's text, with blanks for the bars if each line has some: then they part columns. */
  private final String text;

  private final Nfa.Builder nfa = new Nfa.Builder();
  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<Span> startMarks = new ArrayList<>();
  private int start;

  private NfaTableReader(Source source) {
    this.source = source;
    boolean ruled =
        LINE.matcher(source.text()).results().allMatch(line -> BAR.matcher(line.group()).find());
    this.text = ruled ? BAR.matcher(source.text()).replaceAll(" ") : source.text();
  }

  /**
   * Returns the NFA in {@code source}, which must not be blank.
   *
   * @throws DiagnosticException at the first fault
   */
  static NamedNfa read(Source source) {
    return new NfaTableReader(source).read();
  }

  private NamedNfa read() {
    Span whole = source.span(0, source.text().length());
    List<Span> lines = find(LINE, whole);
    if (lines.size() < 2) {
      throw error(
          lines.isEmpty() ? source.span(0, 0) : lines.get(0),
          "the table has no rows",
          "write a line of symbols, as in `a b ε`, and then a row for each state, as in `-> p p,q"
              + " p -`");
    }
    lines.subList(1, lines.size()).forEach(this::addRow);
    List<Span> header = header(lines.get(0));
    rows.forEach(row -> checkWidth(row, header));
    if (startMarks.size() != 1) {
      throw startMarks.isEmpty()
          ? error(rows.get(0).name, "no state is marked as the start", "put `->` before one")
          : error(
              startMarks.get(1),
              "this is a second start state",
              "add one start state, with an ε edge to each of these");
    }
    Set<Optional<CodePointSet>> symbols = new HashSet<>();
    for (int column = 0; column < header.size(); column++) {
      Optional<CodePointSet> symbol = symbol(header.get(column));
      if (!symbols.add(symbol)) {
        throw error(header.get(column), "this symbol has a column already", "join the two columns");
      }
      addEdges(column, symbol);
    }
    return new NamedNfa(nfa.build(start), List.copyOf(numbers.keySet()));
  }

  /** A title over the states' names is left out. */
  private List<Span> header(Span line) {
    if (line.text().matches("\\h*+\\*?\\h*+(->|→).*")) {
      throw error(line, "the header is missing", "start with a line of symbols, as in `a b ε`");
    }
    List<Span> fields = find(FIELD, line);
    String first = fields.get(0).text();
    boolean titled =
        CORNERS.contains(first)
            || (Set.of("δ", "Q").contains(first) && fields.size() == rows.get(0).cells.size() + 1);
    return titled ? fields.subList(1, fields.size()) : fields;
  }

  private void addRow(Span line) {
    int state = nfa.addState(0);
    int at = line.start();
    Matcher mark = MARK.matcher(text);
    for (; mark.region(at, line.end()).lookingAt(); at = mark.end()) {
      if (mark.group(1).equals("*")) {
        nfa.setRole(state, Nfa.Role.ACCEPT);
      } else {
        startMarks.add(source.span(mark.start(1), mark.end()));
        start = state;
      }
    }
    List<Span> fields = find(CELL, source.span(at, line.end()));
    Span name = fields.isEmpty() ? line : fields.get(0);
    if (fields.isEmpty()
        || !NAME.matcher(name.text()).matches()
        || NO_STATES.contains(name.text())) {
      throw error(name, "expected the name of a state", "start the row as in `-> p` or `* q1`");
    }
    if (name.text().endsWith("*")) {
      nfa.setRole(state, Nfa.Role.ACCEPT);
      name = source.span(name.start(), name.end() - 1);
    }
    if (numbers.putIfAbsent(name.text(), state) != null) {
      throw error(
          name,
          "the state `" + name.text() + "` has a row already",
          "join the two rows; a cell can list several states, as in `p,q`");
    }
    rows.add(new Row(name, fields.subList(1, fields.size())));
  }

  private void checkWidth(Row row, List<Span> header) {
    int width = row.cells.size();
    if (width != header.size()) {
      int end = (width == 0 ? row.name : row.cells.get(width - 1)).end();
      throw error(
          width < header.size() ? source.span(end, end) : row.cells.get(header.size()),
          ("the row of `" + row.name.text() + "` has " + Labels.count(width, "cell"))
              + (", but the header has " + Labels.count(header.size(), "symbol")),
          "write `-` for no state, and commas between several, as in `p,q`");
    }
  }

  /** Returns what a column reads, or nothing for ε. */
  private static Optional<CodePointSet> symbol(Span field) {
    String text = field.text();
    Optional<Regex> regex =
        CoursePattern.read(Source.of("", text), fault -> {}).map(CoursePattern::regex);
    if (EPSILONS.contains(text) || regex.equals(Optional.of(Regex.EMPTY))) {
      return Optional.empty();
    }
    if (text.codePointCount(0, text.length()) == 1) {
      return Optional.of(CodePointSet.anyOf(text));
    }
    if (regex.orElse(Regex.EMPTY) instanceof Regex.Chars chars) {
      return Optional.of(chars.set());
    }
    throw error(
        field,
        "this symbol is neither one character nor a class",
        "write a character, `ε`, `letter`, `digit`, or a class with no spaces such as `[0-9]`");
  }

  private void addEdges(int column, Optional<CodePointSet> symbol) {
    for (int state = 0; state < rows.size(); state++) {
      Span cell = rows.get(state).cells.get(column);
      Set<Integer> seen = new HashSet<>();
      for (Span name : NO_STATES.contains(cell.text()) ? List.<Span>of() : find(NAME, cell)) {
        int target = number(name);
        if (!seen.add(target)) {
          continue;
        }
        if (symbol.isPresent()) {
          nfa.addEdge(state, symbol.get(), target);
        } else {
          nfa.addEpsilon(state, target);
        }
      }
    }
  }

  private int number(Span name) {
    Integer number = numbers.get(name.text().replaceFirst("\\*$", ""));
    if (number == null) {
      throw error(
          name,
          "the state `" + name.text() + "` has no row",
          Spelling.didYouMean(name.text(), numbers.keySet(), "", "", "add a row for it"));
    }
    return number;
  }

  private List<Span> find(Pattern pattern, Span within) {
    return pattern
        .matcher(text)
        .region(within.start(), within.end())
        .results()
        .map(match -> source.span(match.start(), match.end()))
        .toList();
  }

  private static DiagnosticException error(Span place, String message, String fix) {
    return new DiagnosticException(Diagnostic.error("nfa-file", place, message, fix));
  }
}

package dev.munch.explain;

import dev.munch.automata.Nfa;
import dev.munch.automata.Thompson;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.course.NfaShape;
import dev.munch.read.lex.InfixPattern;
import dev.munch.regex.Regex;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Reads a saved NFA. The first line holds the number of states, the number of columns, the start
 * state, the final state and the operands. Each further line is a state: its target for each
 * operand, then two ε targets, with -1 for none. Blank lines do not count.
 *
 * <p>Nothing is allocated on the word of the first line, so the work is linear in the text.
 */
public final class NfaFileReader {
  static final int NONE = -1;

  private static final int NUMBERS_IN_HEAD = 4;
  private static final String HEAD =
      "start with the states, columns, start state, final state and operands, as in 4 4 0 3 a b";

  private final Source source;
  private int at;

  private NfaFileReader(Source source) {
    this.source = source;
  }

  /**
   * Returns the NFA in {@code source}, which may also be {@linkplain NfaTableReader a typed table},
   * or reports the first fault and returns nothing.
   */
  public static Optional<NamedNfa> read(Source source, Consumer<Diagnostic> report) {
    try {
      return Optional.of(
          NfaShape.isTable(source.text())
              ? NfaTableReader.read(source)
              : new NamedNfa(new NfaFileReader(source).read(), List.of()));
    } catch (DiagnosticException fault) {
      report.accept(fault.diagnostic());
      return Optional.empty();
    }
  }

  private Nfa read() {
    List<Span> head = nextLine();
    if (head.size() < NUMBERS_IN_HEAD) {
      throw error(after(head), "the first line needs 4 numbers, but has " + head.size(), HEAD);
    }
    int states = number(head.get(0), "the number of states", 1, Thompson.MAX_STATES);
    int columns = number(head.get(1), "the number of columns", 2, Integer.MAX_VALUE);
    int start = number(head.get(2), "the start state", 0, states - 1);
    int last = number(head.get(3), "the final state", 0, states - 1);
    List<CodePointSet> operands =
        head.stream().skip(NUMBERS_IN_HEAD).map(NfaFileReader::operand).toList();
    if (columns != operands.size() + 2) {
      throw error(
          head.get(1),
          "the line names "
              + Labels.count(operands.size(), "operand")
              + ", which does not make "
              + columns
              + " columns",
          "write " + (operands.size() + 2) + ": a column for each operand, and two for ε");
    }

    Nfa.Builder nfa = new Nfa.Builder();
    for (int state = 0; state < states; state++) {
      List<Span> row = row(state, states, columns);
      nfa.addState(0);
      for (int column = 0; column < columns; column++) {
        int target = number(row.get(column), "a target state", NONE, states - 1);
        if (target != NONE && column < operands.size()) {
          nfa.addEdge(state, operands.get(column), target);
        } else if (target != NONE) {
          nfa.addEpsilon(state, target);
        }
      }
    }
    List<Span> extra = nextLine();
    if (!extra.isEmpty()) {
      throw error(
          extra.get(0),
          "this row is one too many for " + Labels.count(states, "state"),
          "remove it, or correct the first number in the file");
    }
    nfa.setRole(last, Nfa.Role.ACCEPT);
    return nfa.build(start);
  }

  private List<Span> row(int state, int states, int columns) {
    List<Span> row = nextLine();
    if (row.isEmpty()) {
      throw error(
          after(row),
          "the file ends after " + state + " of its " + Labels.count(states, "row"),
          "add a row for each state, or correct the first number in the file");
    }
    if (row.size() != columns) {
      throw error(
          row.size() < columns ? after(row) : row.get(columns),
          "the row of state "
              + state
              + " has "
              + Labels.count(row.size(), "field")
              + ", not "
              + columns,
          "write a target for each operand, then two ε targets, with -1 for none");
    }
    return row;
  }

  /** Returns the fields of the next line that has any. */
  private List<Span> nextLine() {
    String text = source.text();
    List<Span> fields = new ArrayList<>();
    while (at < text.length() && (fields.isEmpty() || text.charAt(at) != '\n')) {
      int start = at;
      while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      if (at > start) {
        fields.add(source.span(start, at));
      } else {
        at++;
      }
    }
    return fields;
  }

  private Span after(List<Span> fields) {
    int end =
        fields.isEmpty()
            ? source.text().stripTrailing().length()
            : fields.get(fields.size() - 1).end();
    return source.span(end, end);
  }

  private static int number(Span field, String meaning, int least, int most) {
    String fix =
        most == Integer.MAX_VALUE
            ? "write a number from " + least + " up"
            : "write a number from " + least + " to " + most;
    try {
      long value = Long.parseLong(field.text());
      if (value < least || value > most) {
        throw error(field, meaning + " is out of range: " + value, fix);
      }
      return (int) value;
    } catch (NumberFormatException notANumber) {
      throw error(field, "expected " + meaning, fix);
    }
  }

  private static CodePointSet operand(Span field) {
    String text = field.text();
    if (text.codePointCount(0, text.length()) == 1) {
      return CodePointSet.anyOf(text);
    }
    if (InfixPattern.read(Source.of("", text), fault -> {}).orElse(Regex.EMPTY)
        instanceof Regex.Chars chars) {
      return chars.set();
    }
    throw error(
        field,
        "this operand is neither one character nor a class",
        "write a character, an escape such as \\x20, or a class with no spaces such as [0-9]");
  }

  private static DiagnosticException error(Span place, String message, String fix) {
    return new DiagnosticException(Diagnostic.error("nfa-file", place, message, fix));
  }
}

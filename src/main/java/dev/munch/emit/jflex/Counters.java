package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Section;
import dev.munch.plan.Technique;
import dev.munch.regex.Regex;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.spec.Rule;
import dev.munch.spec.Trigger;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Writes the upkeep of {@code yychar}, {@code yyline}, {@code yycolumn} and {@code zzAtBOL}.
 *
 * <p>Actions read and assign these fields, so they cannot be worked out on demand. Each is moved
 * past a token just before the next match. But most rules cannot match a line end, and their text
 * is never looked at again: only the actions of the others set a flag that asks for a count.
 */
final class Counters extends JFlexPart {
  private final Buffer buffer;
  private final boolean lines;
  private final boolean columns;
  private final boolean anchored;
  private final boolean flagged;
  private final BitSet multiline = new BitSet();
  private final IdentityHashMap<Regex, Boolean> breaks = new IdentityHashMap<>();

  Counters(EmitContext context, Buffer buffer) {
    super(context, Section.POSITIONS);
    this.buffer = buffer;
    this.lines = facade.has(Switch.LINE);
    this.columns = facade.has(Switch.COLUMN);
    this.flagged = has(Technique.LINE_END_FLAG);
    boolean anyAnchor = false;
    List<Rule> rules = spec.rules();
    for (int rule = 0; rule < rules.size(); rule++) {
      if (rules.get(rule).trigger() instanceof Trigger.Text text) {
        anyAnchor |= text.lineStart();
        if (flagged && mayHoldLineEnd(text.head())) {
          multiline.set(tables.tags().ofRule(rule));
        }
      }
    }
    multiline.set(tables.tags().noMatch());
    this.anchored = anyAnchor;
  }

  private boolean mayHoldLineEnd(Regex regex) {
    Boolean known = breaks.get(regex);
    if (known == null) {
      known =
          switch (regex.op()) {
            case EMPTY -> false;
            case CHARS -> !((Regex.Chars) regex).set().intersect(JFlexFacade.LINE_ENDS).isEmpty();
            case SEQUENCE -> anyMayHoldLineEnd(((Regex.Sequence) regex).items());
            case CHOICE -> anyMayHoldLineEnd(((Regex.Choice) regex).options());
            case REPEAT -> mayHoldLineEnd(((Regex.Repeat) regex).body());
            case GROUP -> mayHoldLineEnd(((Regex.Group) regex).body());
            case NOT, UP_TO -> true;
          };
      breaks.put(regex, known);
    }
    return known;
  }

  private boolean anyMayHoldLineEnd(List<Regex> regexes) {
    for (Regex regex : regexes) {
      if (mayHoldLineEnd(regex)) {
        return true;
      }
    }
    return false;
  }

  /** Returns what must run before the action with this tag. */
  String beforeAction(int tag) {
    return flagged && multiline.get(tag) ? "#mayHoldLineEnd = true;" : "";
  }

  @Override
  protected String at(Hook hook) {
    return switch (hook) {
      case RESET -> "zzAtBOL = true;\nyychar = 0;\nyyline = 0;\nyycolumn = 0;";
      case BEFORE_MATCH -> advance(flagged);
      case BLANKS_PASSED -> advance(/* byFlag= */ false);
      default -> "";
    };
  }

  /** What may read comes first, so that a reader that throws leaves nothing counted twice. */
  private String advance(boolean byFlag) {
    String count = "if (#mayHoldLineEnd) {\n#countLines();\n}";
    String plain = " else {\nyycolumn += zzMarkedPos - zzStartRead;\n}";
    return String.join(
        "\n",
        anchored ? "if (zzMarkedPos > zzStartRead) {\nzzAtBOL = #endsLine();\n}" : "",
        byFlag ? count + (columns ? plain : "") : lines || columns ? "#countLines();" : "",
        facade.has(Switch.CHAR) ? "yychar += zzMarkedPos - zzStartRead;" : "");
  }

  @Override
  protected void addMembers() {
    field(
        "private " + charCountType + " yychar",
        "With %char, how many chars precede the matched text.");
    field("private int yyline", "With %line, the line where it starts, from 0.");
    field("private int yycolumn", "With %column, how many chars precede it in that line.");
    field("private boolean zzAtBOL = true", "If a rule has ^, whether it starts a line.");
    if (flagged) {
      out.field("private boolean #mayHoldLineEnd", "Whether its rule can match a line end.");
    }
    if (lines || columns || anchored) {
      out.method(
          "private static boolean #isLineEnd(char c)",
          "",
          jlex
              ? "return c == '\\n' || c == '\\r';"
              : "return c <= '\\r' ? c >= '\\n' : c >= 0x85 && (c == 0x85 || c == 0x2028 || c == 0x2029);");
    }
    if (anchored) {
      out.method(
          "private boolean #endsLine() throws @IOException",
          "Tells whether a line ends with the matched text.",
          jlex
              ? "return #isLineEnd($C);"
              : """
          char last = $C;
          return last == '\\r' ? #peek(0) != '\\n' : #isLineEnd(last);
          """,
          buffer.charAt("zzMarkedPos - 1"));
    }
    if (jlex && lines && !columns) {
      addJLexCount();
    } else if (lines || columns) {
      addCount();
    }
    addPlace();
  }

  /** JLex counts a CRLF at its CR, so a token that starts at the LF is on the next line. */
  private void addJLexCount() {
    out.field("private long #afterCr = -1", "The offset just past the last CR.");
    out.method(
        "private void #countLines()",
        "Moves the line past the matched text.",
        """
        for (int i = zzStartRead; i < zzMarkedPos; i++) {
          char c = $C;
          if (#isLineEnd(c)) {
            long offset = #offset() + i - zzStartRead;
            yyline += c == '\\n' && offset == #afterCr ? 0 : 1;
            #afterCr = c == '\\r' ? offset + 1 : -1;
          }
        }
        $C
        """,
        buffer.charAt("i"),
        with(Technique.LINE_END_FLAG, "#mayHoldLineEnd = false;"));
  }

  private void addCount() {
    out.method(
        "private void #countLines() throws @IOException",
        "Moves line and column past the matched text.",
        """
        $C
        int start = zzStartRead;
        int end = zzMarkedPos;
        $C
        for (int i = start; i < end; i++) {
          char c = $C;
          if (#isLineEnd(c)) {
            $C
            $C
          }
        }
        $C
        $C
        $C
        """,
        with(
            Switch.LINE,
            """
            boolean cutsCrLf = zzMarkedPos > zzStartRead
                && $C == '\\r'
                && #peek(0) == '\\n';
            int line = cutsCrLf ? yyline - 1 : yyline;
            """,
            buffer.charAt("zzMarkedPos - 1")),
        with(Switch.COLUMN, "int lineStart = start - yycolumn;"),
        buffer.charAt("i"),
        with(
            Switch.LINE,
            "line += c == '\\n' && i > start && $C == '\\r' ? 0 : 1;",
            buffer.charAt("i - 1")),
        with(Switch.COLUMN, "lineStart = i + 1;"),
        with(Switch.LINE, "yyline = line;"),
        with(Switch.COLUMN, "yycolumn = @Math.max(start, end) - lineStart;"),
        with(Technique.LINE_END_FLAG, "#mayHoldLineEnd = false;"));
  }

  private void addPlace() {
    out.method(
        "private @String #place()",
        "Says for a message where the matched text starts.",
        "return \" at offset \" + #offset()"
            + (lines ? " + \", line \" + (yyline + 1)" : "")
            + (columns ? " + \", column \" + (yycolumn + 1)" : "")
            + ";");
  }
}

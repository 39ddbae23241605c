package dev.munch.emit.jflex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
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
final class Counters {
  private final Parts parts;
  private final ClassBuilder out;
  private final boolean lines;
  private final boolean columns;
  private final boolean anchored;
  private final boolean flagged;
  private final BitSet multiline = new BitSet();
  private final IdentityHashMap<Regex, Boolean> breaks = new IdentityHashMap<>();

  Counters(Parts parts) {
    this.parts = parts;
    this.out = parts.out();
    this.lines = parts.has(Switch.LINE);
    this.columns = parts.has(Switch.COLUMN);
    // Code that names the token's bounds, or changes the input, may move them over any text.
    this.flagged =
        (lines || columns)
            && ReaderBuffer.isOurs(parts.users())
            && !StreamStack.isWanted(parts.users())
            && !parts.users().mentions("zzMarkedPos")
            && !parts.users().mentions("zzStartRead");
    boolean anyAnchor = false;
    List<Rule> rules = parts.spec().rules();
    for (int rule = 0; rule < rules.size(); rule++) {
      if (rules.get(rule).trigger() instanceof Trigger.Text text) {
        anyAnchor |= text.lineStart();
        if (flagged && mayHoldLineEnd(text.head())) {
          multiline.set(parts.tags().ofRule(rule));
        }
      }
    }
    multiline.set(parts.tags().noMatch());
    this.anchored = anyAnchor;
  }

  private boolean mayHoldLineEnd(Regex regex) {
    Boolean known = breaks.get(regex);
    if (known == null) {
      if (regex instanceof Regex.Chars chars) {
        known = !chars.set().intersect(JFlexFacade.LINE_ENDS).isEmpty();
      } else if (regex instanceof Regex.Sequence sequence) {
        known = anyMayHoldLineEnd(sequence.items());
      } else if (regex instanceof Regex.Choice choice) {
        known = anyMayHoldLineEnd(choice.options());
      } else if (regex instanceof Regex.Repeat repeat) {
        known = mayHoldLineEnd(repeat.body());
      } else {
        known = !(regex instanceof Regex.Empty);
      }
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

  /** Adds what must run before the action with this tag. */
  void beforeAction(Code code, int tag) {
    code.addIf(flagged && multiline.get(tag), "#mayHoldLineEnd = true;");
  }

  /** Adds the statements that move the counters past the last token. */
  void advance(Code code) {
    // What may read comes first, so that a reader that throws leaves nothing counted twice.
    code.addIf(anchored, "if (zzMarkedPos > zzStartRead) {\nzzAtBOL = #endsLine();\n}");
    if (flagged) {
      code.add("if (#mayHoldLineEnd) {\n#countLines();");
      code.addIf(columns, "} else {\nyycolumn += zzMarkedPos - zzStartRead;").add("}");
    } else {
      code.addIf(lines || columns, "#countLines();");
    }
    code.addIf(parts.has(Switch.CHAR), "yychar += zzMarkedPos - zzStartRead;");
  }

  void rewind(Code code) {
    code.add("zzAtBOL = true;\nyychar = 0;\nyyline = 0;\nyycolumn = 0;");
  }

  void addMembers() {
    parts.field("private long yychar", "With %char, how many chars precede the matched text.");
    parts.field("private int yyline", "With %line, the line where it starts, from 0.");
    parts.field("private int yycolumn", "With %column, how many chars precede it in that line.");
    parts.field("private boolean zzAtBOL = true", "If a rule has ^, whether it starts a line.");
    if (flagged) {
      out.field("private boolean #mayHoldLineEnd", "Whether its rule can match a line end.");
    }
    if (lines || columns || anchored) {
      out.method(
          "private static boolean #isLineEnd(char c)",
          "",
          "return c <= '\\r' ? c >= '\\n' : c >= 0x85 && (c == 0x85 || c == 0x2028 || c == 0x2029);");
    }
    if (anchored) {
      out.method(
          "private boolean #endsLine() throws @IOException",
          "Tells whether a line ends with the matched text.",
          """
          char last = #window[zzMarkedPos - 1];
          return last == '\\r' ? #peek(0) != '\\n' : #isLineEnd(last);
          """);
    }
    if (lines || columns) {
      addCount();
    }
    addPlace();
  }

  private void addCount() {
    Code code = out.code();
    code.addIf(
        lines,
        """
        boolean cutsCrLf = zzMarkedPos > zzStartRead
            && #window[zzMarkedPos - 1] == '\\r'
            && #peek(0) == '\\n';
        int line = cutsCrLf ? yyline - 1 : yyline;
        """);
    code.add("char[] text = #window;\nint start = zzStartRead;\nint end = zzMarkedPos;");
    code.addIf(columns, "int lineStart = start - yycolumn;");
    code.add("for (int i = start; i < end; i++) {\nif (#isLineEnd(text[i])) {");
    code.addIf(lines, "line += text[i] == '\\n' && i > start && text[i - 1] == '\\r' ? 0 : 1;");
    code.addIf(columns, "lineStart = i + 1;").add("}\n}");
    code.addIf(lines, "yyline = line;");
    code.addIf(columns, "yycolumn = @Math.max(start, end) - lineStart;");
    code.addIf(flagged, "#mayHoldLineEnd = false;");
    out.method(
        "private void #countLines() throws @IOException",
        "Moves line and column past the matched text.",
        code);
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

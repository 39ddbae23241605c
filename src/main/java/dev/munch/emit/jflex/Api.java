package dev.munch.emit.jflex;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Scope;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import java.util.List;

/** Writes the constructors, constants and {@code yy} methods that JFlex's manual promises. */
final class Api {
  /** Fields that JFlex has or once had, which this scanner does without, but a spec may name. */
  private static final List<String> IDLE_FIELDS =
      List.of("zzPushbackPos", "zzFinalHighSurrogate", "zzState");

  private final Parts parts;
  private final ClassBuilder out;
  private final Buffer buffer;
  private final Counters counters;

  Api(Parts parts, Buffer buffer, Counters counters) {
    this.parts = parts;
    this.out = parts.out();
    this.buffer = buffer;
    this.counters = counters;
  }

  void addConstructors() {
    JFlexFacade.Constructor given = parts.facade().constructor();
    String head = (parts.has(Switch.PUBLIC) ? "public " : "") + out.name() + "(@Reader in";
    String doc = "Makes a scanner that reads from {@code in}.";
    MethodSpec.Builder constructor = out.signature(head + ")", doc);
    StringBuilder signature = new StringBuilder(head);
    for (JFlexFacade.Parameter parameter : given.parameters()) {
      constructor.addParameter(Scope.verbatim(parameter.type()), parameter.name());
      signature.append(", ").append(parameter.type()).append(' ').append(parameter.name());
    }
    if (!parts.users().declaresMethod(signature + ")")) {
      Code code = parts.copy(given.code(), out.code()).add("this.zzReader = in;");
      parts.add(constructor, given.thrown(), code);
    }
    if (!given.parameters().isEmpty() && MainMethod.isWanted(parts.facade())) {
      parts.method(head + ")", given.thrown(), doc, out.code("this.zzReader = in;"));
    }
  }

  void addMembers() {
    addFields();
    String api = parts.visibility() + " final ";

    parts.method(
        api + "int yylength()",
        "Returns the length of the matched text, in chars.",
        "return zzMarkedPos - zzStartRead;");
    addPushback();
    parts.method(api + "int yystate()", "Returns the lexical state.", "return zzLexicalState;");
    parts.method(api + "void yybegin(int state)", "Enters a state.", "zzLexicalState = state;");
    parts.method(
        api + "boolean yyatEOF()",
        "Tells whether scanning has reached the end.",
        "return zzAtEOF;");
    parts.method(
        api + "void yyclose() throws @IOException",
        "Closes the reader and drops what has not been scanned.",
        """
        zzAtEOF = true;
        zzEndRead = zzStartRead;
        if (zzReader != null) {
          zzReader.close();
        }
        """);
    addRewind();
    if (parts.has(Switch.CUP2)) {
      addCup2Tokens();
    }
  }

  private void addFields() {
    String constant = parts.visibility() + " static final int ";
    parts.field(constant + "YYEOF = -1", "Stands for the end of input.");
    List<String> modes = parts.spec().modes();
    for (int mode = 0; mode < modes.size(); mode++) {
      parts.field(constant + modes.get(mode) + " = $L", "A lexical state.", 2 * mode);
    }
    parts.field("private int zzLexicalState", "");
    parts.field("private boolean zzAtEOF", "Whether a match was to start at the end of input.");
    parts.field("private boolean zzEOFDone", "Whether the code for that moment has run.");
    for (String idle : IDLE_FIELDS) {
      if (parts.users().mentions(idle)) {
        parts.field("private int " + idle, "Only the spec's own code uses this.");
      }
    }
  }

  private void addPushback() {
    parts.method(
        parts.visibility() + " void yypushback(int count)",
        parts.scanErrors(),
        "Gives back the last chars of the matched text, to be scanned again.",
        out.code(
            """
            if (count > zzMarkedPos - zzStartRead) {
              throw new $L("cannot push back " + count + " chars of a match of "
                  + (zzMarkedPos - zzStartRead) + #place());
            }
            zzMarkedPos -= count;
            """,
            parts.scanError()));
  }

  private void addRewind() {
    Code position = out.code("zzAtEOF = false;");
    buffer.rewind(position);
    counters.rewind(position);
    parts.method("private void yyResetPosition()", List.of(), "", position);
  }

  private void addCup2Tokens() {
    String token = "return new ScannerToken<>(terminal, $L, yyline, yycolumn);";
    if (!parts.users().declaresMethod("token(Terminal terminal, T value)")) {
      parts.add(
          out.signature("private ScannerToken<T> token(Terminal terminal, T value)", "")
              .addTypeVariable(TypeVariableName.get("T")),
          List.of(),
          out.code(token, "value"));
    }
    parts.method("private ScannerToken<Object> token(Terminal terminal)", "", token, "null");
  }
}

package dev.munch.emit.jflex;

import com.palantir.javapoet.TypeVariableName;
import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.spec.JFlexFacade.Switch;

/** Writes the constants and {@code yy} methods that JFlex's manual promises. */
final class Api extends JFlexPart {
  private final Buffer buffer;

  Api(EmitContext context, Buffer buffer) {
    super(context, Section.TOKENS);
    this.buffer = buffer;
  }

  @Override
  protected void addMembers() {
    addFields();
    method(
        api + " final int yylength()",
        "Returns the length of the matched text, in chars.",
        "return zzMarkedPos - zzStartRead;");
    method(
        api + " void yypushback(int count)",
        scanErrors(),
        "Gives back the last chars of the matched text, to be scanned again.",
        Code.of(
            """
            if (count > zzMarkedPos - zzStartRead) {
              throw new $L("cannot push back " + count + " chars of a match of "
                  + (zzMarkedPos - zzStartRead) + #place());
            }
            zzMarkedPos -= count;
            """,
            scanError()));
    method(api + " final int yystate()", "Returns the lexical state.", "return zzLexicalState;");
    method(api + " final void yybegin(int state)", "Enters a state.", "zzLexicalState = state;");
    method(
        api + " final boolean yyatEOF()",
        "Tells whether scanning has reached the end.",
        "return zzAtEOF;");
    method(
        api + " final void yyclose() throws @IOException",
        "Closes the reader and drops what has not been scanned.",
        """
        zzAtEOF = true;
        zzEndRead = zzStartRead;
        $C
        if (zzReader != null) {
          zzReader.close();
        }
        """,
        buffer.afterClose());
    method("private void yyResetPosition()", "", "zzAtEOF = false;\n$C", all(Hook.RESET));
    if (facade.has(Switch.CUP2)) {
      addCup2Tokens();
    }
  }

  private void addFields() {
    String constant = api + " static final int ";
    field(constant + "YYEOF = -1", "Stands for the end of input.");
    for (int mode = 0; mode < spec.modes().size(); mode++) {
      field(constant + spec.modes().get(mode) + " = $L", "A lexical state.", stateStep * mode);
    }
    field("private int zzLexicalState", "");
    field("private boolean zzAtEOF", "Whether a match was to start at the end of input.");
    field("private boolean zzEOFDone", "Whether the code for that moment has run.");
  }

  private void addCup2Tokens() {
    String token = "return new ScannerToken<>(terminal, $L, yyline, yycolumn);";
    String generic = "private ScannerToken<T> token(Terminal terminal, T value)";
    if (!declares(generic)) {
      out.method(
          out.signature(generic, "").addTypeVariable(TypeVariableName.get("T")),
          Code.of(token, "value"));
    }
    method("private ScannerToken<Object> token(Terminal terminal)", "", token, "null");
  }
}

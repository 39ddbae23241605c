package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Scope;
import dev.munch.emit.java.Section;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.spec.JFlexVersion;
import java.util.List;

/** Writes what {@code %standalone}, {@code %debug} and {@code %cupdebug} ask for. */
final class MainMethod extends JFlexPart {
  private final boolean showsOffset = !facade.version().isBefore(JFlexVersion.V1_7);

  MainMethod(EmitContext context) {
    super(context, Section.TOKENS);
  }

  @Override
  protected void addMembers() {
    if (facade.has(Switch.DEBUG)) {
      addTrace();
    }
    if (facade.has(Switch.CUP_DEBUG)) {
      addCupTrace();
    }
    addMain();
  }

  private void addTrace() {
    String escaped =
        """
        for (int c : yytext().codePoints().toArray()) {
          @String format = c >= ' ' && c < 127 ? "%c" : c > 0xFFFF ? "\\\\U%06X" : "\\\\u%04X";
          text.append(@String.format(format, c));
        }
        """;
    Code code = Code.of("@StringBuilder text = new @StringBuilder();");
    code.add(with(Switch.LINE, "text.append(\"line: \").append(yyline + 1).append(' ');"));
    code.add(with(Switch.COLUMN, "text.append(\"col: \").append(yycolumn + 1).append(' ');"));
    if (showsOffset) {
      code.add(with(Switch.CHAR, "text.append(\"char: \").append(yychar).append(' ');"));
    }
    code.add(
        """
        text.append(zzAtEOF ? "match: <<EOF>>" : "match: --");
        $C
        @System.out.println(text.append(zzAtEOF ? "" : "--"));
        @System.out.println("action [" + line + "] { " + action + " }");
        """,
        facade.version().isBefore(JFlexVersion.V1_6) ? "text.append(yytext());" : escaped);
    out.method(
        "private void #trace(int line, @String action)", "Shows a match and its action.", code);
  }

  private void addCupTrace() {
    out.method(
        "private static @String #symbolName(int symbol)",
        "",
        """
        for (java.lang.reflect.Field field : $L.class.getFields()) {
          try {
            if (field.getType() == int.class && field.getInt(null) == symbol) {
              return field.getName();
            }
          } catch (@IllegalAccessException hidden) {
            break;
          }
        }
        return @String.valueOf(symbol);
        """,
        facade.cupSymbols());
    JFlexFacade.Method method = facade.method();
    Code code = Code.of("java_cup.runtime.Symbol symbol = $L();", method.name());
    code.add(with(Switch.LINE, "@System.out.print(\"line:\" + (yyline + 1) + \" \");"));
    code.add(with(Switch.COLUMN, "@System.out.print(\"col:\" + (yycolumn + 1) + \" \");"));
    if (showsOffset) {
      code.add(with(Switch.CHAR, "@System.out.print(\"char:\" + yychar + \" \");"));
    }
    code.add("@System.out.println(\"--\" + yytext() + \"--\" + #symbolName(symbol.sym) + \"--\");");
    add(
        out.signature("public debug_" + method.name() + "()", "Shows and returns the next symbol.")
            .returns(Scope.verbatim("java_cup.runtime.Symbol")),
        thrown(),
        code.add("return symbol;"));
  }

  private void addMain() {
    String name = facade.method().name();
    boolean shows = facade.has(Switch.DEBUG) && !facade.method().type().equals("void");
    String call =
        facade.has(Switch.CUP_DEBUG)
            ? "scanner.debug_$L();"
            : shows ? "@System.out.println(scanner.$L());" : "scanner.$L();";
    boolean generic = !facade.heading().typeParameters().isEmpty();
    Code code =
        Code.of(
            """
            int first = args.length > 1 && args[0].equals("--encoding") ? 2 : 0;
            if (first == args.length) {
              @System.out.println("usage: java " + $S + " [--encoding CHARSET] FILE...");
            }
            for (int i = first; i < args.length; i++) {
              try (@InputStream bytes = new java.io.FileInputStream(args[i])) {
                @Reader in = new java.io.InputStreamReader(bytes, first > 0 ? args[1] : "UTF-8");
                $L scanner = new $L(in);
                while (!scanner.zzAtEOF) {
                  $C
                }
              } catch (@Exception failure) {
                @System.out.println("cannot scan " + args[i] + ": " + failure);
              }
            }
            """,
            out.name(),
            out.name(),
            out.name() + (generic ? "<>" : ""),
            Code.of(call, name));
    method("public static void main(@String[] args)", List.of(), "Scans the named files.", code);
  }
}

package dev.munch.emit.jflex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Scope;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.spec.JavaCode;
import java.util.List;

/** Writes what {@code %standalone}, {@code %debug} and {@code %cupdebug} ask for. */
final class MainMethod {
  /** Keeps the text of an action within what one string constant can hold. */
  private static final int LONGEST_TRACE = 10_000;

  private final Parts parts;
  private final ClassBuilder out;

  MainMethod(Parts parts) {
    this.parts = parts;
    this.out = parts.out();
  }

  static boolean isWanted(JFlexFacade facade) {
    return facade.has(Switch.STANDALONE)
        || facade.has(Switch.DEBUG)
        || facade.has(Switch.CUP_DEBUG);
  }

  /** Adds the statement that shows an action before it runs, if the spec has {@code %debug}. */
  static void trace(Parts parts, Code code, JavaCode action) {
    if (parts.has(Switch.DEBUG)) {
      String text = action.text().substring(0, Math.min(action.text().length(), LONGEST_TRACE));
      code.add("#trace($L, $S);", action.span().line(), text.strip());
    }
  }

  void addMembers() {
    if (parts.has(Switch.DEBUG)) {
      addTrace();
    }
    if (parts.has(Switch.CUP_DEBUG)) {
      addCupTrace();
    }
    if (isWanted(parts.facade())) {
      addMain();
    }
  }

  private void addTrace() {
    Code code = out.code("@StringBuilder text = new @StringBuilder();");
    code.addIf(parts.has(Switch.LINE), "text.append(\"line: \").append(yyline + 1).append(' ');");
    code.addIf(
        parts.has(Switch.COLUMN), "text.append(\"col: \").append(yycolumn + 1).append(' ');");
    code.addIf(parts.has(Switch.CHAR), "text.append(\"char: \").append(yychar).append(' ');");
    code.add(
        """
        text.append(zzAtEOF ? "match: <<EOF>>" : "match: --");
        for (int c : yytext().codePoints().toArray()) {
          @String format = c >= ' ' && c < 127 ? "%c" : c > 0xFFFF ? "\\\\U%06X" : "\\\\u%04X";
          text.append(@String.format(format, c));
        }
        @System.out.println(text.append(zzAtEOF ? "" : "--"));
        @System.out.println("action [" + line + "] { " + action + " }");
        """);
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
        parts.facade().cupSymbols());
    JFlexFacade.Method method = parts.facade().method();
    Code code = out.code("java_cup.runtime.Symbol symbol = $L();", method.name());
    code.addIf(parts.has(Switch.LINE), "@System.out.print(\"line:\" + (yyline + 1) + \" \");");
    code.addIf(parts.has(Switch.COLUMN), "@System.out.print(\"col:\" + (yycolumn + 1) + \" \");");
    code.addIf(parts.has(Switch.CHAR), "@System.out.print(\"char:\" + yychar + \" \");");
    code.add("@System.out.println(\"--\" + yytext() + \"--\" + #symbolName(symbol.sym) + \"--\");");
    parts.add(
        out.signature("public debug_" + method.name() + "()", "Shows and returns the next symbol.")
            .returns(Scope.verbatim("java_cup.runtime.Symbol")),
        parts.thrown(),
        code.add("return symbol;"));
  }

  private void addMain() {
    String name = parts.facade().method().name();
    boolean shows = parts.has(Switch.DEBUG) && !parts.facade().method().type().equals("void");
    String call =
        parts.has(Switch.CUP_DEBUG)
            ? "scanner.debug_$L();"
            : shows ? "@System.out.println(scanner.$L());" : "scanner.$L();";
    boolean generic = !parts.facade().heading().typeParameters().isEmpty();
    Code code =
        out.code(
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
            """,
            out.name(),
            out.name(),
            out.name() + (generic ? "<>" : ""));
    code.add(call, name);
    code.add(
        """
            }
          } catch (@Exception failure) {
            @System.out.println("cannot scan " + args[i] + ": " + failure);
          }
        }
        """);
    parts.method(
        "public static void main(@String[] args)", List.of(), "Scans the named files.", code);
  }
}

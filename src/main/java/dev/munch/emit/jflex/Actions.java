package dev.munch.emit.jflex;

import com.palantir.javapoet.MethodSpec;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Scope;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Writes the scanning method, a switch on the tag of each match.
 *
 * <p>An action may {@code return}, {@code break} or {@code continue}, so it cannot be a method of
 * its own. But HotSpot never compiles a method of more than 8,000 bytes. So a long switch is cut
 * into methods that return what the scanning method does, and set a flag if no action returned.
 */
final class Actions {
  /** The estimated bytes of bytecode for one method, with room for a wrong estimate. */
  private static final int BUDGET = 6000;

  private static final int BYTES_PER_CASE = 12;
  private static final int BYTES_PER_TOKEN = 2;
  private static final int BYTES_PER_TRACE = 12;

  private final Parts parts;
  private final ClassBuilder out;
  private final Counters counters;
  private final JFlexFacade.Method method;
  private final List<Rule> rules;
  private final int firstTag;

  Actions(Parts parts, Counters counters) {
    this.parts = parts;
    this.out = parts.out();
    this.counters = counters;
    this.method = parts.facade().method();
    this.rules = parts.tags().actions();
    this.firstTag = parts.tags().firstAction();
  }

  void addMembers() {
    List<Integer> cuts = cuts();
    Code code = out.code("while (true) {");
    if (cuts.size() == 2) {
      code.add("switch (#nextTag()) {");
      addCases(code, 0, rules.size());
      addBuiltIn(code);
      code.add("}");
    } else {
      code.add("int #tag = #nextTag();\nif (#tag < $L) {\nswitch (#tag) {", firstTag);
      addBuiltIn(code);
      code.add("}\n} else {");
      addCalls(code, cuts);
    }
    boolean parserCalls = parts.has(Switch.CUP) || parts.has(Switch.CUP2);
    String doc = "Runs the actions of the longest matches, until one of them returns.";
    parts.add(
        signature(parserCalls ? "public" : parts.visibility(), method.name() + "()", doc),
        parts.thrown(),
        code.add("}"));
    for (int part = 0; cuts.size() > 2 && part + 1 < cuts.size(); part++) {
      addPart(part, cuts.get(part), cuts.get(part + 1));
    }
  }

  /** The spec's type may hold anything, so it is put in after the template has been read. */
  private MethodSpec.Builder signature(String visibility, String rest, String doc) {
    return out.signature(visibility + " int " + rest, doc).returns(Scope.verbatim(method.type()));
  }

  private boolean isVoid() {
    return method.type().equals("void");
  }

  /** Returns the index of each method's first action, and last the number of actions. */
  private List<Integer> cuts() {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    long bytes = 0;
    for (int index = 0; index < rules.size(); index++) {
      long size =
          BYTES_PER_CASE
              + (long) BYTES_PER_TOKEN * UsersJava.tokens(code(index).text()).size()
              + (parts.has(Switch.DEBUG) ? BYTES_PER_TRACE : 0);
      if (bytes > 0 && bytes + size > BUDGET) {
        cuts.add(index);
        bytes = 0;
      }
      bytes += size;
    }
    cuts.add(rules.size());
    return cuts;
  }

  private JavaCode code(int index) {
    return Objects.requireNonNull(rules.get(index).action().code());
  }

  private void addCases(Code code, int from, int to) {
    for (int index = from; index < to; index++) {
      code.add("case $L:$>", firstTag + index);
      counters.beforeAction(code, firstTag + index);
      MainMethod.trace(parts, code, code(index));
      addBlock(code, code(index));
      code.add("break;$<");
    }
  }

  /** Java takes what follows an {@code if} for reachable, however the user's code ends. */
  private void addBlock(Code code, JavaCode java) {
    if (!java.text().isBlank()) {
      code.add("if (true) {\n$L\n}", parts.file().marker(java));
    }
  }

  private void addBuiltIn(Code code) {
    JFlexFacade.Ending ending = parts.facade().ending();
    code.add("case $L:$>", Stepping.plainEnd(parts));
    if (ending.value() != null) {
      addBlock(code, ending.value());
      code.add("break;$<");
    } else if (isVoid()) {
      code.add("return;$<");
    } else {
      code.add("return $L;$<", ending.defaultValue());
    }
    code.add("default:$>");
    if (parts.has(Switch.STANDALONE)) {
      counters.beforeAction(code, parts.tags().noMatch());
      code.add("@System.out.print(yytext());$<");
    } else {
      code.add("throw new $L(#unmatched());$<", parts.scanError());
    }
  }

  private void addCalls(Code code, List<Integer> cuts) {
    out.field("private boolean #goOn", "Whether the last action ended without a return.");
    if (!isVoid()) {
      code.add("$L #result;", method.type());
    }
    int last = cuts.size() - 2;
    for (int part = 0; part <= last; part++) {
      if (part < last) {
        code.add((part == 0 ? "" : "} else ") + "if (#tag < $L) {", firstTag + cuts.get(part + 1));
      } else {
        code.add("} else {");
      }
      code.add((isVoid() ? "" : "#result = ") + "#actions" + part + "(#tag);");
    }
    code.add("}\nif (!#goOn) {").add(isVoid() ? "return;" : "return #result;");
    code.add("}\n#goOn = false;\n}");
  }

  private void addPart(int part, int from, int to) {
    Code code = out.code("do {\nswitch (#tag) {");
    addCases(code, from, to);
    code.add("default:$>").add("throw new @AssertionError(#tag);$<");
    code.add("}\n} while (false);\n#goOn = true;");
    code.addIf(!isVoid(), "return $L;", anyValue());
    parts.add(signature("private", "#actions" + part + "(int #tag)", ""), parts.thrown(), code);
  }

  private String anyValue() {
    return switch (method.type()) {
      case "boolean" -> "false";
      case "byte", "short", "char", "int", "long", "float", "double" -> "0";
      default -> "null";
    };
  }
}

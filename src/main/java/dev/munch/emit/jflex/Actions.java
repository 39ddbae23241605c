package dev.munch.emit.jflex;

import com.palantir.javapoet.MethodSpec;
import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Scope;
import dev.munch.emit.java.Section;
import dev.munch.emit.java.SourceFile;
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
final class Actions extends JFlexPart {
  /** The estimated bytes of bytecode for one method, with room for a wrong estimate. */
  private static final int BUDGET = 6000;

  private static final int BYTES_PER_CASE = 12;
  private static final int BYTES_PER_TOKEN = 2;
  private static final int BYTES_PER_TRACE = 12;

  /** Keeps the text of a traced action within what one string constant can hold. */
  private static final int LONGEST_TRACE = 10_000;

  private final Counters counters;
  private final JFlexFacade.Method method = facade.method();
  private final boolean isVoid = method.type().equals("void");
  private final List<Rule> rules = tables.tags().actions();
  private final int firstTag = tables.tags().firstAction();

  Actions(EmitContext context, Counters counters) {
    super(context, Section.ACTIONS);
    this.counters = counters;
  }

  @Override
  protected void addMembers() {
    List<Integer> cuts = cuts();
    boolean parserCalls = facade.has(Switch.CUP) || facade.has(Switch.CUP2);
    String doc = "Runs the actions of the longest matches, until one of them returns.";
    add(
        signature(parserCalls ? "public" : api, method.name() + "()", doc),
        thrown(),
        Code.of(
            "while (true) {\n$C\n}",
            cuts.size() == 2
                ? Code.of("switch (#nextTag()) {\n$C\n$C\n}", cases(0, rules.size()), builtIn())
                : calls(cuts)));
    for (int part = 0; cuts.size() > 2 && part + 1 < cuts.size(); part++) {
      addPart(part, cuts.get(part), cuts.get(part + 1));
    }
  }

  /** The spec's type may hold anything, so it is put in after the template has been read. */
  private MethodSpec.Builder signature(String visibility, String rest, String doc) {
    return out.signature(visibility + " int " + rest, doc).returns(Scope.verbatim(method.type()));
  }

  /** Returns the index of each method's first action, and last the number of actions. */
  private List<Integer> cuts() {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    long bytes = 0;
    for (int index = 0; index < rules.size(); index++) {
      long size =
          BYTES_PER_CASE
              + (long) BYTES_PER_TOKEN * java.tokens(code(index)).size()
              + (facade.has(Switch.DEBUG) ? BYTES_PER_TRACE : 0);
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

  private Code cases(int from, int to) {
    Code cases = new Code();
    for (int index = from; index < to; index++) {
      JavaCode action = code(index);
      String text = action.text();
      String shown = text.substring(0, Math.min(text.length(), LONGEST_TRACE)).strip();
      cases.add(
          "case $L:$> // $L\n$C\n$C\n$C\nbreak;$<",
          firstTag + index,
          SourceFile.describe(rules.get(index).span().text(), rules.get(index).span()),
          counters.beforeAction(firstTag + index),
          with(Switch.DEBUG, "#trace($L, $S);", action.span().line(), shown),
          block(action));
    }
    return cases;
  }

  /** Java takes what follows an {@code if} for reachable, however the user's code ends. */
  private Code block(JavaCode code) {
    return code.text().isBlank() ? new Code() : Code.of("if (true) {\n$L\n}", file.marker(code));
  }

  private Code builtIn() {
    JFlexFacade.Ending ending = facade.ending();
    Code atEnd =
        ending.value() != null
            ? block(ending.value()).add("break;")
            : isVoid ? Code.of("return;") : Code.of("return $L;", ending.defaultValue());
    Code unmatched =
        facade.has(Switch.STANDALONE)
            ? Code.of(
                "$C\n@System.out.print(yytext());", counters.beforeAction(tables.tags().noMatch()))
            : Code.of("throw new $L(#unmatched());", scanError());
    return Code.of(
        "case $L:$>\n$C$<\ndefault:$>\n$C$<", NextMatch.plainEnd(tables.tags()), atEnd, unmatched);
  }

  private Code calls(List<Integer> cuts) {
    out.field("private boolean #goOn", "Whether the last action ended without a return.");
    out.locals("tag", "result");
    List<Code> calls = new ArrayList<>();
    for (int part = 0; part + 1 < cuts.size(); part++) {
      String call = (isVoid ? "" : "#result = ") + "#actions" + part + "(#tag);";
      calls.add(
          part + 2 < cuts.size()
              ? Code.of("if (#tag < $L) {\n$C\n}", firstTag + cuts.get(part + 1), call)
              : Code.of("{\n$C\n}", call));
    }
    return Code.of(
        """
        int #tag = #nextTag();
        if (#tag < $L) {
          switch (#tag) {
            $C
          }
        } else {
          $C
          $C
          if (!#goOn) {
            $C
          }
          #goOn = false;
        }
        """,
        firstTag,
        builtIn(),
        isVoid ? "" : Code.of("$L #result;", method.type()),
        Code.chain(calls),
        isVoid ? "return;" : "return #result;");
  }

  private void addPart(int part, int from, int to) {
    add(
        signature("private", "#actions" + part + "(int #tag)", ""),
        thrown(),
        Code.of(
            """
            do {
              switch (#tag) {
                $C
                default:$>
                throw new @AssertionError(#tag);$<
              }
            } while (false);
            #goOn = true;
            $C
            """,
            cases(from, to),
            switch (method.type()) {
              case "void" -> "";
              case "boolean" -> "return false;";
              case "byte", "short", "char", "int", "long", "float", "double" -> "return 0;";
              default -> "return null;";
            }));
  }
}

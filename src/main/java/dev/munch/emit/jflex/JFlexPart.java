package dev.munch.emit.jflex;

import com.palantir.javapoet.MethodSpec;
import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Scope;
import dev.munch.emit.java.Section;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.JavaCode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * A part of a JFlex scanner's class. Members with one of JFlex's names are added through here, so
 * that each gives way to one that the spec declares itself.
 */
abstract class JFlexPart extends Part {
  static final String IO_EXCEPTION = "java.io.IOException";

  final JFlexFacade facade = (JFlexFacade) spec.facade();

  /** The modifier of the documented API. */
  final String api = facade.has(Switch.API_PRIVATE) ? "private" : "public";

  final String charCountType = facade.version().isBefore(JFlexVersion.V1_8) ? "int" : "long";

  final boolean jlex = facade.version() == JFlexVersion.JLEX;

  /** JFlex numbers its lexical states 0, 2, 4, and JLex 0, 1, 2. */
  final int stateStep = jlex ? 1 : 2;

  /** The expression for the index of the lexical state. */
  final String modeIndex = jlex ? "zzLexicalState" : "(zzLexicalState >> 1)";

  JFlexPart(EmitContext context, Section section) {
    super(context, section);
  }

  final void field(String declaration, String doc, Object... args) {
    String head = declaration.split(" = ", -1)[0];
    if (!java.declaresField(head.substring(head.lastIndexOf(' ') + 1))) {
      out.field(declaration, doc, args);
    }
  }

  final void method(String signature, String doc, String body, Object... args) {
    method(signature, List.of(), doc, Code.of(body, args));
  }

  /** Adds a method that may throw the given types, which are written as the spec has them. */
  final void method(String signature, List<String> thrown, String doc, Code body) {
    if (!declares(signature)) {
      add(out.signature(signature, doc), thrown, body);
    }
  }

  final void add(MethodSpec.Builder method, List<String> thrown, Code body) {
    for (String type : new LinkedHashSet<>(thrown)) {
      method.addException(Scope.verbatim(type));
    }
    out.method(method, body);
  }

  /** Returns the user's Java, for a method's body. */
  final Code copy(List<JavaCode> blocks) {
    Code code = new Code();
    for (JavaCode block : blocks) {
      if (!block.text().isBlank()) {
        code.add("$L", file.marker(block));
      }
    }
    return code;
  }

  /** Returns a fragment that only one directive needs, or else none. */
  final Code with(Switch directive, String template, Object... args) {
    return facade.has(directive) ? Code.of(template, args) : new Code();
  }

  /** Returns the type that is thrown for unmatched input and for misuse. */
  final String scanError() {
    return facade.scanError() == null ? "java.lang.Error" : facade.scanError();
  }

  /** Returns what a method that throws {@link #scanError} must declare. */
  final List<String> scanErrors() {
    return facade.scanError() == null ? List.of() : List.of(facade.scanError());
  }

  /** Returns what the scanning method declares. */
  final List<String> thrown() {
    List<String> thrown = new ArrayList<>(List.of(IO_EXCEPTION));
    thrown.addAll(facade.method().thrown());
    thrown.addAll(scanErrors());
    return thrown;
  }
}

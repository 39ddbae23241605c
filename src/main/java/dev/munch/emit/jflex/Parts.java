package dev.munch.emit.jflex;

import com.palantir.javapoet.MethodSpec;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Scope;
import dev.munch.emit.java.SourceFile;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Spec;
import dev.munch.table.ActionTags;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * What all parts of a JFlex scanner's class are built from. Members with one of JFlex's names are
 * added here, so that each gives way to one that the spec declares itself.
 */
record Parts(
    Spec spec,
    JFlexFacade facade,
    UsersJava users,
    ActionTags tags,
    ClassBuilder out,
    SourceFile file,
    ScanLoop loop) {

  static final String IO_EXCEPTION = "java.io.IOException";

  boolean has(Switch wanted) {
    return facade.has(wanted);
  }

  /** Returns the modifier of the documented API. */
  String visibility() {
    return has(Switch.API_PRIVATE) ? "private" : "public";
  }

  void field(String declaration, String doc, Object... args) {
    String head = declaration.split(" = ", -1)[0];
    if (!users.declaresField(head.substring(head.lastIndexOf(' ') + 1))) {
      out.field(declaration, doc, args);
    }
  }

  void method(String signature, String doc, String body, Object... args) {
    method(signature, List.of(), doc, out.code(body, args));
  }

  /** Adds a method that may throw the given types, which are written as the spec has them. */
  void method(String signature, List<String> thrown, String doc, Code body) {
    if (!users.declaresMethod(signature)) {
      add(out.signature(signature, doc), thrown, body);
    }
  }

  void add(MethodSpec.Builder method, List<String> thrown, Code body) {
    for (String type : new LinkedHashSet<>(thrown)) {
      method.addException(Scope.verbatim(type));
    }
    out.type().addMethod(method.addCode(body.build()).build());
  }

  /** Adds the user's Java to a method's body. */
  Code copy(List<JavaCode> blocks, Code code) {
    for (JavaCode block : blocks) {
      code.addIf(!block.text().isBlank(), "$L", file.marker(block));
    }
    return code;
  }

  /** Returns the type that is thrown for unmatched input and for misuse. */
  String scanError() {
    return facade.scanError() == null ? "java.lang.Error" : facade.scanError();
  }

  /** Returns what a method that throws {@link #scanError} must declare. */
  List<String> scanErrors() {
    return facade.scanError() == null ? List.of() : List.of(facade.scanError());
  }

  /** Returns what the scanning method declares. */
  List<String> thrown() {
    List<String> thrown = new ArrayList<>(List.of(IO_EXCEPTION));
    thrown.addAll(facade.method().thrown());
    thrown.addAll(scanErrors());
    return thrown;
  }
}

package dev.munch.emit.jflex;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.munch.emit.EmitContext;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Scope;
import dev.munch.emit.java.Section;
import dev.munch.plan.Feature;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.JavaText;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes what stands before the class's body, and its constructors. */
final class Heading extends JFlexPart {
  Heading(EmitContext context) {
    super(context, Section.TOKENS);
  }

  @Override
  protected void addMembers() {
    file.beforeClass(
        "// In this file: the API with the actions; then the private sections, from matches to tokens, the");
    file.beforeClass(
        "// scan loop, the window on the input, lines and columns, and the spec's members; last the DFA.");
    if (!facade.preamble().text().isBlank()) {
      file.beforeClass(file.marker(facade.preamble()));
    }
    if (facade.has(Switch.CUP2)) {
      file.beforeClass("import edu.tum.cup2.grammar.*;");
      file.beforeClass("import edu.tum.cup2.scanner.*;");
    }
    // Our own code needs no such annotation, but a switch in the user's may count on JFlex's.
    if (java.mentions("switch")
        && !facade.has(Switch.NO_SUPPRESS_WARNINGS)
        && !JavaText.words(facade.preamble().text()).contains("SuppressWarnings")) {
      file.beforeClass("@java.lang.SuppressWarnings(\"fallthrough\")");
    }
    TypeSpec.Builder type = out.type();
    for (Switch modifier : List.of(Switch.PUBLIC, Switch.ABSTRACT, Switch.FINAL)) {
      if (facade.has(modifier)) {
        type.addModifiers(Modifier.valueOf(modifier.name()));
      }
    }
    JFlexFacade.Heading heading = facade.heading();
    if (!heading.typeParameters().isEmpty()) {
      type.addTypeVariable(TypeVariableName.get(heading.typeParameters()));
    }
    if (heading.superclass() != null) {
      type.superclass(Scope.verbatim(heading.superclass()));
    }
    heading.interfaces().forEach(name -> type.addSuperinterface(Scope.verbatim(name)));
    addConstructors();
  }

  private void addConstructors() {
    JFlexFacade.Constructor given = facade.constructor();
    String doc = "Makes a scanner that reads from {@code in}.";
    Code start = Code.of("this.zzReader = in;");
    if (jlex && given.parameters().isEmpty()) {
      // A JLex spec's own constructors may call this one.
      method("private " + out.name() + "()", given.thrown(), "", copy(given.code()));
      addConstructor("@Reader", List.of(), doc, Code.of("this();").add(start));
    } else {
      addConstructor("@Reader", given.parameters(), doc, copy(given.code()).add(start));
    }
    if (!given.parameters().isEmpty() && has(Feature.MAIN_METHOD)) {
      addConstructor("@Reader", List.of(), doc, start);
    }
    if (facade.has(Switch.INPUT_STREAM)) {
      StringBuilder rest = new StringBuilder();
      given.parameters().forEach(parameter -> rest.append(", ").append(parameter.name()));
      boolean utf8 = !facade.version().isBefore(JFlexVersion.V1_5);
      addConstructor(
          "@InputStream",
          given.parameters(),
          "Makes a scanner that decodes {@code in} "
              + (utf8 ? "as UTF-8." : "in the default charset."),
          Code.of(
              "this(new java.io.InputStreamReader(in$L)$L);",
              utf8 ? ", java.nio.charset.StandardCharsets.UTF_8" : "",
              rest));
    }
  }

  private void addConstructor(
      String input, List<JFlexFacade.Parameter> rest, String doc, Code body) {
    String head = (facade.has(Switch.PUBLIC) ? "public " : "") + out.name() + "(" + input + " in";
    MethodSpec.Builder constructor = out.signature(head + ")", doc);
    StringBuilder signature = new StringBuilder(head);
    for (JFlexFacade.Parameter parameter : rest) {
      constructor.addParameter(Scope.verbatim(parameter.type()), parameter.name());
      signature.append(", ").append(parameter.type()).append(' ').append(parameter.name());
    }
    if (!declares(signature + ")")) {
      add(constructor, facade.constructor().thrown(), body);
    }
  }
}

package dev.munch.emit.parser;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.munch.emit.java.ClassBuilder;
import javax.lang.model.element.Modifier;

/** The {@code java_cup.runtime.Scanner} of a spec with {@code %cup}. */
final class CupAdapter {
  private static final String RUNTIME = "java_cup.runtime";
  private static final ClassName FACTORY = ClassName.get(RUNTIME, "ComplexSymbolFactory");
  private static final ClassName LOCATION = FACTORY.nestedClass("Location");
  private static final ClassName SYMBOL = FACTORY.nestedClass("ComplexSymbol");

  private CupAdapter() {}

  /** {@code argument} names the class of terminals, or is "" for CUP's default. */
  static ClassBuilder of(AdapterParts parts, String argument) {
    ClassName terminals = parts.resolve(argument.isEmpty() ? "sym" : argument);
    ClassBuilder adapter =
        parts.wrapper(
            "ForCup", "Hands each token to a CUP parser as the terminal of the same name.");
    adapter
        .type()
        .addSuperinterface(ClassName.get(RUNTIME, "Scanner"))
        // CUP's own "error" would not do: an error production shifts it without any report.
        .addField(
            FieldSpec.builder(int.class, "ERROR", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(
                    "The number of an ERROR token. It is no terminal, so the parser reports it.\n")
                .initializer("-1")
                .build())
        .addMethod(nextToken(parts))
        .addMethod(value(parts))
        .addMethod(
            parts.numberOf(
                parts.vocabulary().kinds().stream()
                    .filter(kind -> !parts.facade().kinds().hidden().contains(kind))
                    .toList(),
                kind -> CodeBlock.of("$T.$L", terminals, kind),
                CodeBlock.of("$T.EOF", terminals),
                CodeBlock.of("ERROR")))
        .addMethod(AdapterParts.clamped());
    return adapter;
  }

  private static MethodSpec nextToken(AdapterParts parts) {
    return MethodSpec.methodBuilder("next_token")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(SYMBOL)
        .addStatement("$T kind = scanner.next()", parts.kind())
        .addCode(
            parts.hasHidden() ? "while (kind.isHidden()) {\n  kind = scanner.next();\n}\n" : "")
        .addStatement("$T token = scanner.$L()", parts.token(), parts.added().nameOf("token"))
        .addStatement(
            "$1T left = new $1T(token.line(), token.column(), clamped(token.start()))", LOCATION)
        .addStatement(
            "$1T right = new $1T(token.endLine(), token.endColumn(), clamped(token.end()))",
            LOCATION)
        .addStatement(
            "return new $T(\nkind.name(), numberOf(kind), left, right, value(kind, token.text()))",
            SYMBOL)
        .build();
  }

  private static MethodSpec value(AdapterParts parts) {
    return MethodSpec.methodBuilder("value")
        .addJavadoc(
            parts.hasValues()
                ? "Returns a token's value: the one that its action set, or else its text.\n"
                : "Returns a token's value: its text. Override it for terminals of other types.\n")
        .addModifiers(Modifier.PROTECTED)
        .returns(Object.class)
        .addParameter(parts.kind(), "kind")
        .addParameter(String.class, "text")
        .addCode(
            parts.hasValues()
                ? "Object value = scanner.value();\nreturn value != null ? value : text;\n"
                : "return text;\n")
        .build();
  }
}

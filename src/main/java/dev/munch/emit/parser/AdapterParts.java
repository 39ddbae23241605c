package dev.munch.emit.parser;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Scope;
import dev.munch.emit.lex.AddedMembers;
import dev.munch.spec.LexFacade;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** What the two adapters share: they wrap a scanner, and give each of its kinds a number. */
record AdapterParts(
    ClassName scanner, Vocabulary vocabulary, AddedMembers added, LexFacade facade) {
  ClassName kind() {
    return scanner.nestedClass("Kind");
  }

  boolean hasValues() {
    return facade.options().valueType() != null;
  }

  boolean hasHidden() {
    return !facade.kinds().hidden().isEmpty();
  }

  ClassName token() {
    return scanner.nestedClass("Token");
  }

  /** Starts the class that is named as the scanner, with a suffix. */
  ClassBuilder wrapper(String suffix, String doc) {
    Scope scope = new Scope(Set.of(), Map.of(), "", type -> false);
    ClassBuilder wrapper =
        new ClassBuilder(
            scope,
            (facade.options().packagePrivate() ? "" : "public ") + scanner.simpleName() + suffix,
            doc);
    wrapper
        .type()
        .addField(
            FieldSpec.builder(scanner, "scanner", Modifier.PROTECTED, Modifier.FINAL)
                .addJavadoc("Where the tokens come from.\n")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("Takes its tokens from {@code scanner}.\n")
                .addModifiers(Modifier.PUBLIC)
                .addParameter(scanner, "scanner")
                .addStatement("this.scanner = scanner")
                .build());
    return wrapper;
  }

  /** Returns {@code numberOf(kind)}. Kinds other than those given count as errors. */
  MethodSpec numberOf(
      List<String> kinds, Function<String, CodeBlock> number, CodeBlock end, CodeBlock error) {
    CodeBlock.Builder body = CodeBlock.builder().beginControlFlow("switch (kind)");
    for (String kind : kinds) {
      body.addStatement("case $L: return $L", kind, number.apply(kind));
    }
    body.addStatement("case EOF: return $L", end).addStatement("default: return $L", error);
    return MethodSpec.methodBuilder("numberOf")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(int.class)
        .addParameter(kind(), "kind")
        .addCode(body.endControlFlow().build())
        .build();
  }

  /** Both parser generators keep offsets in an int. */
  static MethodSpec clamped() {
    return MethodSpec.methodBuilder("clamped")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(int.class)
        .addParameter(long.class, "value")
        .addStatement("return (int) $T.min(value, $T.MAX_VALUE)", Math.class, Integer.class)
        .build();
  }

  /**
   * Reads a class's name as a Java programmer would. The package ends before the first capital, or
   * before the last name, since CUP's class is {@code sym}. With none, it is the scanner's.
   */
  ClassName resolve(String name) {
    List<String> names = Arrays.asList(name.split("[.]", -1));
    int top = 0;
    while (top < names.size() - 1 && !Character.isUpperCase(names.get(top).codePointAt(0))) {
      top++;
    }
    return ClassName.get(
        top == 0 ? scanner.packageName() : String.join(".", names.subList(0, top)),
        names.get(top),
        names.subList(top + 1, names.size()).toArray(new String[0]));
  }
}

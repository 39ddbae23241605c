package dev.munch.emit.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * Modifiers, a type and a name, read from a template such as {@code private int[] #stack}. Type
 * arguments are written without blanks. A constructor has no type, and gets {@code void}.
 */
record Declaration(List<Modifier> modifiers, TypeName type, String name) {
  private static final Map<String, Modifier> MODIFIERS =
      Map.of(
          "public", Modifier.PUBLIC,
          "protected", Modifier.PROTECTED,
          "private", Modifier.PRIVATE,
          "static", Modifier.STATIC,
          "final", Modifier.FINAL);

  static Declaration of(String template, Scope scope) {
    String[] words = template.strip().split(" ", -1);
    List<Modifier> modifiers = new ArrayList<>();
    TypeName type = TypeName.VOID;
    for (int i = 0; i < words.length - 1; i++) {
      Modifier modifier = MODIFIERS.get(words[i]);
      if (modifier != null) {
        modifiers.add(modifier);
      } else {
        type = type(words[i], scope);
      }
    }
    String name = words[words.length - 1];
    return new Declaration(
        modifiers, type, name.startsWith("#") ? scope.declare(name.substring(1)) : name);
  }

  static TypeName type(String word, Scope scope) {
    if (word.endsWith("[]")) {
      return ArrayTypeName.of(type(word.substring(0, word.length() - 2), scope));
    }
    int open = word.indexOf('<');
    if (open >= 0 && word.startsWith("@")) {
      List<TypeName> arguments = new ArrayList<>();
      for (String argument : word.substring(open + 1, word.length() - 1).split(",", -1)) {
        arguments.add(type(argument, scope));
      }
      TypeName raw = type(word.substring(0, open), scope);
      return raw instanceof ClassName named
          ? ParameterizedTypeName.get(named, arguments.toArray(TypeName[]::new))
          : Scope.verbatim(
              raw
                  + "<"
                  + String.join(", ", arguments.stream().map(String::valueOf).toList())
                  + ">");
    }
    return switch (word.charAt(0)) {
      case '@' -> scope.jdkType(word.substring(1));
      case '#' -> Scope.verbatim(scope.use(word.substring(1)));
      default -> Scope.verbatim(word);
    };
  }
}

package dev.munch.release;

import static java.lang.reflect.Modifier.ABSTRACT;
import static java.lang.reflect.Modifier.PROTECTED;
import static java.lang.reflect.Modifier.PUBLIC;
import static java.lang.reflect.Modifier.STATIC;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists what a caller can rely on in a class and its nested classes, one fact a line, so that a
 * compatible change only adds lines.
 */
final class Signatures {
  private final IntPredicate visible;
  private final List<String> lines = new ArrayList<>();

  private Signatures(IntPredicate visible) {
    this.visible = visible;
  }

  /** Lists what other packages see. */
  static List<String> exported(Class<?> type) {
    return new Signatures(modifiers -> (modifiers & (PUBLIC | PROTECTED)) != 0).list(type);
  }

  /** Lists what the class's own package sees. */
  static List<String> inPackage(Class<?> type) {
    return new Signatures(modifiers -> !Modifier.isPrivate(modifiers)).list(type);
  }

  private List<String> list(Class<?> type) {
    addType(type);
    return lines.stream().sorted().toList();
  }

  private void addType(Class<?> type) {
    if (!visible.test(type.getModifiers())) {
      return;
    }
    add(type, type.getModifiers(), type.isEnum() ? "enum" : type.isRecord() ? "record" : "class");
    if (!Modifier.isFinal(type.getModifiers())) {
      add(type, 0, "not final");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> add(type, 0, "is a " + parent.getTypeName()));
    for (Field field : type.getDeclaredFields()) {
      addMember(field, field.getGenericType().getTypeName() + " " + field.getName());
    }
    for (Executable constructor : type.getDeclaredConstructors()) {
      addMember(constructor, "new" + parameters(constructor));
    }
    for (Method method : type.getDeclaredMethods()) {
      String result = method.getGenericReturnType().getTypeName();
      addMember(method, result + " " + method.getName() + parameters(method));
    }
    Stream.of(type.getDeclaredClasses()).forEach(this::addType);
  }

  private void addMember(Member member, String signature) {
    if (visible.test(member.getModifiers()) && !member.isSynthetic()) {
      add(member.getDeclaringClass(), member.getModifiers(), signature);
    }
  }

  private void add(Class<?> type, int modifiers, String fact) {
    String kept = Modifier.toString(modifiers & (PUBLIC | PROTECTED | STATIC | ABSTRACT));
    lines.add(type.getName() + ": " + (kept + " " + fact).strip().replace("java.lang.", ""));
  }

  private static String parameters(Executable member) {
    Type[] thrown = member.getGenericExceptionTypes();
    return ("(" + names(member.getGenericParameterTypes()) + ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", "));
  }
}

package dev.munch.read;

import java.util.Optional;
import java.util.Set;

/** Tells why Java would reject a name. */
public final class JavaNames {
  private static final Set<String> KEYWORDS =
      Set.of(
          ("_ abstract assert boolean break byte case catch char class const continue default do"
                  + " double else enum extends false final finally float for goto if implements"
                  + " import instanceof int interface long native new null package private"
                  + " protected public return short static strictfp super switch synchronized this"
                  + " throw throws transient true try void volatile while")
              .split(" "));

  private static final Set<String> NOT_FOR_TYPES =
      Set.of("permits", "record", "sealed", "var", "yield");

  private JavaNames() {}

  /** Returns what is wrong with a class's simple name, if anything. */
  public static Optional<String> faultOfClass(String name) {
    return NOT_FOR_TYPES.contains(name)
        ? Optional.of("`" + name + "` is a reserved word")
        : faultOfIdentifier(name);
  }

  /** Returns what is wrong with identifiers joined by dots, if anything. */
  public static Optional<String> faultOfQualified(String name) {
    for (String part : name.split("\\.", -1)) {
      Optional<String> fault = faultOfIdentifier(part);
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private static Optional<String> faultOfIdentifier(String name) {
    if (name.isEmpty()) {
      return Optional.of("a part of it is empty");
    }
    if (KEYWORDS.contains(name)) {
      return Optional.of("`" + name + "` is a reserved word");
    }
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (!Character.isJavaIdentifierPart(c) || Character.isIdentifierIgnorable(c)) {
        return Optional.of("`" + Character.toString(c) + "` cannot be part of a name");
      }
      if (i == 0 && !Character.isJavaIdentifierStart(c)) {
        return Optional.of("a name cannot start with `" + Character.toString(c) + "`");
      }
    }
    return Optional.empty();
  }
}

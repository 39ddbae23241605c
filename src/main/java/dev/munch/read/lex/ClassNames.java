package dev.munch.read.lex;

import dev.munch.read.JavaNames;
import java.util.Optional;
import java.util.Set;

/** Which names the class of a {@code .lex} spec can have, and which it has by default. */
final class ClassNames {
  private static final Set<String> NESTED =
      Set.of("Kind", "Token", "Mode", "State", "LimitException", "Utf8Reader");

  private ClassNames() {}

  /** Returns what is wrong with a name, if anything. */
  static Optional<String> fault(String name) {
    if (NESTED.contains(name)) {
      return Optional.of("the generated class has a nested type of that name");
    }
    return name.equals("java")
        ? Optional.of("it would hide the package `java`")
        : JavaNames.faultOfClass(name);
  }

  /** Returns {@code MyLangScanner} for {@code dir/my-lang.lex}. Any file gives a legal name. */
  static String ofFile(String file) {
    String base = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    String stem = base.contains(".") ? base.substring(0, base.lastIndexOf('.')) : base;
    StringBuilder name = new StringBuilder();
    boolean startsWord = true;
    for (int i = 0; i < stem.length(); i = stem.offsetByCodePoints(i, 1)) {
      int c = stem.codePointAt(i);
      if (Character.isLetterOrDigit(c)) {
        if (name.isEmpty() && Character.isDigit(c)) {
          name.append('_');
        }
        name.appendCodePoint(startsWord ? Character.toUpperCase(c) : c);
      }
      startsWord = !Character.isLetterOrDigit(c);
    }
    return name.append("Scanner").toString();
  }
}

package dev.munch.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Names the generated class's private members and JDK types so that the user's cannot clash. */
public final class Scope {
  private static final Map<String, String> PACKAGES =
      packages(
          "java.io: CharConversionException IOException InputStream Reader UncheckedIOException",
          "java.nio: Buffer ByteBuffer ByteOrder CharBuffer",
          "java.nio.charset: CharsetDecoder CodingErrorAction StandardCharsets",
          "java.util: ArrayDeque ArrayList Arrays BitSet Collections HashMap Iterator LinkedHashSet",
          "java.util: List Map NoSuchElementException Objects Set");

  private final Set<String> usersWords;
  private final Map<String, String> fixed;
  private final String prefix;
  private final Predicate<ClassName> hidden;
  private final Set<String> used = new TreeSet<>();
  private final Set<String> declared = new HashSet<>();

  /**
   * Makes a scope.
   *
   * @param usersWords the identifiers in the user's Java, which private members keep clear of
   * @param fixed the members whose names the dialect lays down, such as {@code window}
   * @param prefix what all other private members start with, in lower case; may be empty
   * @param hidden the JDK types whose simple name may mean something else
   */
  public Scope(
      Set<String> usersWords,
      Map<String, String> fixed,
      String prefix,
      Predicate<ClassName> hidden) {
    this.usersWords = Set.copyOf(usersWords);
    this.fixed = Map.copyOf(fixed);
    this.prefix = prefix;
    this.hidden = hidden;
  }

  private static Map<String, String> packages(String... lists) {
    Map<String, String> packages = new HashMap<>();
    for (String list : lists) {
      int colon = list.indexOf(':');
      for (String type : list.substring(colon + 2).split(" ", -1)) {
        packages.put(type, list.substring(0, colon));
      }
    }
    return Map.copyOf(packages);
  }

  /** Returns the name of a private member, where it is declared. */
  String declare(String wanted) {
    declared.add(wanted);
    return member(wanted);
  }

  /** Returns the name of a private member, which some part must declare. */
  String use(String wanted) {
    used.add(wanted);
    return member(wanted);
  }

  /** Fails if a template has used a name that no part declared. */
  void checkDeclared() {
    used.removeAll(declared);
    used.removeAll(fixed.keySet());
    if (!used.isEmpty()) {
      throw new IllegalStateException("no part declares " + used);
    }
  }

  private String member(String wanted) {
    String laidDown = fixed.get(wanted);
    if (laidDown != null) {
      return laidDown;
    }
    String name = prefix.isEmpty() ? wanted : prefixed(wanted);
    while (usersWords.contains(name)) {
      name += "_";
    }
    return name;
  }

  private String prefixed(String name) {
    return name.chars().noneMatch(Character::isLowerCase)
        ? prefix.toUpperCase(Locale.ROOT) + "_" + name
        : prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns a JDK type by its simple name. One that is not listed above is in java.lang. */
  public TypeName jdkType(String simpleName) {
    ClassName type = ClassName.get(PACKAGES.getOrDefault(simpleName, "java.lang"), simpleName);
    return hidden.test(type) ? verbatim(type.canonicalName()) : type;
  }

  /** Returns a type that JavaPoet writes as given, and never imports. */
  public static TypeName verbatim(String type) {
    return TypeVariableName.get(type);
  }
}

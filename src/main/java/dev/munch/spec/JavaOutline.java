package dev.munch.spec;

import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * What the Java in a spec declares, mentions, calls and assigns, as far as its tokens show. Munch
 * never parses that Java, and this is all that it knows of it.
 */
public final class JavaOutline {
  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "enum", "interface", "record");

  /** The JDK's methods that write into an array that they are given. */
  private static final Set<String> FILLERS =
      Set.of("arraycopy", "fill", "get", "getChars", "read", "toChars");

  private final String className;
  private final IdentityHashMap<JavaCode, List<Span>> pieces = new IdentityHashMap<>();
  private final List<List<Span>> inOrder = new ArrayList<>();
  private final Set<String> words = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();
  private final Set<String> typeNames = new HashSet<>();
  private final Set<String> fields = new HashSet<>();

  /** Each {@code name} of the scanner's own in use, each {@code name()} and {@code x.name()}. */
  private final Set<String> uses = new HashSet<>();

  private final Map<String, Span> declarations = new LinkedHashMap<>();
  private final Map<String, Span> imports = new LinkedHashMap<>();

  JavaOutline(String className, List<Rule> rules, Facade facade) {
    this.className = className;
    for (JavaCode name : facade.imports()) {
      List<Span> tokens = JavaText.tokens(name);
      imports.putIfAbsent(text(tokens, tokens.size() - 1), name.span());
      typeNames.addAll(JavaText.words(name.text()));
    }
    words.addAll(typeNames);
    for (JavaCode types : facade.interfaces()) {
      words.addAll(JavaText.words(types.text()));
    }
    List<Span> members = new ArrayList<>();
    for (JavaCode block : facade.members()) {
      members.addAll(read(block));
    }
    noteDeclarations(members);
    facade.outsideActions().forEach(this::read);
    for (Rule rule : rules) {
      JavaCode guard = rule.trigger().condition();
      if (guard != null) {
        read(guard);
      }
      if (rule.action().code() != null) {
        read(rule.action().code());
      }
    }
    for (Set<String> names : List.of(words, assigned)) {
      facade
          .synonyms()
          .forEach(
              (synonym, field) -> {
                if (names.contains(synonym)) {
                  names.add(field);
                }
              });
    }
  }

  private List<Span> read(JavaCode code) {
    List<Span> tokens = pieces.get(code);
    if (tokens == null) {
      tokens = JavaText.tokens(code);
      pieces.put(code, tokens);
      inOrder.add(tokens);
      for (int i = 0; i < tokens.size(); i++) {
        noteUse(tokens, i);
      }
    }
    return tokens;
  }

  private void noteUse(List<Span> tokens, int index) {
    String word = text(tokens, index);
    if (!isWord(word)) {
      return;
    }
    words.add(word);
    boolean called = is(tokens, index + 1, "(") || isReference(tokens, index);
    if (isOurs(tokens, index)) {
      uses.add(word);
      uses.add(called ? word + "()" : word);
    }
    if (called && (is(tokens, index - 1, ".") || isReference(tokens, index))) {
      uses.add(text(tokens, index - 2) + "." + word + "()");
    }
    if (declaresType(tokens, index)) {
      typeNames.add(word);
    }
    if (isAssignment(tokens, index + 1)) {
      assigned.add(word);
    }
  }

  /** Tells whether {@code =} or a compound assignment starts at an index. */
  private static boolean isAssignment(List<Span> tokens, int index) {
    int sign = index;
    while (sign < index + 3 && isOneOf(tokens, sign, "+-*/%&|^<>")) {
      sign++;
    }
    boolean compares = sign == index + 1 && isOneOf(tokens, index, "<>");
    return is(tokens, sign, "=") && !compares && !is(tokens, sign + 1, "=");
  }

  /** Looks at the names that stand outside all brackets and initializers. */
  private void noteDeclarations(List<Span> tokens) {
    int depth = 0;
    boolean inInitializer = false;
    for (int i = 0; i < tokens.size(); i++) {
      depth += isOneOf(tokens, i, "({[") ? 1 : isOneOf(tokens, i, ")}]") ? -1 : 0;
      if (depth > 0) {
        continue;
      }
      String token = text(tokens, i);
      if (isOneOf(tokens, i, "=;") || (token.equals(",") && isOneOf(tokens, i + 2, "=;"))) {
        inInitializer = token.equals("=");
      } else if (!inInitializer && isWord(token) && !isOneOf(tokens, i - 1, "@.")) {
        if (declaresType(tokens, i)) {
          declarations.putIfAbsent(token, tokens.get(i));
        } else if (is(tokens, i + 1, "(")) {
          declarations.putIfAbsent(signature(tokens, i), tokens.get(i));
        } else if (isOneOf(tokens, i + 1, "=;,[")) {
          fields.add(token);
        }
      }
    }
  }

  /** Returns a method's name and the simple names of its parameter types: {@code f(int,T[])}. */
  public static String signature(String declaration) {
    Source source = Source.of("", declaration);
    List<Span> tokens = JavaText.tokens(new JavaCode(source.span(0, declaration.length())));
    int name = 0;
    while (!is(tokens, name + 1, "(")) {
      name++;
    }
    return signature(tokens, name);
  }

  private static String signature(List<Span> tokens, int name) {
    List<String> types = new ArrayList<>();
    String type = "";
    String last = "";
    String dimensions = "";
    int depth = 1;
    for (int at = name + 2; at < tokens.size() && depth > 0; at++) {
      depth += isOneOf(tokens, at, "(<") ? 1 : isOneOf(tokens, at, ")>") ? -1 : 0;
      if (depth == 1 && isWord(text(tokens, at))) {
        type = last;
        last = text(tokens, at);
      } else if (depth == 1
          && (is(tokens, at, "[")
              || (is(tokens, at, ".") && is(tokens, at + 2, ".") && is(tokens, at + 1, ".")))) {
        dimensions += "[]";
      } else if (at > name + 2 && (depth == 0 || (depth == 1 && is(tokens, at, ",")))) {
        types.add(type + dimensions);
        dimensions = "";
      }
    }
    return text(tokens, name) + "(" + String.join(",", types) + ")";
  }

  /** Returns the identifiers and keywords. */
  public Set<String> words() {
    return words;
  }

  public boolean mentions(String name) {
    return words.contains(name);
  }

  public boolean assigns(String name) {
    return assigned.contains(name);
  }

  /** Tells whether an array has an element assigned, or is given to a method that fills one. */
  public boolean storesInto(String array) {
    for (List<Span> tokens : mentions(array) ? inOrder : List.<List<Span>>of()) {
      for (int i = 0; i < tokens.size(); i++) {
        if (is(tokens, i, array) && (assignsElement(tokens, i) || isFilled(tokens, i))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean assignsElement(List<Span> tokens, int array) {
    if (!is(tokens, array + 1, "[")) {
      return false;
    }
    int after = array + 2;
    for (int depth = 1; depth > 0 && after < tokens.size(); after++) {
      depth += is(tokens, after, "[") ? 1 : is(tokens, after, "]") ? -1 : 0;
    }
    return isAssignment(tokens, after) || isStep(tokens, after) || isStep(tokens, array - 2);
  }

  private static boolean isStep(List<Span> tokens, int index) {
    return isOneOf(tokens, index, "+-") && is(tokens, index + 1, text(tokens, index));
  }

  private static boolean isFilled(List<Span> tokens, int array) {
    int open = array;
    boolean first = true;
    for (int depth = 1; depth > 0 && --open >= 0 && !is(tokens, open, ";"); ) {
      depth += is(tokens, open, ")") ? 1 : is(tokens, open, "(") ? -1 : 0;
      first &= depth > 1 || !is(tokens, open, ",");
    }
    String method = is(tokens, open, "(") ? text(tokens, open - 1) : "";
    return isOneOf(tokens, array + 1, ",)")
        && FILLERS.contains(method)
        && !(first && method.equals("arraycopy"));
  }

  /** Tells whether a method of the scanner by this name is called or referred to. */
  public boolean calls(String method) {
    return uses.contains(method + "()");
  }

  public boolean callsOn(String variable, String method) {
    return uses.contains(variable + "." + method + "()");
  }

  /** Tells whether a name is used that could be a nested type of the scanner. */
  public boolean usesType(String name) {
    return uses.contains(name);
  }

  /** Returns the names in imports, and those of the types that are declared at any depth. */
  public Set<String> typeNames() {
    return typeNames;
  }

  /** Returns the members' types, such as {@code Node}, and methods, by their {@link #signature}. */
  public Map<String, Span> declarations() {
    return declarations;
  }

  /** Tells whether the members declare a type, or a method given as in {@code keep(int)}. */
  public boolean declares(String signature) {
    return declarations.containsKey(signature);
  }

  /** Tells whether a method is called that the spec neither declares, in any form, nor imports. */
  public boolean needs(String method) {
    for (String signature : declarations.keySet()) {
      if (signature.startsWith(method + "(")) {
        return false;
      }
    }
    return calls(method) && !imports.containsKey(method);
  }

  public boolean declaresField(String name) {
    return fields.contains(name);
  }

  /** Returns the imports by their last names. */
  public Map<String, Span> imports() {
    return imports;
  }

  /** Returns the tokens of a block of members or an action. */
  public List<Span> tokens(JavaCode code) {
    return Objects.requireNonNull(pieces.get(code));
  }

  /** Returns each X in {@code type.X} that may be an enum constant of the scanner's own type. */
  public List<Span> constantsOf(String type) {
    List<Span> constants = new ArrayList<>();
    for (List<Span> tokens : typeNames.contains(type) ? List.<List<Span>>of() : inOrder) {
      for (int i = 0; i + 2 < tokens.size(); i++) {
        if (is(tokens, i, type)
            && isOurs(tokens, i)
            && is(tokens, i + 1, ".")
            && isWord(text(tokens, i + 2))
            && !is(tokens, i + 2, "class")
            && !is(tokens, i + 3, "(")) {
          constants.add(tokens.get(i + 2));
        }
      }
    }
    return constants;
  }

  /** Tells whether a name stands alone, or after {@code this} or the scanner's class. */
  private boolean isOurs(List<Span> tokens, int index) {
    boolean dotted = is(tokens, index - 1, ".");
    if (!dotted && !isReference(tokens, index)) {
      return true;
    }
    int owner = index - (dotted ? 2 : 3);
    return is(tokens, owner, "this") || is(tokens, owner, className);
  }

  private static boolean isReference(List<Span> tokens, int index) {
    return is(tokens, index - 1, ":") && is(tokens, index - 2, ":");
  }

  private static boolean declaresType(List<Span> tokens, int index) {
    return TYPE_KEYWORDS.contains(text(tokens, index - 1));
  }

  private static boolean isWord(String token) {
    return !token.isEmpty() && Character.isJavaIdentifierStart(token.codePointAt(0));
  }

  private static boolean is(List<Span> tokens, int index, String expected) {
    return text(tokens, index).equals(expected);
  }

  private static boolean isOneOf(List<Span> tokens, int index, String signs) {
    String token = text(tokens, index);
    return token.length() == 1 && signs.contains(token);
  }

  /** Returns a token's text, or "" beyond either end. */
  private static String text(List<Span> tokens, int index) {
    return index >= 0 && index < tokens.size() ? JavaText.decoded(tokens.get(index).text()) : "";
  }
}

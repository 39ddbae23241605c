package dev.munch.spec;

import dev.munch.diagnostic.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the Java of a {@code .lex} spec declares and calls, as far as its tokens show. */
public final class JavaOutline {
  /** What a class with modes declares, in the form of {@link #declarations}. */
  public static final List<String> MODE_API =
      List.of("Mode", "mode()", "begin(Mode)", "push(Mode)", "pop()");

  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "enum", "interface", "record");
  private static final Set<String> MODE_CALLS = Set.of("mode", "begin", "push", "pop");

  private final Spec spec;
  private final List<List<Span>> pieces = new ArrayList<>();
  private final Map<String, Span> declarations = new LinkedHashMap<>();
  private final Map<String, Span> imports = new LinkedHashMap<>();

  public JavaOutline(Spec spec, LexFacade facade) {
    this.spec = spec;
    for (JavaCode name : facade.imports()) {
      List<Span> tokens = JavaText.tokens(name);
      imports.putIfAbsent(text(tokens, tokens.size() - 1), name.span());
    }
    for (JavaCode members : facade.members()) {
      List<Span> tokens = JavaText.tokens(members);
      pieces.add(tokens);
      noteDeclarations(tokens);
    }
    for (Rule rule : spec.rules()) {
      JavaCode code = rule.action().code();
      if (code != null) {
        pieces.add(JavaText.tokens(code));
      }
    }
  }

  private void noteDeclarations(List<Span> tokens) {
    int depth = 0;
    boolean inInitializer = false;
    for (int i = 0; i < tokens.size(); i++) {
      String token = text(tokens, i);
      if (token.equals("{") || token.equals("(")) {
        depth++;
      } else if (token.equals("}") || token.equals(")")) {
        depth--;
      } else if (depth == 0 && (token.equals("=") || token.equals(";"))) {
        inInitializer = token.equals("=");
      } else if (depth == 0 && !inInitializer && isWord(token)) {
        String before = text(tokens, i - 1);
        if (declaresType(tokens, i)) {
          declarations.putIfAbsent(token, tokens.get(i));
        } else if (text(tokens, i + 1).equals("(")
            && (isWord(before) || before.equals(">") || before.equals("]"))) {
          declarations.putIfAbsent(signature(tokens, i), tokens.get(i));
        }
      }
    }
  }

  /** Returns a method's name with the last token of each parameter's type. */
  private static String signature(List<Span> tokens, int name) {
    List<String> types = new ArrayList<>();
    int depth = 1;
    for (int at = name + 2; at < tokens.size() && depth > 0; at++) {
      String token = text(tokens, at);
      depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
      if (at > name + 2 && (depth == 0 || (depth == 1 && token.equals(",")))) {
        types.add(text(tokens, at - 2));
      }
    }
    return text(tokens, name) + "(" + String.join(",", types) + ")";
  }

  /** Returns the members' types, such as {@code Node}, and methods, such as {@code keep(int)}. */
  public Map<String, Span> declarations() {
    return declarations;
  }

  /** Returns the imports by their last names. */
  public Map<String, Span> imports() {
    return imports;
  }

  /** Returns the tokens of each block of members and each action. */
  public List<List<Span>> pieces() {
    return pieces;
  }

  /** Tells whether the members declare a method, given as in {@code onReset()}. */
  public boolean declares(String signature) {
    return declarations.containsKey(signature);
  }

  /**
   * Tells whether the class has {@code Mode} and its methods. If the rules need none, it has them
   * only if the Java uses them and has none of its own.
   */
  public boolean hasModes() {
    boolean needed = spec.modes().size() > 1;
    for (Rule rule : spec.rules()) {
      needed |= !rule.action().modeChanges().isEmpty();
    }
    boolean own = imports.containsKey("Mode");
    for (String member : MODE_API) {
      own |= declares(member);
    }
    return needed || (!own && usesModes());
  }

  private boolean usesModes() {
    for (List<Span> tokens : pieces) {
      for (int i = 0; i < tokens.size(); i++) {
        String token = text(tokens, i);
        boolean called = text(tokens, i + 1).equals("(") || isReference(tokens, i);
        if ((token.equals("Mode") || (called && MODE_CALLS.contains(token))) && isOurs(tokens, i)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Tells whether a name stands alone, or after {@code this} or the scanner's class. */
  public boolean isOurs(List<Span> tokens, int index) {
    boolean dotted = text(tokens, index - 1).equals(".");
    if (!dotted && !isReference(tokens, index)) {
      return true;
    }
    String owner = text(tokens, index - (dotted ? 2 : 3));
    return owner.equals("this") || owner.equals(spec.className());
  }

  private static boolean isReference(List<Span> tokens, int index) {
    return text(tokens, index - 1).equals(":") && text(tokens, index - 2).equals(":");
  }

  public static boolean declaresType(List<Span> tokens, int index) {
    return TYPE_KEYWORDS.contains(text(tokens, index - 1));
  }

  public static boolean isWord(String token) {
    return !token.isEmpty() && Character.isJavaIdentifierStart(token.codePointAt(0));
  }

  /** Returns a token's text, or "" beyond either end. */
  public static String text(List<Span> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
  }
}

package dev.munch.read.jflex;

import dev.munch.diagnostic.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/** The tokens of one piece of the user's Java, with the calls and methods that they stand in. */
final class JavaTokens {
  /**
   * A name with a list in parentheses: a call, or the head of a method or constructor.
   *
   * @param name the index of the name's token
   * @param items where each argument or parameter starts, and last one past the closing parenthesis
   */
  record Call(int name, List<Integer> items) {
    int arity() {
      return items.size() - 1;
    }
  }

  private final List<Span> tokens;

  /** For each token, the innermost bracket that is open before it, or -1. */
  private final int[] opening;

  JavaTokens(List<Span> tokens) {
    this.tokens = tokens;
    this.opening = new int[tokens.size()];

    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      opening[i] = open.isEmpty() ? -1 : open.getFirst();
      if (isOneOf(i, "([{")) {
        open.push(i);
      } else if (isOneOf(i, ")]}")) {
        open.poll();
      }
    }
  }

  int size() {
    return tokens.size();
  }

  Span span(int index) {
    return tokens.get(index);
  }

  /** Returns a token's text, or "" beyond either end. */
  String text(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
  }

  boolean is(int index, String expected) {
    return text(index).equals(expected);
  }

  boolean isOneOf(int index, String signs) {
    return text(index).length() == 1 && signs.contains(text(index));
  }

  boolean isName(int index) {
    return SourceVersion.isIdentifier(text(index)) && !SourceVersion.isKeyword(text(index));
  }

  /** Tells whether a name stands alone, or after {@code this}. */
  boolean isUnqualified(int index) {
    return !is(index - 1, ".") || is(index - 2, "this");
  }

  /** Returns the last token of the type that a variable is declared with here, if it is. */
  Optional<String> declaredType(int name) {
    boolean typed =
        isName(name - 1)
            || List.of("int", "long", "float", "double", "]", ">").contains(text(name - 1))
            // A later variable of a declaration.
            || (is(name - 1, ",") && !is(opening[name], "("))
            || (is(name - 1, ",") && is(opening[name] - 1, "for"));
    return typed && isName(name) && isOneOf(name + 1, "=;,):")
        ? Optional.of(text(name - 1))
        : Optional.empty();
  }

  /** Returns the signs of the expression that starts at a token, outside inner brackets. */
  String signsFrom(int start) {
    StringBuilder signs = new StringBuilder();
    for (int i = start; i < tokens.size(); i++) {
      if (opening[i] == opening[start]) {
        if (isOneOf(i, ",;)]}")) {
          break;
        }
        signs.append(Character.isJavaIdentifierPart(text(i).charAt(0)) ? "" : text(i));
      }
    }
    return signs.toString();
  }

  /** Returns the list that follows a token, if one does. */
  Optional<Call> callAt(int name) {
    if (name < 0 || !is(name + 1, "(")) {
      return Optional.empty();
    }
    List<Integer> items = new ArrayList<>(is(name + 2, ")") ? List.of() : List.of(name + 2));
    for (int i = name + 2; i < tokens.size(); i++) {
      if (opening[i] == name + 1 && isOneOf(i, ",)")) {
        items.add(i + 1);
        if (is(i, ")")) {
          return Optional.of(new Call(name, items));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the call whose list directly holds a token. */
  Optional<Call> callAround(int index) {
    return callAt(opening[index] - 1);
  }

  /** Tells whether a list is that of a method or constructor that is being declared. */
  boolean isDeclaration(Call call) {
    int after = call.items().get(call.arity());
    return isName(call.name())
        && !isOneOf(call.name() - 1, ".")
        && !is(call.name() - 1, "new")
        && (is(after, "{") || is(after, "throws"));
  }

  /** Returns the index of the name of the innermost method around a token, or -1. */
  int methodAround(int index) {
    for (int brace = opening[index]; brace >= 0; brace = opening[brace]) {
      int last = brace - 1;
      while (isName(last) || isOneOf(last, ".,") || is(last, "throws")) {
        last--;
      }
      if (is(brace, "{") && is(last, ")") && isName(opening[last] - 1)) {
        return opening[last] - 1;
      }
    }
    return -1;
  }

  /** Tells whether a lambda's arrow stands anywhere. */
  boolean hasArrow() {
    for (int i = 0; i < tokens.size(); i++) {
      if (is(i, "-") && is(i + 1, ">")) {
        return true;
      }
    }
    return false;
  }
}

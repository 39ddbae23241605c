package dev.munch.emit.jflex;

import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the Java in a spec mentions, assigns and declares, judged by its tokens alone. */
final class UsersJava {
  private final Set<String> words = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();
  private final Set<String> selections = new HashSet<>();
  private final Set<String> fields = new HashSet<>();
  private final Set<String> methods = new HashSet<>();

  UsersJava(JFlexFacade facade, List<Rule> actions) {
    List<String> members = new ArrayList<>();
    for (JavaCode block : facade.members()) {
      members.addAll(tokens(block.text()));
    }
    noteUses(members);
    noteDeclarations(members);
    List<JavaCode> others = new ArrayList<>(facade.constructor().code());
    others.addAll(facade.ending().once());
    if (facade.ending().value() != null) {
      others.add(facade.ending().value());
    }
    for (Rule rule : actions) {
      if (rule.action().code() != null) {
        others.add(rule.action().code());
      }
    }
    for (JavaCode code : others) {
      noteUses(tokens(code.text()));
    }
  }

  Set<String> words() {
    return words;
  }

  boolean mentions(String name) {
    return words.contains(name);
  }

  boolean assigns(String name) {
    return assigned.contains(name);
  }

  boolean callsOn(String variable, String method) {
    return selections.contains(variable + "." + method);
  }

  boolean declaresField(String name) {
    return fields.contains(name);
  }

  /** Tells whether the members hold a method with the name and parameter types of a signature. */
  boolean declaresMethod(String signature) {
    List<String> tokens = tokens(signature.replace("@", ""));
    return methods.contains(key(tokens, tokens.indexOf("(")));
  }

  /** Cuts Java into words and single signs. A literal is one token, and a comment is none. */
  static List<String> tokens(String java) {
    List<String> tokens = new ArrayList<>();
    int at = 0;
    while (at < java.length()) {
      int start = at;
      while (at < java.length() && isWordPart(java.charAt(at))) {
        at++;
      }
      at = at > start ? at : JavaText.skip(java, at);
      char first = java.charAt(start);
      if (first > ' ' && (first != '/' || at == start + 1)) {
        tokens.add(java.substring(start, at));
      }
    }
    return tokens;
  }

  private static boolean isWordPart(char c) {
    return c > ' ' && Character.isJavaIdentifierPart(c);
  }

  private void noteUses(List<String> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      String token = tokens.get(i);
      if (isWordPart(token.charAt(0))) {
        words.add(token);
        if (is(tokens, i + 1, ".") && is(tokens, i + 3, "(")) {
          selections.add(token + "." + tokens.get(i + 2));
        }
        int sign = i + 1;
        while (sign < tokens.size() && sign < i + 4 && "+-*/%&|^<>".contains(tokens.get(sign))) {
          sign++;
        }
        String operator = String.join("", tokens.subList(i + 1, Math.min(sign + 1, tokens.size())));
        boolean compares =
            operator.equals("<=") || operator.equals(">=") || is(tokens, sign + 1, "=");
        if (operator.endsWith("=") && !compares) {
          assigned.add(token);
        }
      }
    }
  }

  private static boolean is(List<String> tokens, int index, String expected) {
    return index >= 0 && index < tokens.size() && tokens.get(index).equals(expected);
  }

  /** Looks at the names that stand outside all brackets and initializers. */
  private void noteDeclarations(List<String> tokens) {
    int depth = 0;
    boolean inInitializer = false;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      String token = tokens.get(i);
      String next = tokens.get(i + 1);
      if ("({[".contains(token)) {
        depth++;
      } else if (")}]".contains(token)) {
        depth--;
      } else if (depth == 0 && "=;,".contains(token)) {
        boolean nextName = token.equals(",") && (is(tokens, i + 2, "=") || is(tokens, i + 2, ";"));
        inInitializer = token.equals("=") || (inInitializer && token.equals(",") && !nextName);
      } else if (depth == 0 && !inInitializer && next.equals("(")) {
        methods.add(key(tokens, i + 1));
      } else if (depth == 0 && !inInitializer && "=;,[".contains(next)) {
        fields.add(token);
      }
    }
  }

  /** Returns a method's name and the simple names of its parameters' types, without brackets. */
  private static String key(List<String> tokens, int open) {
    StringBuilder key = new StringBuilder(tokens.get(open - 1));
    String type = "";
    String last = "";
    int angles = 0;
    for (int i = open + 1; i < tokens.size() && !is(tokens, i - 1, ")"); i++) {
      String token = tokens.get(i);
      angles += token.equals("<") ? 1 : token.equals(">") ? -1 : 0;
      if (angles == 0 && isWordPart(token.charAt(0))) {
        type = last;
        last = token;
      } else if (angles == 0 && ",)".contains(token)) {
        key.append(' ').append(type);
      }
    }
    return key.toString();
  }
}

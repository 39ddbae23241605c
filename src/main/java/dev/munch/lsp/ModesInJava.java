package dev.munch.lsp;

import dev.munch.diagnostic.Span;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.Spec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Finds the modes that a spec's Java names, by its tokens alone. In a {@code .lex} spec that is
 * {@code Mode.X}, or {@code case X} in a switch on something called a mode. In a JFlex spec a state
 * is a field, so it is each {@code X} in the class that is no other type's or an enum's.
 */
final class ModesInJava {
  /** What a pair of braces holds. */
  private enum Body {
    ENUM,
    SWITCH_ON_MODE,
    OTHER
  }

  private final Spec spec;
  private final Language language;
  private final Map<String, String> modesByConstant = new HashMap<>();

  ModesInJava(Spec spec, Language language) {
    this.spec = spec;
    this.language = language;
    spec.modes().forEach(mode -> modesByConstant.put(language.constant(mode), mode));
  }

  List<Mention> in(List<JavaCode> pieces) {
    List<Mention> found = new ArrayList<>();
    for (JavaCode code : pieces) {
      boolean inClass = code.span().start() > 0; // A JFlex spec's first section stands outside it.
      search(JavaText.tokens(code), inClass, found);
    }
    return found;
  }

  private void search(List<Span> tokens, boolean inClass, List<Mention> found) {
    Deque<Body> open = new ArrayDeque<>();
    Body next = Body.OTHER;
    boolean inSelector = false;
    boolean inLabel = false;
    for (int i = 0; i < tokens.size(); i++) {
      String token = text(tokens, i);
      switch (token) {
        case "enum" -> next = Body.ENUM;
        case "switch" -> inSelector = true;
        case "case" -> inLabel = true;
        case ":", ">" -> inLabel = false;
        case "}" -> open.poll();
        case "{" -> {
          open.push(next);
          next = Body.OTHER;
          inSelector = false;
        }
        default -> {
          if (inSelector && token.toLowerCase(Locale.ROOT).contains("mode")) {
            next = Body.SWITCH_ON_MODE;
          }
        }
      }
      String mode = modesByConstant.get(token);
      boolean bareCounts =
          language == Language.LEX
              ? inLabel && open.peek() == Body.SWITCH_ON_MODE
              : inClass && next != Body.ENUM && open.peek() != Body.ENUM;
      if (mode != null && namesMode(tokens, i, bareCounts)) {
        Mention.Symbol symbol = new Mention.Symbol(Mention.Kind.MODE, mode);
        found.add(new Mention(symbol, tokens.get(i), Mention.Role.CONSTANT));
      }
    }
  }

  private boolean namesMode(List<Span> tokens, int index, boolean bareCounts) {
    if (text(tokens, index + 1).equals("(")) {
      return false;
    } else if (!text(tokens, index - 1).equals(".")) {
      return bareCounts;
    } else if (language == Language.JFLEX) {
      return isScanner(text(tokens, index - 2));
    }
    return text(tokens, index - 2).equals("Mode")
        && (!text(tokens, index - 3).equals(".") || isScanner(text(tokens, index - 4)));
  }

  private static String text(List<Span> tokens, int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index).text() : "";
  }

  private boolean isScanner(String owner) {
    return owner.equals("this") || owner.equals(spec.className());
  }
}

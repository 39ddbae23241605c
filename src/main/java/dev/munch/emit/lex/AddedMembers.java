package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.JavaText;
import dev.munch.spec.Spec;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Keeps the members that the first release did not have out of the user's way. One is left out if
 * the spec's Java declares it, or if it could take over a call that meant something else.
 */
public final class AddedMembers {
  private final Spec spec;

  public AddedMembers(Spec spec) {
    this.spec = spec;
  }

  /** Adds a method or constructor, unless it must give way. */
  void offer(ClassBuilder out, String signature, String doc, Code body) {
    if (isFree(signature)) {
      out.method(signature, doc, body);
    }
  }

  /**
   * Adds a method without parameters that generated code needs. If it must give way, it gets
   * another name, and only the adapters in the scanner's package see it.
   */
  void require(ClassBuilder out, String type, String name, String doc, Code body) {
    String given = nameOf(name);
    out.method((given.equals(name) ? "public " : "") + type + " " + given + "()", doc, body);
  }

  /** Returns what generated code calls a method that was added by {@link #require}. */
  public String nameOf(String method) {
    String name = method;
    if (!isFree(method + "()")) {
      do {
        name += "_";
      } while (spec.java().mentions(name));
    }
    return name;
  }

  boolean isFree(String declaration) {
    String signature = JavaOutline.signature(declaration);
    String name = signature.substring(0, signature.indexOf('('));
    for (String own : spec.java().declarations().keySet()) {
      if (own.startsWith(name + "(") && competes(own, signature, name)) {
        return false;
      }
    }
    // In actions, kind() has always been the scanner's, and `this.` never reaches an import.
    return name.equals("kind") || spec.java().callsOn("this", name) || !mayBeImported(name);
  }

  /** Tells whether a call that reaches the user's overload might prefer the added one. */
  private boolean competes(String own, String added, String name) {
    int commas = added.split(",", -1).length - 1;
    return own.equals(added)
        || own.endsWith("[])")
        || isReferredTo(name)
        || (commas > 0 && commas == own.split(",", -1).length - 1)
        || (added.endsWith("(ByteBuffer)") && own.matches(".*\\((Buffer|Object|Comparable)\\)"));
  }

  /** A method reference to an overloaded name may no longer have one type. */
  private boolean isReferredTo(String method) {
    Pattern reference = Pattern.compile("::\\s*" + Pattern.quote(method) + "\\b");
    return Stream.concat(
            spec.facade().members().stream(), spec.rules().stream().map(r -> r.action().code()))
        .anyMatch(code -> code != null && reference.matcher(code.text()).find());
  }

  /** A method of the class hides each static import of its name, whatever the parameters. */
  private boolean mayBeImported(String method) {
    for (JavaCode code : spec.facade().imports()) {
      List<String> words = List.copyOf(JavaText.words(code.text()));
      boolean anyName =
          code.text().endsWith("*") && !words.contains(spec.className()) && !words.contains("java");
      if (words.get(0).equals("static")
          && spec.java().calls(method)
          && (anyName || code.text().endsWith("." + method))) {
        return true;
      }
    }
    return false;
  }
}

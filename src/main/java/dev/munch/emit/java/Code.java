package dev.munch.emit.java;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * A fragment of generated code, made from templates that read like the Java they become.
 *
 * <p>In a template, {@code #name} is a private member and {@code @Type} a JDK type, both named by
 * the {@link Scope}. {@code $C} takes in another fragment, as a {@code Code} or as a template. A
 * line that this leaves empty is dropped. {@code $L}, {@code $S} and {@code $T} are JavaPoet's, and
 * their arguments are never read as templates, so all text from a spec goes through those.
 *
 * <p>Each template closes the blocks that it opens. Lines are indented by their braces.
 */
public final class Code {
  private static final List<String> CONTINUATIONS = List.of("&& ", "|| ", "? ", ": ", "+ ", ".");

  private final StringBuilder template = new StringBuilder();
  private final List<Object> values = new ArrayList<>();

  /** Starts with no lines. */
  public Code() {}

  public static Code of(String template, Object... args) {
    return new Code().add(template, args);
  }

  /** Returns {@code if} statements as one chain of {@code else if}. The last may be a block. */
  public static Code chain(List<Code> branches) {
    return of(
        String.join(" else ", Collections.nCopies(branches.size(), "$C")), branches.toArray());
  }

  /** Adds whole lines. */
  public Code add(String lines, Object... args) {
    checkBalance(lines);
    String text = lines.stripTrailing();
    template.append(template.isEmpty() || text.isEmpty() ? "" : "\n");
    int used = 0;
    for (int at = 0; at < text.length(); at++) {
      char kind = text.charAt(at) == '$' ? text.charAt(++at) : 0;
      if (kind == 0) {
        template.append(text.charAt(at));
      } else if (kind == 'C') {
        Object arg = args[used++];
        Code inner = arg instanceof Code code ? code : of((String) arg);
        template.append(inner.template);
        values.addAll(inner.values);
      } else {
        template.append('$').append(kind);
        if (Character.isLetter(kind)) {
          values.add(args[used++]);
        }
      }
    }
    if (used != args.length) {
      throw new IllegalArgumentException("arguments left over in " + lines);
    }
    return this;
  }

  /** Adds the lines of another fragment. */
  public Code add(Code lines) {
    return add("$C", lines);
  }

  private static void checkBalance(String lines) {
    int depth = 0;
    for (String line : lines.split("\n", -1)) {
      depth -= line.strip().startsWith("}") ? 1 : 0;
      if (depth < 0) {
        break;
      }
      depth += line.strip().endsWith("{") ? 1 : 0;
    }
    if (depth != 0) {
      throw new IllegalArgumentException("unbalanced braces in " + lines);
    }
  }

  /** Returns the fragment as statements. */
  CodeBlock statements(Scope scope) {
    StringBuilder format = new StringBuilder();
    for (String indented : template.toString().split("\n", -1)) {
      String line = indented.strip();
      if (!line.isEmpty()) {
        format.append(line.startsWith("}") ? "$<" : "");
        for (String continuation : CONTINUATIONS) {
          format.append(line.startsWith(continuation) ? "    " : "");
        }
        format.append(line).append(line.endsWith("{") ? "\n$>" : "\n");
      }
    }
    return resolve(format, scope);
  }

  /** Returns the fragment as a part of a line. */
  CodeBlock expression(Scope scope) {
    return resolve(template, scope);
  }

  private CodeBlock resolve(StringBuilder text, Scope scope) {
    StringBuilder format = new StringBuilder();
    List<Object> args = new ArrayList<>();
    Iterator<Object> given = values.iterator();
    for (int at = 0; at < text.length(); ) {
      char first = text.charAt(at++);
      if (first == '$') {
        char kind = text.charAt(at++);
        format.append(first).append(kind);
        if (Character.isLetter(kind)) {
          args.add(given.next());
        }
      } else if (first == '#' || first == '@') {
        int start = at;
        while (at < text.length() && isNamePart(text.charAt(at))) {
          at++;
        }
        String name = text.substring(start, at);
        if (first == '#') {
          // Not through $L, as JavaPoet's time goes by the number of placeholders.
          format.append(scope.use(name).replace("$", "$$"));
        } else {
          format.append(name.equals("Override") ? "@$T" : "$T");
          args.add(scope.jdkType(name));
        }
      } else {
        format.append(first);
      }
    }
    return CodeBlock.of(format.toString(), args.toArray());
  }

  private static boolean isNamePart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}

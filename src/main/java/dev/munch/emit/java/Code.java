package dev.munch.emit.java;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a JavaPoet code block from templates that read like the Java they become. In a template,
 * {@code #name} is a private member and {@code @Type} a JDK type, both named by the {@link Scope};
 * {@code $L}, {@code $S} and {@code $T} are JavaPoet's. Lines are indented by their braces, so a
 * block may open in one template and close in another.
 */
public final class Code {
  private static final List<String> CONTINUATIONS = List.of("&& ", "|| ", "? ", ": ", "+ ", ".");

  private final Scope scope;
  private final CodeBlock.Builder block = CodeBlock.builder();

  Code(Scope scope) {
    this.scope = scope;
  }

  /** Adds whole lines. */
  public Code add(String template, Object... args) {
    StringBuilder format = new StringBuilder();
    for (String indented : template.lines().toList()) {
      String line = indented.strip();
      format.append(line.startsWith("}") ? "$<" : "");
      format.append(CONTINUATIONS.stream().anyMatch(line::startsWith) ? "    " : "");
      format.append(line).append(line.endsWith("{") ? "\n$>" : "\n");
    }
    block.add(resolve(scope, format.toString(), args));
    return this;
  }

  /** Adds whole lines if the spec needs them. */
  public Code addIf(boolean needed, String template, Object... args) {
    return needed ? add(template, args) : this;
  }

  public CodeBlock build() {
    return block.build();
  }

  static CodeBlock resolve(Scope scope, String template, Object... args) {
    StringBuilder format = new StringBuilder();
    List<Object> values = new ArrayList<>();
    int used = 0;
    for (int at = 0; at < template.length(); ) {
      char first = template.charAt(at++);
      if (first == '$') {
        char kind = template.charAt(at++);
        format.append(first).append(kind);
        if (Character.isLetter(kind)) {
          values.add(args[used++]);
        }
      } else if (first == '#' || first == '@') {
        int start = at;
        while (at < template.length() && isNamePart(template.charAt(at))) {
          at++;
        }
        String name = template.substring(start, at);
        format.append(first == '#' ? "$L" : name.equals("Override") ? "@$T" : "$T");
        values.add(first == '#' ? scope.member(name) : scope.jdkType(name));
      } else {
        format.append(first);
      }
    }
    if (used != args.length) {
      throw new IllegalArgumentException("arguments left over in " + template);
    }
    return CodeBlock.of(format.toString(), values.toArray());
  }

  private static boolean isNamePart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}

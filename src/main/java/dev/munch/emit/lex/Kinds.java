package dev.munch.emit.lex;

import com.palantir.javapoet.CodeBlock;
import dev.munch.emit.EmitContext;
import dev.munch.emit.Part;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import dev.munch.emit.java.Section;
import dev.munch.spec.Action;
import dev.munch.spec.KindOptions;
import dev.munch.spec.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code Kind}. What it knows of each constant is in strings, not in constructor arguments,
 * which would cost bytecode in the enum's initializer: that method limits the number of kinds.
 */
final class Kinds extends Part {
  private static final int LONGEST_LABEL = 40;
  private static final int LINE = 64;

  /** A string constant holds 65,535 bytes, and a char takes up to three. */
  private static final int LINES_PER_CONSTANT = 65_535 / 3 / LINE;

  private final KindOptions options;

  Kinds(EmitContext context, KindOptions options) {
    super(context, Section.KINDS);
    this.options = options;
  }

  @Override
  protected void addMembers() {
    List<String> kinds = tables.tags().kinds();
    Map<String, String> texts = FixedTexts.of(spec);
    texts.keySet().removeAll(endsOfHeldText());
    ClassBuilder kind = out.nestedEnum("Kind", "The kinds of tokens.", kinds);
    kind.field("private @String label", "");
    kind.method(
        "public @String label()",
        "Returns what a message calls the kind: its one text in quotes, or else its rule's name.",
        """
        @String all = $L;
        return label != null ? label : (label = all.split("\\t")[ordinal()]);
        """,
        literal(String.join("\t", kinds.stream().map(k -> label(k, texts.get(k))).toList())));
    List<String> hidden = kinds.stream().filter(options.hidden()::contains).toList();
    String flags =
        kinds.stream()
            .map(k -> options.hidden().contains(k) ? "1" : "0")
            .collect(Collectors.joining());
    kind.method(
        "public boolean isHidden()",
        "Tells whether it is trivia, which a parser passes over.",
        hidden.size() > 3
            ? Code.of("return $L.charAt(ordinal()) == '1';", literal(flags))
            : Code.of(
                "return $L;",
                hidden.isEmpty() ? "false" : "this == " + String.join(" || this == ", hidden)));
    out.nest(kind);
  }

  /** Returns the kinds of the modes that {@code more} leads into. A closing quote is no string. */
  private Set<String> endsOfHeldText() {
    Set<Integer> modes = new HashSet<>();
    for (Rule rule : spec.rules()) {
      for (Action.ModeChange change : rule.action().modeChanges()) {
        if (rule.action().emit() == Action.Emit.MORE && change instanceof Action.Push push) {
          modes.add(push.mode());
        } else if (rule.action().emit() == Action.Emit.MORE
            && change instanceof Action.Begin begin) {
          modes.add(begin.mode());
        }
      }
    }
    modes.remove(0);
    return spec.rules().stream()
        .filter(rule -> modes.containsAll(rule.modes()))
        .map(rule -> rule.action().kind())
        .collect(Collectors.toSet());
  }

  private String label(String kind, @Nullable String text) {
    if (kind.equals("EOF")) {
      return "end of input";
    }
    return text == null || kind.equals("ERROR") || text.length() > LONGEST_LABEL
        ? options.names().getOrDefault(kind, "error")
        : "'" + SyntaxErrors.escape(text) + "'";
  }

  /** Returns a primary expression for a string of any length. */
  private static CodeBlock literal(String text) {
    CodeBlock.Builder code =
        CodeBlock.builder().add(text.length() > LINE ? "(" : "").indent().indent();
    for (int at = 0, line = 0; at < text.length(); at += LINE, line++) {
      code.add(line == 0 ? "" : line % LINES_PER_CONSTANT == 0 ? ")\n.concat(" : "\n+ ");
      code.add("$S", text.substring(at, Math.min(at + LINE, text.length())));
    }
    return code.add(text.length() > LINE ? ")" : "").unindent().unindent().build();
  }
}

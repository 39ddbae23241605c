package dev.munch.lsp;

import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.lex.Commands;
import dev.munch.read.lex.Directives;
import dev.munch.unicode.UnicodeProperties;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * Offers the words that may stand at the caret. The text just before it says which kind of word,
 * because a reader gives up on exactly the half-typed forms that matter here.
 */
final class Completion {
  static final List<String> TRIGGERS = List.of("%", "{", "<", "(", ".", "=");

  /** How much of a long line is looked at. */
  private static final int MAX_PREFIX = 500;

  // Each matches up to the caret, and its group is what has been typed of the word.
  private static final Pattern MODE_CONSTANT = before("\\bMode\\.(\\w*)");
  private static final Pattern STATE_CONSTANT = before("\\byybegin\\( *([\\w$]*)");
  private static final Pattern PROPERTY = before("\\\\[pP]\\{([\\w =:-]*)");
  private static final Pattern DIRECTIVE = before("^\\s*(%[\\w-]*)");
  private static final Pattern WARNING = before("^\\s*%allow[\\w\\s,-]*[\\s,]([\\w-]*)");
  private static final Pattern MODE_IN_LIST = before("^\\s*<(?:[\\w$\\s,]*[\\s,])?([\\w$]*)");
  private static final Pattern MODE_IN_COMMAND = before("->[^{]*\\b(?:begin|push) *\\( *(\\w*)");
  private static final Pattern COMMAND = before("->(?:.*,)?\\s*(\\w*)");
  private static final Pattern BLOCK = before("^\\s*<[^>]*>\\s*\\{()");
  private static final Pattern REFERENCE = before("(?<![%\\\\])\\{((?!\\d)[\\w$]*)");

  /** An escape, a class or a string. What they hold opens no string, comment or action. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "\\\\u\\{\\w*|\\\\.|\\[(?:\\\\.|[^]\\\\])*+]|\"(?:\\\\.|[^\"\\\\])*+\"|/\\*.*?\\*/");

  private final Caret caret;
  private final SpecIndex index;
  private final Source source;
  private final int offset;

  private Completion(Caret caret) {
    this.caret = caret;
    this.index = caret.index();
    this.source = caret.place().source();
    this.offset = caret.place().start();
  }

  private static Pattern before(String regex) {
    return Pattern.compile(regex + "\\z", Pattern.UNICODE_CHARACTER_CLASS);
  }

  static List<CompletionItem> at(Caret caret) {
    return new Completion(caret).items();
  }

  private List<CompletionItem> items() {
    Language language = index.language();
    boolean lex = language == Language.LEX;
    int lineStart = source.text().lastIndexOf('\n', offset - 1) + 1;
    String line = source.text().substring(Math.max(lineStart, offset - MAX_PREFIX), offset);
    String typed = typed(lex ? MODE_CONSTANT : STATE_CONSTANT, line);
    if (typed != null) {
      return offer(
          typed,
          modes().stream().map(language::constant).toList(),
          CompletionItemKind.EnumMember,
          "");
    } else if (index.isJava(caret.place())) {
      return List.of();
    } else if ((typed = typed(PROPERTY, line)) != null) {
      return offer(typed, UnicodeProperties.names(typed), CompletionItemKind.Constant, "}");
    }
    line = LITERAL.matcher(line).replaceAll("#");
    int unclosedClass = line.indexOf('[');
    String outsideClass = unclosedClass < 0 ? line : line.substring(0, unclosedClass);
    if (outsideClass.contains("\"") || outsideClass.contains("//") || outsideClass.contains("/*")) {
      return List.of();
    } else if ((typed = typed(DIRECTIVE, line)) != null) {
      return offer(
          typed,
          language.directives().stream().map(name -> "%" + name).toList(),
          CompletionItemKind.Keyword,
          "");
    } else if ((typed = typed(MODE_IN_LIST, line)) != null) {
      return offer(typed, modes(), CompletionItemKind.EnumMember, "");
    } else if (lex && (typed = typed(WARNING, line)) != null) {
      return offer(typed, Directives.WARNINGS, CompletionItemKind.Constant, "");
    } else if (lex && (typed = typed(MODE_IN_COMMAND, line)) != null) {
      return offer(typed, modes(), CompletionItemKind.EnumMember, "");
    } else if (lex && (typed = typed(COMMAND, line)) != null) {
      return offer(typed, Commands.NAMES, CompletionItemKind.Keyword, "");
    } else if (typed(BLOCK, line) == null
        && !(lex && outsideClass.contains("->"))
        && (typed = typed(REFERENCE, line)) != null) {
      return definitions(typed);
    }
    return List.of();
  }

  private static @Nullable String typed(Pattern context, String line) {
    Matcher found = context.matcher(line);
    return found.find() ? found.group(1) : null;
  }

  private List<String> modes() {
    Set<String> modes = new LinkedHashSet<>(List.of(index.language().initialMode()));
    for (Mention mention : index.mentions()) {
      // In a .lex spec, the half-typed name has itself become a mode.
      if (mention.symbol().kind() == Mention.Kind.MODE
          && !Spans.contains(mention.span(), caret.place())) {
        modes.add(mention.symbol().name());
      }
    }
    return List.copyOf(modes);
  }

  private List<CompletionItem> definitions(String typed) {
    Map<String, Item> definitions = new LinkedHashMap<>();
    for (Item item : index.items()) {
      if (item.kind() == Item.Kind.DEFINITION && !Spans.contains(item.whole(), caret.place())) {
        definitions.put(item.name().text(), item);
      }
    }
    List<CompletionItem> items =
        offer(typed, definitions.keySet(), CompletionItemKind.Variable, "}");
    for (CompletionItem item : items) {
      item.setDetail(Spans.label(Objects.requireNonNull(definitions.get(item.getLabel())).whole()));
    }
    return items;
  }

  /**
   * Each item replaces the whole word around the caret, and adds {@code closer} if it is missing.
   */
  private List<CompletionItem> offer(
      String typed, Collection<String> words, CompletionItemKind kind, String closer) {
    int end = offset;
    while (end < source.text().length() && Cursor.isNamePart(source.text().charAt(end))) {
      end++;
    }
    Span word = source.span(offset - typed.length(), end);
    String missing = source.text().startsWith(closer, end) ? "" : closer;
    List<CompletionItem> items = new ArrayList<>();
    for (String label : words) {
      CompletionItem item = new CompletionItem(label);
      item.setKind(kind);
      item.setTextEdit(Either.forLeft(caret.places().edit(word, label + missing)));
      items.add(item);
    }
    return items;
  }
}

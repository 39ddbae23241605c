package dev.munch.lsp;

import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.lex.Commands;
import dev.munch.read.lex.Directives;
import dev.munch.spec.Action;
import dev.munch.spec.ConstantName;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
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
import java.util.stream.Stream;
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
  private static final Pattern CONSTANT = before("\\b(?:Mode|Kind|Group)\\.(\\w*)");
  private static final Pattern STATE_CONSTANT = before("\\byybegin\\( *([\\w$]*)");
  private static final Pattern PROPERTY = before("\\\\[pP]\\{([\\w =:-]*)");
  private static final Pattern DIRECTIVE = before("^\\s*(%[\\w-]*)");
  private static final Pattern WARNING = before("^\\s*%allow[\\w\\s,-]*[\\s,]([\\w-]*)");
  private static final Pattern ARGUMENT = before("^\\s*%[\\w-]+\\s+(\\w*)");
  private static final Pattern MODE_IN_LIST = before("^\\s*<(?:[\\w$\\s,]*[\\s,])?([\\w$]*)");
  private static final Pattern MODE_IN_COMMAND = before("\\b(?:begin|push) *\\( *(\\w*)");
  private static final Pattern COMMAND = before("(?:->|,)\\s*(\\w*)");
  private static final Pattern SPECIAL_PATTERN = before(":\\s*(<<\\w*)");
  private static final Pattern BLOCK = before("^\\s*<[^>]*>\\s*\\{()");
  private static final Pattern REFERENCE = before("(?<![%\\\\])\\{((?!\\d)[\\w$]*)");

  /** An escape, a class or a string. What they hold opens no string, comment or action. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "\\\\u\\{\\w*|\\\\.|\\[(?:\\\\.|[^]\\\\])*+]|\"(?:\\\\.|[^\"\\\\])*+\"|/\\*.*?\\*/");

  private static final Pattern GUARD = Pattern.compile("\\bwhen\\s*\\{.*}");

  private static final Pattern OPEN_COMMANDS = before("->(?:.*,)?\\h*\\n");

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
    String typed = typed(lex ? CONSTANT : STATE_CONSTANT, line);
    if (typed != null) {
      String owner = line.substring(0, line.length() - typed.length());
      return offer(typed, constants(owner), CompletionItemKind.EnumMember, "");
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
    } else if (lex && (typed = typed(ARGUMENT, line)) != null) {
      String directive = line.strip().split("\\s", -1)[0];
      return offer(
          typed,
          Directives.CHOICES.getOrDefault(directive, List.of()),
          CompletionItemKind.Constant,
          "");
    } else if (lex && (typed = typed(SPECIAL_PATTERN, line)) != null) {
      return offer(typed, List.of("<<EOF>>", "<<ELSE>>"), CompletionItemKind.Keyword, "");
    } else if (lex && outsideClass.contains("->")) {
      return commands(line.substring(line.indexOf("->")));
    } else if (lex && continuesCommands(lineStart)) {
      return commands("->" + line);
    } else if (typed(BLOCK, line) == null && (typed = typed(REFERENCE, line)) != null) {
      return definitions(typed);
    }
    return List.of();
  }

  /** Tells whether the line above ends in an arrow, or in a comma after one. */
  private boolean continuesCommands(int lineStart) {
    String above = source.text().substring(Math.max(lineStart - MAX_PREFIX, 0), lineStart);
    return OPEN_COMMANDS.matcher(LITERAL.matcher(above).replaceAll("#")).find();
  }

  /** Takes the text from the arrow to the caret. A brace that is left in it has opened Java. */
  private List<CompletionItem> commands(String fromArrow) {
    String line = GUARD.matcher(fromArrow).replaceFirst("when");
    String typed;
    if (line.contains("{")) {
      return List.of();
    } else if ((typed = typed(MODE_IN_COMMAND, line)) != null) {
      return offer(typed, modes(), CompletionItemKind.EnumMember, "");
    } else if ((typed = typed(COMMAND, line)) != null) {
      return offer(typed, Commands.NAMES, CompletionItemKind.Keyword, "");
    }
    return List.of();
  }

  /** Returns the constants that the spec's Java can name after {@code owner}. */
  private List<String> constants(String owner) {
    Stream<String> names;
    if (owner.endsWith("Kind.")) {
      names = index.spec().stream().flatMap(Completion::kinds);
    } else if (owner.endsWith("Group.")) {
      names = index.spec().stream().flatMap(spec -> spec.groups().stream()).map(ConstantName::of);
    } else {
      names = modes().stream().map(index.language()::constant);
    }
    return names.distinct().toList();
  }

  private static Stream<String> kinds(Spec spec) {
    Stream<String> ofRules =
        spec.rules().stream()
            .map(Rule::action)
            .filter(action -> action.emit() == Action.Emit.TOKEN)
            .map(Action::kind);
    List<String> declared = spec.facade().match(LexFacade::extraKinds, jflex -> List.<String>of());
    return Stream.of(ofRules, declared.stream(), Stream.of("ERROR", "EOF")).flatMap(kinds -> kinds);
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

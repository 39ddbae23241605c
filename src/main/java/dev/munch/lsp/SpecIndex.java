package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.lsp.Mention.Role;
import dev.munch.lsp.Mention.Symbol;
import dev.munch.pipeline.Run;
import dev.munch.pipeline.Stage;
import dev.munch.read.ReadListener;
import dev.munch.regex.Regex;
import dev.munch.spec.JavaCode;
import dev.munch.spec.Spec;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the reader found in one spec and the files that it includes, errors or not. */
final class SpecIndex {
  private final FileId root;
  private final Language language;
  private final Recorder found;
  private final Set<FileId> files = new LinkedHashSet<>();
  private final List<Diagnostic> diagnostics;

  private SpecIndex(FileId root, Snapshot snapshot, Recorder found, Optional<Run> run) {
    this.root = root;
    this.found = found;
    boolean jflex = run.flatMap(Run::source).filter(snapshot.reader(root)::isJFlex).isPresent();
    language = jflex ? Language.JFLEX : Language.LEX;
    diagnostics = run.map(Run::diagnostics).orElse(List.of());
    files.add(root);
    run.ifPresent(read -> read.inputs().stream().distinct().map(FileId::of).forEach(files::add));
    if (found.spec != null) {
      found.java.addAll(found.spec.facade().outsideActions());
      found.mentions.addAll(new ModesInJava(found.spec, language).in(found.java));
    }
  }

  /** Reads a spec. {@code checkpoint} is called now and then, and throws to cancel. */
  static SpecIndex of(FileId root, Snapshot snapshot, Runnable checkpoint) {
    Recorder found = new Recorder(checkpoint);
    return new SpecIndex(root, snapshot, found, snapshot.run(root, Stage.READ, found, checkpoint));
  }

  static SpecIndex of(FileId root, Snapshot snapshot) {
    return of(root, snapshot, () -> {});
  }

  FileId root() {
    return root;
  }

  Language language() {
    return language;
  }

  /** Returns the spec's file and those that it includes, whether they could be read or not. */
  Set<FileId> files() {
    return files;
  }

  /** Returns the texts that were read. A file that is included twice may have two. */
  List<Source> sources() {
    return found.sources;
  }

  Optional<Source> source(FileId file) {
    return found.sources.stream().filter(source -> FileId.of(source).equals(file)).findFirst();
  }

  /** Returns what reading reported. */
  List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  List<Diagnostic> errors() {
    return diagnostics.stream().filter(Diagnostic::isError).toList();
  }

  Optional<Spec> spec() {
    return Optional.ofNullable(found.spec);
  }

  /** Returns the items in the order in which they end. */
  List<Item> items() {
    return found.items;
  }

  Collection<Mention> mentions() {
    return found.mentions;
  }

  List<Mention> mentions(Symbol symbol) {
    return found.mentions.stream().filter(mention -> mention.symbol().equals(symbol)).toList();
  }

  Optional<Mention> mentionAt(Span place) {
    return found.mentions.stream().filter(m -> Spans.contains(m.span(), place)).findFirst();
  }

  /** Returns the definition that holds: the last in a JFlex spec, and else the only one. */
  Optional<Item> definition(String name) {
    return Optional.ofNullable(found.definitions.get(name));
  }

  /**
   * Works out what a definition matches. The reader's state behind this takes one call at a time.
   */
  synchronized Regex meaning(Item definition) {
    return Objects.requireNonNull(found.meanings.get(definition)).get();
  }

  List<JavaCode> java() {
    return found.java;
  }

  boolean isJava(Span place) {
    return found.java.stream().anyMatch(code -> Spans.contains(code.span(), place));
  }

  private static final class Recorder implements ReadListener {
    private final Runnable checkpoint;
    private final List<Source> sources = new ArrayList<>();
    private final List<Item> items = new ArrayList<>();
    private final Set<Mention> mentions = new LinkedHashSet<>();
    private final Set<String> modes = new HashSet<>();
    private final Map<String, Item> definitions = new HashMap<>();
    private final Map<Item, Supplier<Regex>> meanings = new HashMap<>();
    private final List<JavaCode> java = new ArrayList<>();
    private @Nullable Spec spec;

    Recorder(Runnable checkpoint) {
      this.checkpoint = checkpoint;
    }

    @Override
    public void file(Source source) {
      sources.add(source);
    }

    @Override
    public void definition(Span name, Span whole, Supplier<Regex> meaning) {
      Item item = new Item(Item.Kind.DEFINITION, name, whole);
      items.add(item);
      definitions.put(name.text(), item);
      meanings.put(item, meaning);
      mention(Mention.Kind.DEFINITION, name, Role.DECLARATION);
    }

    @Override
    public void definitionUse(Span name) {
      mention(Mention.Kind.DEFINITION, name, Role.USE);
    }

    @Override
    public void modeDeclaration(Span name) {
      mention(Mention.Kind.MODE, name, modes.add(name.text()) ? Role.DECLARATION : Role.USE);
    }

    @Override
    public void modeUse(Span name) {
      mention(Mention.Kind.MODE, name, Role.USE);
    }

    @Override
    public void rule(Span name, Span whole) {
      checkpoint.run();
      items.add(new Item(Item.Kind.RULE, name, whole));
    }

    @Override
    public void block(Span list, Span whole) {
      items.add(new Item(Item.Kind.BLOCK, list, whole));
    }

    @Override
    public void java(JavaCode code) {
      java.add(code);
    }

    @Override
    public void finished(Spec understood) {
      spec = understood;
    }

    private void mention(Mention.Kind kind, Span name, Role role) {
      checkpoint.run();
      mentions.add(new Mention(new Symbol(kind, name.text()), name, role));
    }
  }
}

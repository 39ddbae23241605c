package dev.munch.emit.lex;

import com.palantir.javapoet.ClassName;
import dev.munch.emit.EmittedFile;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Scope;
import dev.munch.emit.java.SourceFile;
import dev.munch.emit.loop.LoopOptions;
import dev.munch.emit.loop.PackedTables;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;

/** Puts together the class of a {@code .lex} spec. Its parts come in the order of the calls. */
public final class LexEmitter {
  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "enum", "interface", "record");

  private LexEmitter() {}

  public static List<EmittedFile> emit(
      Spec spec, LexFacade facade, ScanTables tables, boolean traced) {
    Parts parts = start(spec, facade, tables, traced);
    Types types = new Types(parts);
    Input input = new Input(parts);
    Positions positions = new Positions(parts);
    Stepping stepping = new Stepping(parts);
    Modes modes = new Modes(parts);
    Restart restart = new Restart(parts);

    input.addConstructors();
    input.addDecoder();
    types.addKind();
    stepping.addNext();
    stepping.addSteps();
    positions.addAccessors();
    positions.addCounting();
    types.addTokens();
    types.addMode();
    modes.addMembers();
    restart.addMembers();
    restart.addType();
    new Actions(parts).addMembers(stepping);
    stepping.addLineStart();
    parts.loop().addMethods();
    new Window(parts).addMembers();
    stepping.addTooLong();
    new Backlog(parts).addMembers();
    parts.packed().finish();
    addUsersJava(parts);
    return List.of(parts.file().render(parts.out(), true));
  }

  private static Parts start(Spec spec, LexFacade facade, ScanTables tables, boolean traced) {
    Features uses = new Features(spec, facade, tables, traced);
    Set<String> taken = new HashSet<>(uses.words());
    taken.add(spec.className());
    Scope scope = new Scope(taken, Map.of(), "", hiddenTypes(spec, facade, taken));
    ClassBuilder out =
        new ClassBuilder(
            scope,
            "public final " + spec.className(),
            """
            Cuts text into tokens: the longest match wins, and among equals the earliest rule. Call
            {@link #next()} until it returns {@link Kind#EOF}, or loop over {@link #tokens()}. An
            instance is not thread-safe, and never closes its input.
            """);
    LoopOptions options =
        new LoopOptions(
            facade.utf8(),
            /* sentinel= */ true,
            /* emptyMatches= */ false,
            /* skips= */ uses.skipsPlainly(),
            /* linear= */ true,
            OptionalInt.of(facade.maxToken()),
            /* tracksReach= */ facade.restart(),
            traced,
            "");
    PackedTables packed = new PackedTables(out);
    ScanLoop loop = new ScanLoop(out, tables, options, packed);
    return new Parts(spec, facade, uses, tables.tags(), out, new SourceFile(spec), packed, loop);
  }

  /**
   * A type that the user mentions is not imported, so the user's Java never depends on our imports.
   * One in java.lang is hidden only by a type that the spec imports or declares.
   */
  private static Predicate<ClassName> hiddenTypes(Spec spec, LexFacade facade, Set<String> taken) {
    Set<String> declared = new HashSet<>(Set.of(spec.className()));
    facade.imports().forEach(name -> declared.addAll(JavaText.words(name.text())));
    for (JavaCode members : facade.members()) {
      String previous = "";
      for (String word : members.text().split("[^\\w$]+", -1)) {
        if (TYPE_KEYWORDS.contains(previous)) {
          declared.add(word);
        }
        previous = word;
      }
    }
    return type ->
        (type.packageName().equals("java.lang") ? declared : taken).contains(type.simpleName());
  }

  private static void addUsersJava(Parts parts) {
    SourceFile file = parts.file();
    for (JavaCode name : parts.facade().imports()) {
      file.beforeClass("import " + file.marker(name) + ";");
    }
    if (!parts.facade().imports().isEmpty()) {
      file.beforeClass("");
    }
    for (JavaCode types : parts.facade().interfaces()) {
      parts.out().type().addSuperinterface(Scope.verbatim(file.marker(types)));
    }
    parts.facade().members().forEach(file::members);
  }
}

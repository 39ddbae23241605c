package dev.munch.emit.jflex;

import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.munch.emit.EmittedFile;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Scope;
import dev.munch.emit.java.SourceFile;
import dev.munch.emit.loop.LoopOptions;
import dev.munch.emit.loop.PackedTables;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.spec.JavaText;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Puts together the class of a JFlex spec. Its parts come in the order of the calls. */
public final class JFlexEmitter {
  private JFlexEmitter() {}

  public static List<EmittedFile> emit(
      Spec spec, JFlexFacade facade, ScanTables tables, boolean traced) {
    UsersJava users = new UsersJava(facade, tables.tags().actions());
    boolean sequence = SequenceBuffer.isWanted(facade, users);
    ClassBuilder out = new ClassBuilder(scope(spec, users, sequence), spec.className(), "");
    PackedTables packed = new PackedTables(out);
    ScanLoop loop =
        new ScanLoop(
            out,
            tables,
            loopOptions(users, !sequence && ReaderBuffer.isOurs(users), traced),
            packed);
    Parts parts = new Parts(spec, facade, users, tables.tags(), out, new SourceFile(spec), loop);
    Buffer buffer = sequence ? new SequenceBuffer(parts) : new ReaderBuffer(parts);
    Counters counters = new Counters(parts);
    Api api = new Api(parts, buffer, counters);

    addHeading(parts);
    api.addConstructors();
    new Actions(parts, counters).addMembers();
    api.addMembers();
    new Stepping(parts, buffer, counters).addMembers();
    loop.addMethods();
    buffer.addAccessors();
    buffer.addMembers();
    counters.addMembers();
    new MainMethod(parts).addMembers();

    packed.finish();
    facade.members().forEach(parts.file()::members);
    return List.of(parts.file().render(out, false));
  }

  /** The user's Java holds the imports, so every JDK type is written in full. */
  private static Scope scope(Spec spec, UsersJava users, boolean sequence) {
    Set<String> taken = new HashSet<>(users.words());
    taken.addAll(spec.modes());
    Map<String, String> fixed = new HashMap<>(Map.of("tokenEnd", "zzMarkedPos"));
    if (!sequence) {
      fixed.put("window", "zzBuffer");
      if (!ReaderBuffer.isRefilledByUser(users)) {
        fixed.put("limit", "zzEndRead");
      }
    }
    return new Scope(taken, fixed, "zz", type -> true);
  }

  private static LoopOptions loopOptions(UsersJava users, boolean bufferIsOurs, boolean traced) {
    return new LoopOptions(
        /* utf8= */ false,
        /* sentinel= */ bufferIsOurs,
        /* emptyMatches= */ true,
        /* skips= */ false,
        /* linear= */ bufferIsOurs && !users.mentions("zzBuffer"),
        OptionalInt.empty(),
        /* tracksReach= */ false,
        traced,
        " throws @IOException");
  }

  private static void addHeading(Parts parts) {
    JFlexFacade facade = parts.facade();
    TypeSpec.Builder type = parts.out().type();
    if (!facade.preamble().text().isBlank()) {
      parts.file().beforeClass(parts.file().marker(facade.preamble()));
    }
    if (parts.has(Switch.CUP2)) {
      parts.file().beforeClass("import edu.tum.cup2.grammar.*;");
      parts.file().beforeClass("import edu.tum.cup2.scanner.*;");
    }
    // Our own code needs no such annotation, but a switch in the user's may count on JFlex's.
    if (parts.users().mentions("switch")
        && !parts.has(Switch.NO_SUPPRESS_WARNINGS)
        && !JavaText.words(facade.preamble().text()).contains("SuppressWarnings")) {
      parts.file().beforeClass("@java.lang.SuppressWarnings(\"fallthrough\")");
    }
    for (Switch modifier : List.of(Switch.PUBLIC, Switch.ABSTRACT, Switch.FINAL)) {
      if (parts.has(modifier)) {
        type.addModifiers(Modifier.valueOf(modifier.name()));
      }
    }
    JFlexFacade.Heading heading = facade.heading();
    if (!heading.typeParameters().isEmpty()) {
      type.addTypeVariable(TypeVariableName.get(heading.typeParameters()));
    }
    if (heading.superclass() != null) {
      type.superclass(Scope.verbatim(heading.superclass()));
    }
    heading.interfaces().forEach(name -> type.addSuperinterface(Scope.verbatim(name)));
  }
}

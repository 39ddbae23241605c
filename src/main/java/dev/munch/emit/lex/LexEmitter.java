package dev.munch.emit.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.emit.EmitContext;
import dev.munch.emit.EmittedFile;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Scope;
import dev.munch.emit.java.SourceFile;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.plan.Feature;
import dev.munch.plan.InputEncoding;
import dev.munch.plan.Plan;
import dev.munch.plan.Technique;
import dev.munch.spec.ClassOptions;
import dev.munch.spec.JavaCode;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Puts together the class of a {@code .lex} spec from the parts that its plan names. */
public final class LexEmitter {
  private LexEmitter() {}

  public static EmittedFile emit(
      Spec spec, LexFacade facade, ScanTables tables, Plan plan, Consumer<Diagnostic> report) {
    ClassOptions options = facade.options();
    ClassBuilder out =
        new ClassBuilder(
            scope(spec),
            (options.packagePrivate() ? "final " : "public final ") + spec.className(),
            """
            Cuts text into tokens: the longest match wins, and among equals the earliest rule. Call
            {@link #next()} until it returns {@link Kind#EOF}, or loop over {@link #tokens()}. An
            instance is not thread-safe, and never closes its input.

            <p>In this file: {@link Kind}; the API and its types; then the private sections, from
            matches to tokens, the scan loop, the window on the input, lines and columns, and the
            spec's own Java; last the DFA, packed in strings.
            """);
    EmitContext context = new EmitContext(spec, tables, plan, out);
    ScanLoop loop = new ScanLoop(context, "");
    context.add(new Kinds(context, facade.kinds()));
    context.add(new Input(context));
    context.add(plan.encoding() == InputEncoding.UTF_16, new Utf8Decoder(context));
    context.add(new NextToken(context, loop));
    context.add(new Positions(context, options.tabWidth()));
    context.add(new AddedMembers(spec).isFree(Slice.SIGNATURE), new Slice(context));
    context.add(new Tokens(context, options.valueType()));
    if (plan.has(Feature.VALUES)) {
      context.add(new Values(context, Objects.requireNonNull(options.valueType())));
    }
    context.add(plan.has(Feature.CURSOR), new TokenCursor(context));
    context.add(plan.has(Feature.CURSOR), new SyntaxErrors(context));
    context.add(plan.has(Feature.GROUPS), new Groups(context));
    context.add(plan.has(Feature.GUARDS), new Guards(context));
    context.add(
        plan.has(Feature.ELSE_RULES), new ElseRules(context, loop, facade.kinds().hidden()));
    context.add(plan.has(Feature.PREVIOUS_TOKEN), new PreviousToken(context));
    context.add(plan.has(Feature.MODES), new Modes(context));
    context.add(plan.has(Feature.RESTART), new Restart(context));
    context.add(plan.has(Feature.RESTART), new LineIndex(context));
    ReadAhead ahead = new ReadAhead(context);
    boolean readsAhead = plan.has(Feature.LOOKING_AT) || plan.has(Feature.EXTEND_THROUGH);
    context.add(
        plan.has(Feature.ACTIONS),
        new Actions(context, readsAhead ? ahead::undoing : code -> code));
    context.add(readsAhead, ahead);
    context.add(plan.has(Feature.END_RULES), new EndRules(context));
    context.add(plan.has(Feature.TOKEN_QUEUE), new TokenQueue(context));
    context.add(plan.has(Feature.HELD_TEXT), new HeldText(context));
    context.add(plan.has(Feature.MATCH_START), new MatchStart(context));
    context.add(plan.has(Feature.GIVE_BACK), new GiveBack(context));

    context.add(plan.has(Feature.LINE_START), new LineStart(context));
    loop.addParts();
    context.add(new Window(context, facade.maxToken()));
    context.add(plan.has(Technique.BULK_LINE_COUNT), new BulkLineCounter(context));
    SourceFile file = context.write();

    MemberClashes.check(spec, facade, out.signatures(), report);
    for (JavaCode name : facade.imports()) {
      file.beforeClass("import " + file.marker(name) + ";");
    }
    if (!facade.imports().isEmpty()) {
      file.beforeClass("");
    }
    if (options.superclass() != null) {
      out.type().superclass(Scope.verbatim(file.marker(options.superclass())));
    }
    for (JavaCode types : facade.interfaces()) {
      out.type().addSuperinterface(Scope.verbatim(file.marker(types)));
    }
    return file.render(out, /* declarePackage= */ true);
  }

  /**
   * A JDK type is imported by name, since a class in the scanner's package would hide it even in
   * java.lang. One whose name the user mentions is written in full, as that may mean another.
   * Private members get a prefix if there is a superclass, whose methods Munch cannot see.
   */
  private static Scope scope(Spec spec) {
    Set<String> taken = new HashSet<>(spec.java().words());
    taken.add(spec.className());
    String prefix = spec.facade().hasSuperclass() ? "munch" : "";
    return new Scope(taken, Map.of(), prefix, type -> taken.contains(type.simpleName()));
  }
}

package dev.munch.emit.jflex;

import dev.munch.emit.EmitContext;
import dev.munch.emit.EmittedFile;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Scope;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.plan.Feature;
import dev.munch.plan.Plan;
import dev.munch.plan.Technique;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Puts together the class of a JFlex spec from the parts that its plan names. */
public final class JFlexEmitter {
  private JFlexEmitter() {}

  public static EmittedFile emit(Spec spec, ScanTables tables, Plan plan) {
    ClassBuilder out = new ClassBuilder(scope(spec, plan), spec.className(), "");
    EmitContext context = new EmitContext(spec, tables, plan, out);
    ScanLoop loop = new ScanLoop(context, " throws @IOException");

    boolean jlex = ((JFlexFacade) spec.facade()).version() == JFlexVersion.JLEX;
    boolean sequence = plan.has(Feature.SEQUENCE_BUFFER);
    Buffer buffer = sequence ? new SequenceBuffer(context) : new ReaderBuffer(context);
    Counters counters = new Counters(context, buffer);
    context.add(new Heading(context));
    // It may move the last match's end, so its hooks come before those that count.
    context.add(jlex, new JLexInternals(context, loop));
    context.add(new Actions(context, counters));
    context.add(new Api(context, buffer));

    loop.addParts();
    context.add(buffer);
    if (buffer instanceof ReaderBuffer reader) {
      context.add(plan.has(Feature.STREAM_STACK), new StreamStack(context, reader));
    }
    context.add(
        plan.has(Technique.FAILURE_MEMO) && plan.has(Feature.FOREIGN_BUFFER),
        new MemoExpiry(context));
    context.add(counters);
    context.add(new NextMatch(context, loop));
    context.add(!jlex, new JFlexInternals(context, loop));
    context.add(plan.has(Feature.MAIN_METHOD), new MainMethod(context));
    return context.write().render(out, /* declarePackage= */ false);
  }

  /** The user's Java holds the imports, so every JDK type is written in full. */
  private static Scope scope(Spec spec, Plan plan) {
    Set<String> taken = new HashSet<>(spec.java().words());
    taken.addAll(spec.modes());
    Map<String, String> fixed = new HashMap<>();
    if (!plan.has(Feature.SEQUENCE_BUFFER)) {
      fixed.put("window", "zzBuffer");
      fixed.put("tokenEnd", "zzMarkedPos");
      if (!plan.has(Feature.FOREIGN_REFILL)) {
        fixed.put("limit", "zzEndRead");
      }
    }
    return new Scope(taken, fixed, "zz", type -> true);
  }
}

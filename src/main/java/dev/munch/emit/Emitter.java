package dev.munch.emit;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.emit.jflex.JFlexEmitter;
import dev.munch.emit.lex.LexEmitter;
import dev.munch.emit.parser.ParserAdapters;
import dev.munch.plan.Plan;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Hands a spec and its plan to the emitter of its dialect. */
public final class Emitter {
  private Emitter() {}

  /** Returns the output files, of which the first is the scanner. */
  public static List<EmittedFile> emit(
      Spec spec, ScanTables tables, Plan plan, Consumer<Diagnostic> report) {
    return spec.facade()
        .match(
            lex -> {
              List<EmittedFile> files = new ArrayList<>();
              files.add(LexEmitter.emit(spec, lex, tables, plan, report));
              files.addAll(ParserAdapters.of(spec, lex, plan));
              return files;
            },
            jflex -> List.of(JFlexEmitter.emit(spec, tables, plan)));
  }
}

package dev.munch.emit;

import dev.munch.emit.jflex.JFlexEmitter;
import dev.munch.emit.lex.LexEmitter;
import dev.munch.emit.parser.ParserAdapters;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.util.ArrayList;
import java.util.List;

/** Hands a spec to the emitter of its dialect. */
public final class Emitter {
  private Emitter() {}

  /** Returns the output files, of which the first is the scanner. */
  public static List<EmittedFile> emit(Spec spec, ScanTables tables) {
    return emit(spec, tables, /* traced= */ false);
  }

  /** Returns the scanner with a {@link dev.munch.emit.loop.TraceHook} in it. */
  public static EmittedFile emitTraced(Spec spec, ScanTables tables) {
    return emit(spec, tables, /* traced= */ true).get(0);
  }

  private static List<EmittedFile> emit(Spec spec, ScanTables tables, boolean traced) {
    if (spec.facade() instanceof JFlexFacade jflex) {
      return JFlexEmitter.emit(spec, jflex, tables, traced);
    }
    LexFacade facade = (LexFacade) spec.facade();
    List<EmittedFile> files = new ArrayList<>(LexEmitter.emit(spec, facade, tables, traced));
    files.addAll(ParserAdapters.of(spec, facade));
    return files;
  }
}

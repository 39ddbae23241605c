package dev.munch.emit;

import dev.munch.emit.lex.LexEmitter;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.util.List;

/** Hands a spec to the emitter of its dialect. */
public final class Emitter {
  private Emitter() {}

  /** Returns the output files, of which the first is the scanner. */
  public static List<EmittedFile> emit(Spec spec, ScanTables tables) {
    return LexEmitter.emit(spec, (LexFacade) spec.facade(), tables);
  }
}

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
    if (spec.facade() instanceof JFlexFacade jflex) {
      return JFlexEmitter.emit(spec, jflex, tables);
    }
    LexFacade facade = (LexFacade) spec.facade();
    List<EmittedFile> files = new ArrayList<>(LexEmitter.emit(spec, facade, tables));
    files.addAll(ParserAdapters.of(spec, facade));
    return files;
  }
}

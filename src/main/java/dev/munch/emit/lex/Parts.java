package dev.munch.emit.lex;

import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.SourceFile;
import dev.munch.emit.loop.PackedTables;
import dev.munch.emit.loop.ScanLoop;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Spec;
import dev.munch.table.ActionTags;

/** What the builders of the class's parts share: what to write, and where. */
record Parts(
    Spec spec,
    LexFacade facade,
    Features uses,
    ActionTags tags,
    ClassBuilder out,
    SourceFile file,
    PackedTables packed,
    ScanLoop loop) {

  /** Returns the window's element type. */
  String unit() {
    return uses.utf8() ? "byte" : "char";
  }

  /** Returns the type of an input that is all in memory. */
  String textType() {
    return uses.utf8() ? "byte[]" : "@CharSequence";
  }

  /** Returns the member of that type that tells its length. */
  String textLength() {
    return uses.utf8() ? "length" : "length()";
  }
}

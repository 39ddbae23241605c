package dev.munch.emit;

import dev.munch.emit.encoding.Encoding;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Section;
import dev.munch.emit.java.SourceFile;
import dev.munch.plan.Plan;
import dev.munch.spec.Spec;
import dev.munch.table.ScanTables;
import java.util.ArrayList;
import java.util.List;

/** What the parts of one scanner's class share: what to write, where, and each other's hooks. */
public final class EmitContext {
  final Spec spec;
  final ScanTables tables;
  final Plan plan;
  final ClassBuilder out;
  final SourceFile file;
  final PackedTables packed;
  final Encoding encoding;
  final List<Part> parts = new ArrayList<>();

  public EmitContext(Spec spec, ScanTables tables, Plan plan, ClassBuilder out) {
    this.spec = spec;
    this.tables = tables;
    this.plan = plan;
    this.out = out;
    this.file = new SourceFile(spec);
    this.packed = new PackedTables(out);
    this.encoding = Encoding.of(plan);
  }

  /** Takes a part in. Members and hooks come in the order of the parts. */
  public void add(Part part) {
    parts.add(part);
  }

  /** Takes in a part if the plan needs it. */
  public void add(boolean needed, Part part) {
    if (needed) {
      add(part);
    }
  }

  /** Lets each part write its members, and returns the file that is to hold them. */
  public SourceFile write() {
    for (Part part : parts) {
      out.section(part.section);
      part.addMembers();
    }
    out.section(Section.PACKED_TABLES);
    packed.finish();
    spec.facade().members().forEach(file::members);
    return file;
  }
}

package dev.munch.read.lex;

import dev.munch.diagnostic.Source;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.ReadListener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the files of one {@code .lex} spec add to as they are read. */
final class Declarations {
  final DiagnosticLog faults = new DiagnosticLog();
  final Directives directives = new Directives();
  final Definitions definitions = new Definitions(faults);
  final List<RuleDraft> rules = new ArrayList<>();
  final Modes modes = new Modes(faults);
  final Includes includes;
  final ReadListener listener;
  private final Map<Source, Sections> sections = new HashMap<>();

  Declarations(Includes includes, ReadListener listener) {
    this.listener = listener;
    this.includes = includes;
  }

  Sections sections(Source file) {
    return sections.computeIfAbsent(file, Sections::new);
  }
}

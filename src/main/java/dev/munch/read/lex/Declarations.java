package dev.munch.read.lex;

import dev.munch.read.DiagnosticLog;
import dev.munch.read.ReadListener;
import java.util.List;

/** What the files of one {@code .lex} spec add to as they are read. */
record Declarations(
    Directives directives,
    Definitions definitions,
    List<RuleDraft> rules,
    Modes modes,
    Includes includes,
    DiagnosticLog faults,
    ReadListener listener) {}

package dev.munch.spec;

import dev.munch.regex.Definitions;
import dev.munch.regex.Faults;
import java.util.List;

/** What the files of one {@code .lex} spec add to as they are read. */
record Draft(
    Directives directives,
    Definitions definitions,
    List<RuleDraft> rules,
    Modes modes,
    Includes includes,
    Faults faults) {}

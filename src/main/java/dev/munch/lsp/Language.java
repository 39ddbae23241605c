package dev.munch.lsp;

import dev.munch.read.Cursor;
import dev.munch.spec.ConstantName;
import java.util.List;
import javax.lang.model.SourceVersion;

/** The words of each dialect. The lists are the readers' own. */
enum Language {
  LEX("initial", dev.munch.read.lex.Directives.NAMES),
  JFLEX("YYINITIAL", dev.munch.read.jflex.Directives.NAMES);

  private final String initialMode;

  @SuppressWarnings("ImmutableEnumChecker") // Both lists are unmodifiable.
  private final List<String> directives;

  Language(String initialMode, List<String> directives) {
    this.initialMode = initialMode;
    this.directives = directives;
  }

  /** Returns the mode that every spec has. */
  String initialMode() {
    return initialMode;
  }

  List<String> directives() {
    return directives;
  }

  /** Returns what the spec's Java calls a mode. */
  String constant(String mode) {
    return this == LEX ? ConstantName.of(mode) : mode;
  }

  boolean isName(String text) {
    return this == LEX
        ? !text.isEmpty()
            && Cursor.isNameStart(text.codePointAt(0))
            && text.codePoints().allMatch(Cursor::isNamePart)
        : SourceVersion.isIdentifier(text);
  }
}

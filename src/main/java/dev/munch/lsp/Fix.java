package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic.Replacement;
import dev.munch.unicode.JsonString;

/** One way to mend a diagnostic, under the title that the editor shows. */
record Fix(String title, Replacement edit) {
  static Fix of(Replacement edit) {
    return new Fix(title(edit.span().text(), edit.text()), edit);
  }

  private static String title(String old, String text) {
    if (text.isEmpty()) {
      return "Delete " + shown(old);
    } else if (old.isEmpty()) {
      return "Insert " + shown(text);
    }
    // A move rewrites all the lines that it passes, but should not be told as that.
    String first = old.substring(0, old.indexOf('\n') + 1);
    int passed = first.isBlank() ? -1 : text.indexOf("\n" + first.stripTrailing());
    if (passed > 0) {
      String lifted = text.substring(0, passed);
      String above = shown(lifted) + " above " + shown(first);
      if (old.contains(lifted.strip())) {
        return "Move " + above;
      }
      // The line that the new one comes from is the last, and it either goes or changes.
      return "Write "
          + above
          + (text.lines().count() > old.lines().count()
              ? ", and " + lastLine(text)
              : " in place of " + lastLine(old));
    }
    return "Replace " + shown(old) + " with " + shown(text);
  }

  private static String lastLine(String text) {
    return shown(text.substring(text.lastIndexOf('\n') + 1));
  }

  private static String shown(String text) {
    return text.isBlank() ? JsonString.quote(text) : "`" + Spans.label(text) + "`";
  }
}

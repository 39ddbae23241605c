package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic.Replacement;
import dev.munch.unicode.JsonString;
import java.util.List;

/** One way to mend a diagnostic: edits of one file, under the title that the editor shows. */
record Fix(String title, List<Replacement> edits) {
  static Fix of(Replacement edit) {
    String old = edit.span().text();
    String title =
        edit.text().isEmpty()
            ? "Delete " + shown(old)
            : old.isEmpty()
                ? "Insert " + shown(edit.text())
                : "Replace " + shown(old) + " with " + shown(edit.text());
    return new Fix(title, List.of(edit));
  }

  private static String shown(String text) {
    return text.isBlank() ? JsonString.quote(text) : "`" + Spans.label(text) + "`";
  }
}

package dev.munch.lsp;

import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/** A text that is open in the editor, under the URI that the editor gave. */
record Document(String uri, String languageId, int version, String text) {
  Document edited(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    String edited = text;
    for (TextDocumentContentChangeEvent change : changes) {
      if (change.getRange() == null) {
        edited = change.getText();
      } else {
        Lines lines = new Lines(edited, 0);
        int start = lines.index(change.getRange().getStart());
        int end = Math.max(lines.index(change.getRange().getEnd()), start);
        edited = edited.substring(0, start) + change.getText() + edited.substring(end);
      }
    }
    return new Document(uri, languageId, newVersion, edited);
  }
}

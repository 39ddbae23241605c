package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.unicode.JsonString;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Offers the replacements that diagnostics carry. */
final class QuickFixes {
  private final Publisher publisher;

  QuickFixes(Publisher publisher) {
    this.publisher = publisher;
  }

  /** Returns the fixes of the diagnostics that the request names, or that its range touches. */
  List<CodeAction> of(View view, CodeActionParams request) {
    List<String> only = request.getContext().getOnly();
    if (only != null
        && !only.contains(CodeActionKind.QuickFix)
        && !only.contains(CodeActionKind.Empty)) {
      return List.of();
    }
    Places places = new Places(view.snapshot());
    Set<Range> named = new HashSet<>();
    request.getContext().getDiagnostics().forEach(shown -> named.add(shown.getRange()));
    Set<CodeAction> actions = new LinkedHashSet<>();
    for (Diagnostic diagnostic : view.analysis().diagnostics()) {
      Span span = diagnostic.span();
      if (places.file(span.source()).equals(view.file())
          && (named.contains(places.range(span)) || touches(span, request.getRange(), places))) {
        diagnostic.replacements().forEach(fix -> actions.add(action(diagnostic, fix, places)));
      }
    }
    return List.copyOf(actions);
  }

  private static boolean touches(Span span, Range range, Places places) {
    return places.at(span.source(), range.getStart()).start() <= span.end()
        && span.start() <= places.at(span.source(), range.getEnd()).start();
  }

  private CodeAction action(Diagnostic diagnostic, Diagnostic.Replacement fix, Places places) {
    CodeAction action = new CodeAction(title(fix));
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(publisher.converted(diagnostic, places)));
    action.setIsPreferred(fix.equals(diagnostic.replacements().get(0)));
    List<TextEdit> edits = List.of(places.edit(fix.span(), fix.text()));
    action.setEdit(new WorkspaceEdit(Map.of(places.uri(fix.span().source()), edits)));
    return action;
  }

  private static String title(Diagnostic.Replacement fix) {
    String old = shown(fix.span().text());
    if (fix.text().isEmpty()) {
      return "Delete " + old;
    }
    return fix.span().text().isEmpty()
        ? "Insert " + shown(fix.text())
        : "Replace " + old + " with " + shown(fix.text());
  }

  private static String shown(String text) {
    return text.isBlank() ? JsonString.quote(text) : "`" + Spans.label(text) + "`";
  }
}

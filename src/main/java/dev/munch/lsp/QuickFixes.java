package dev.munch.lsp;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Range;

/** Offers the replacements that diagnostics carry, and the {@link Deletions}. */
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
    Deletions deletions = new Deletions(view, places);
    for (Diagnostic diagnostic : view.analysis().diagnostics()) {
      Span span = diagnostic.span();
      if (places.file(span.source()).equals(view.file())
          && (named.contains(places.range(span)) || touches(span, request.getRange(), places))) {
        List<Fix> fixes = new ArrayList<>();
        diagnostic.replacements().forEach(edit -> fixes.add(Fix.of(edit)));
        deletions.of(diagnostic).ifPresent(fixes::add);
        fixes.forEach(
            fix -> actions.add(action(diagnostic, fix, fix.equals(fixes.get(0)), places)));
      }
    }
    return List.copyOf(actions);
  }

  private static boolean touches(Span span, Range range, Places places) {
    return places.at(span.source(), range.getStart()).start() <= span.end()
        && span.start() <= places.at(span.source(), range.getEnd()).start();
  }

  private CodeAction action(Diagnostic diagnostic, Fix fix, boolean first, Places places) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(publisher.converted(diagnostic, places)));
    action.setIsPreferred(first);
    action.setEdit(places.edit(List.of(fix.edit())));
    return action;
  }
}

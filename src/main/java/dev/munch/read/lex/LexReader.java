package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.ReadListener;
import dev.munch.read.SourceLoader;
import dev.munch.read.course.NfaShape;
import dev.munch.spec.Action;
import dev.munch.spec.ConstantName;
import dev.munch.spec.InputOptions;
import dev.munch.spec.KindOptions;
import dev.munch.spec.LexFacade;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a {@code .lex} spec: first all its files as they are typed, then what the names mean. */
public final class LexReader {
  private LexReader() {}

  public static Optional<Spec> read(
      Source source, SourceLoader loader, ReadListener listener, Consumer<Diagnostic> report) {
    if (NfaShape.isNfa(source.text())) {
      report.accept(
          Diagnostic.error(
              "nfa-file",
              source.span(0, 0),
              "this is an NFA file, not a spec",
              "write `munch explain --nfa " + source.name() + "`; match and diff take --nfa too"));
      return Optional.empty();
    }
    Declarations declared = new Declarations(new Includes(source, loader), listener);
    try {
      LexParser.readMain(loader.requireText(source), declared);
      return resolve(source, declared);
    } finally {
      for (Diagnostic diagnostic : declared.faults.all()) {
        if (diagnostic.isError() || !declared.directives.allowed.contains(diagnostic.code())) {
          report.accept(diagnostic);
        }
      }
    }
  }

  private static Optional<Spec> resolve(Source source, Declarations declared) {
    DiagnosticLog faults = declared.faults;
    Directives directives = declared.directives;
    // An error in the text may have cost a rule, whose kind or mode would then seem unknown.
    boolean readWhole = !faults.hasErrors();
    List<ParsedPattern> patterns = new ArrayList<>();
    for (RuleDraft rule : declared.rules) {
      if (rule.pattern() != null) {
        patterns.add(rule.pattern());
        declared.definitions.addRule(rule.name().text());
      }
    }
    declared.definitions.resolve(
        patterns, directives.caseless, directives.form == InputOptions.Form.BYTES);
    checkReferencesToRules(declared, patterns);
    SuspiciousPatterns.check(declared.definitions, declared.rules, faults);
    Constants kinds = Constants.ofKinds(faults);
    List<Rule> rules = new ArrayList<>();
    for (RuleDraft rule : declared.rules) {
      rules.add(rule.resolve(kinds, declared.modes, declared.definitions));
    }
    Set<String> extraKinds = new LinkedHashSet<>();
    for (Span name : directives.kindNames) {
      extraKinds.add(kinds.add(name));
    }
    kinds.checkSize("ERROR", "EOF");
    declared.modes.checkCount();
    extraKinds.remove("ERROR");
    for (Rule rule : rules) {
      if (rule.action().emit() == Action.Emit.TOKEN) {
        extraKinds.remove(rule.action().kind());
      }
    }
    if (rules.isEmpty() && !faults.hasErrors()) {
      int end = source.text().stripTrailing().length();
      faults.error(
          "no-rules",
          source.span(end, end),
          "the spec has no rules",
          "below a `%%` line, write rules such as `number : [0-9]+`");
    }
    directives.check(faults);
    LexFacade facade = directives.facade(List.copyOf(extraKinds), kindOptions(declared));
    Spec spec =
        new Spec(
            source,
            directives.packageName,
            directives.className(source),
            declared.modes.names(),
            rules,
            facade,
            directives.allowed);
    declared.listener.finished(spec);
    if (directives.className != null && !spec.groups().isEmpty()) {
      GroupChecks.checkClassName(directives.className, faults);
    }
    if (readWhole) {
      JavaChecks.check(spec, facade, kindsIn(rules, extraKinds), faults);
    }
    if (faults.hasErrors()) {
      return Optional.empty();
    }
    for (Span name : declared.definitions.unused()) {
      // An included file is a library, of which each spec uses a part.
      if (name.source().equals(source)) {
        faults.warning(
            "unused-definition",
            name,
            "`" + name.text() + "` is never used",
            "use it as `{" + name.text() + "}`, or delete it");
      }
    }
    return Optional.of(spec);
  }

  private static KindOptions kindOptions(Declarations declared) {
    List<Span> written = new ArrayList<>(declared.directives.kindNames);
    for (RuleDraft rule : declared.rules) {
      written.add(rule.name());
    }
    Map<String, String> names = new HashMap<>();
    for (Span name : written) {
      names.put(ConstantName.of(name.text()), name.text());
    }
    return new KindOptions(names, HiddenKinds.of(declared.rules, declared.faults));
  }

  private static void checkReferencesToRules(Declarations declared, List<ParsedPattern> ofRules) {
    Definitions definitions = declared.definitions;
    Map<String, RuleDraft> rules = new HashMap<>();
    for (RuleDraft rule : declared.rules) {
      if (rule.pattern() != null && !definitions.has(rule.name().text())) {
        rules.putIfAbsent(rule.name().text(), rule);
      }
    }
    List<ParsedPattern> patterns = new ArrayList<>(ofRules);
    definitions.names().forEach(name -> patterns.add(definitions.pattern(name)));
    for (ParsedPattern pattern : patterns) {
      for (Term.Reference reference : pattern.names().references()) {
        RuleDraft rule = rules.get(reference.name());
        if (rule != null) {
          CodePointSet set = definitions.characters(Objects.requireNonNull(rule.pattern()).head());
          declared.faults.accept(
              declared
                  .sections(rule.span().source())
                  .referenceToRule(reference, rule, set != null && set.size() > 1));
        }
      }
    }
  }

  private static Set<String> kindsIn(List<Rule> rules, Set<String> extraKinds) {
    Set<String> kinds = new LinkedHashSet<>();
    for (Rule rule : rules) {
      kinds.add(rule.action().kind());
    }
    kinds.addAll(extraKinds);
    kinds.addAll(List.of("ERROR", "EOF"));
    return kinds;
  }
}

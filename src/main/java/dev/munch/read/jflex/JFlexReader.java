package dev.munch.read.jflex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.DiagnosticException;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.ReadListener;
import dev.munch.read.SourceLoader;
import dev.munch.regex.Regex;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Reads a JFlex spec: the user's Java, then directives and macros, then rules. */
public final class JFlexReader {
  private static final Pattern PACKAGE = Pattern.compile("^package ([^;]*);");

  /** A directive that JLex does not have. */
  private static final Pattern BEYOND_JLEX =
      Pattern.compile(
          "(?m)^[ \\t]*%(?![%{}]|char|class|cup\\b|eof(val|throw)?[{}]|full|function|ignorecase|implements|init|integer|intwrap|line|notunix|public|state|type|unicode|yyeof|yylexthrow)");

  private final Source source;
  private final SourceLoader loader;
  private final DiagnosticLog faults = new DiagnosticLog();
  private final Includes includes;
  private final Declarations declared;

  public JFlexReader(Source source, SourceLoader loader, ReadListener listener, JFlexFlags flags) {
    this.source = source;
    this.loader = loader;
    this.includes = new Includes(source, loader, listener, faults, flags.compat());
    this.declared = new Declarations(flags);
  }

  /** Reads the spec and reports all its faults. The result is empty if any of them is an error. */
  public Optional<Spec> read(Consumer<Diagnostic> report) {
    Spec spec = null;
    List<Diagnostic> found = new ArrayList<>();
    try {
      spec = sections();
      includes.current().listener().finished(spec);
    } catch (Cursor.Abandoned reported) {
      // The error is among the faults.
    } catch (DiagnosticException refusal) {
      found.add(refusal.diagnostic());
    }
    found.addAll(0, faults.all());
    for (Diagnostic encoding : includes.undecodable()) {
      if (encoding.isError()) {
        // What else was found may only follow from that.
        found = List.of(encoding);
        break;
      }
      found.add(encoding);
    }
    noteIfJLexTakesIt(found).forEach(report);
    return found.stream().anyMatch(Diagnostic::isError)
        ? Optional.empty()
        : Optional.ofNullable(spec);
  }

  /**
   * JFlex has operators and comments where JLex has plain text, and so refuses some of its specs.
   */
  private List<Diagnostic> noteIfJLexTakesIt(List<Diagnostic> found) {
    Optional<Diagnostic> first = found.stream().filter(Diagnostic::isError).findFirst();
    if (first.isEmpty()
        || declared.version == JFlexVersion.JLEX
        || BEYOND_JLEX.matcher(source.text()).find()) {
      return found;
    }
    List<Diagnostic> asJLex = new ArrayList<>();
    JFlexFlags flags = new JFlexFlags(false, false, JFlexVersion.JLEX, false, null);
    new JFlexReader(source, loader, ReadListener.NONE, flags).read(asJLex::add);
    if (asJLex.stream().anyMatch(Diagnostic::isError)) {
      return found;
    }
    Diagnostic error = first.get();
    String note =
        "JLex's language allows this; if the spec was written for JLex, give `--compat jlex`";
    return found.stream()
        .map(each -> each.equals(error) ? error.withNote(error.span(), note) : each)
        .toList();
  }

  private Spec sections() {
    JavaCode preamble = preamble(includes.current());
    declarations();
    checkType();
    List<RuleSection.Draft> drafts = new RuleSection(includes, declared).read();
    Lowering lowering = new Lowering(declared, faults);
    List<Rule> rules = new RuleResolver(declared, lowering, faults).of(drafts);
    if (!faults.hasErrors()) {
      warnOfUnusedMacros(lowering);
    }
    JFlexFacade facade = declared.facade(preamble);
    Spec spec =
        new Spec(
            source,
            packageName(preamble),
            declared.className,
            List.copyOf(declared.states.keySet()),
            rules,
            facade,
            declared.silenced);
    OlderJava.check(spec, facade, faults);
    return spec;
  }

  private JavaCode preamble(Cursor in) {
    for (int lineStart = 0; lineStart < source.text().length(); lineStart = in.lineEnd() + 1) {
      in.moveTo(lineStart);
      Lexemes.skipBlanks(in);
      if (in.take("%%")) {
        Lexemes.dropLine(in);
        return Lexemes.java(in, 0, lineStart);
      }
    }
    throw missingSeparator(in);
  }

  private Cursor.Abandoned missingSeparator(Cursor in) {
    in.moveTo(source.text().length());
    if (faults.hasErrors()) {
      return new Cursor.Abandoned();
    }
    return in.fail(
        "syntax",
        in.here(),
        "the file ends before the second `%%` line",
        "a JFlex spec has Java, `%%`, directives and macros, `%%`, then rules");
  }

  private void declarations() {
    for (Cursor in = includes.nextItem(); !in.take("%%"); in = includes.nextItem()) {
      if (in.peek() == Cursor.END) {
        throw missingSeparator(in);
      }
      try {
        if (in.peek() == '%') {
          new Directives(includes, declared).read();
        } else if (declared.version == JFlexVersion.JLEX) {
          jlexMacro(in);
        } else {
          macro(in);
        }
      } catch (Cursor.Abandoned reported) {
        in.moveTo(in.lineEnd());
      }
    }
    Lexemes.dropLine(includes.current());
  }

  private void macro(Cursor in) {
    String fix = "write a macro as in `Digit = [0-9]`; rules come after the second `%%`";
    Span name = Lexemes.name(in);
    if (name.start() == name.end()) {
      throw Lexemes.expected(in, "a directive or a macro", fix);
    }
    Lexemes.skipLines(in);
    if (!in.take("=")) {
      in.moveTo(name.end());
      Lexemes.skipBlanks(in);
      throw Lexemes.expected(in, "`=`", fix);
    }
    declared.macros.put(name.text(), new Declarations.Definition(name, null));
    PatternParser parser = new PatternParser(in, false, declared.version);
    try {
      Term term = parser.pattern();
      if (in.atAnyOf("^/$")) {
        throw PatternParser.misplacedAnchor(in);
      }
      if (!Lexemes.atLineEnd(in)) {
        throw Lexemes.expected(
            in, "the end of the macro", "to match this character, put it in quotes");
      }
      declared.macros.put(name.text(), new Declarations.Definition(name, term));
    } finally {
      Span whole = in.source().span(name.start(), parser.end());
      in.listener().definition(name, whole, () -> meaning(name));
    }
  }

  /**
   * JLex has no comments here. What is written as one passes for a macro with a name such as {@code
   * //}, and ends with its line.
   */
  private void jlexMacro(Cursor in) {
    if (in.atAnyOf("/*")) {
      Lexemes.dropLine(in);
      return;
    }
    Span name = Lexemes.word(in, "=");
    if (name.start() == name.end()) {
      throw Lexemes.expected(in, "a directive or a macro", "write a macro as in `D=[0-9]`");
    }
    Span text = declared.jlexMacros.define(name.text(), in);
    if (SourceVersion.isIdentifier(name.text())) {
      declared.macros.put(name.text(), new Declarations.Definition(name, null));
    }
    in.listener()
        .definition(name, in.source().span(name.start(), text.end()), () -> meaningOfText(text));
  }

  /** Works out a macro that no rule may need, so that its errors are not the spec's. */
  private Regex meaning(Span macro) {
    DiagnosticLog own = new DiagnosticLog();
    Regex regex = new Lowering(declared, own).of(new Term.Macro(macro.text(), macro), macro);
    for (Diagnostic fault : own.all()) {
      if (fault.isError()) {
        throw new DiagnosticException(fault);
      }
    }
    return regex;
  }

  /** Does the same for a JLex macro, which need not be a whole pattern. */
  private Regex meaningOfText(Span text) {
    Cursor in = new Cursor(text.source(), unreported -> {});
    in.moveTo(text.start());
    try {
      return new Lowering(declared, new DiagnosticLog())
          .of(JLexParser.read(in, declared.jlexMacros).term(), text);
    } catch (Cursor.Abandoned part) {
      return Regex.chars(CodePointSet.NONE);
    }
  }

  private void checkType() {
    boolean integer = declared.returnsInt || declared.returnsInteger;
    if (declared.version == JFlexVersion.JLEX) {
      // There an integer beats %type, and an int also %eofval.
      declared.type = integer ? null : declared.type;
      declared.eofValue = declared.returnsInt ? null : declared.eofValue;
    }
    if (declared.type != null && integer) {
      faults.error(
          "bad-directive",
          declared.type,
          "the scanning method already returns an integer",
          "keep either `%type`, or `%int`, `%intwrap` or `%byaccj`");
    }
  }

  private void warnOfUnusedMacros(Lowering lowering) {
    for (Declarations.Definition macro : declared.macros.values()) {
      // A shared file of macros holds more than any one spec needs.
      String name = macro.name().text();
      if (!lowering.isUsed(name)
          && !declared.jlexMacros.isUsed(name)
          && macro.name().source().equals(source)) {
        faults.warning(
            "unused-definition",
            macro.name(),
            "no rule uses the macro `" + name + "`",
            "remove it, or use it as `{" + name + "}`");
      }
    }
  }

  private String packageName(JavaCode preamble) {
    Matcher declaration = PACKAGE.matcher(Lexemes.squeezed(preamble.text()));
    String name = declaration.find() ? declaration.group(1).replace(" ", "") : "";
    if (!name.isEmpty() && !SourceVersion.isName(name, SourceVersion.RELEASE_17)) {
      int at = JavaText.indexOf(preamble.text(), "package", 0);
      faults.error(
          "bad-java-name",
          source.span(at, at + "package".length()),
          "`" + name + "` is not the name of a package",
          "write names with dots between them, as in `package com.example;`");
    }
    return name;
  }
}

package dev.munch.read.jflex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.Spelling;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.spec.JFlexVersion;
import java.util.List;
import javax.lang.model.SourceVersion;

/** Reads one directive into the declarations. */
public final class Directives {
  /** What editors offer after a percent sign, and what a misspelt directive is compared with. */
  public static final List<String> NAMES =
      List.of(
          """
          class implements extends public final abstract no_suppress_warnings apiprivate initthrow \
          ctorarg scanerror buffer token_size_limit include function integer int intwrap type \
          yylexthrow eofthrow eofclose debug standalone cup cup2 cupsym cupdebug byaccj 7bit full \
          8bit unicode 16bit caseless ignorecase char line column warn suppress no-warn state \
          xstate init{ eof{ eofval{"""
              .split(" "));

  /** JLex knows these by their first letters, and so takes {@code %lines} or {@code %cupdebug}. */
  private static final List<String> JLEX_FLAGS =
      List.of(
          "char", "cup", "full", "ignorecase", "integer", "intwrap", "line", "public", "unicode");

  private final Declarations declared;
  private final Includes includes;
  private final Cursor in;
  private final Span directive;
  private final DirectiveArguments arguments;

  /** Passes the {@code %} and the name that {@code includes} stands at. */
  Directives(Includes includes, Declarations declared) {
    this.declared = declared;
    this.includes = includes;
    this.in = includes.current();
    int start = in.index();
    in.next();
    while (Cursor.isNamePart(in.peek()) || in.peek() == '-') {
      in.next();
    }
    in.take("{");
    this.directive = in.from(start);
    this.arguments = new DirectiveArguments(in, directive, declared.version);
  }

  void read() {
    String name = directive.text().substring(1);
    if (declared.version == JFlexVersion.JLEX) {
      read(JLEX_FLAGS.stream().filter(name::startsWith).findFirst().orElse(name));
      Lexemes.dropLine(in);
    } else {
      read(name);
    }
  }

  private void read(String name) {
    switch (name) {
      case "public" -> turnOn(Switch.PUBLIC);
      case "final" -> turnOn(Switch.FINAL);
      case "abstract" -> turnOn(Switch.ABSTRACT);
      case "apiprivate" -> turnOn(Switch.API_PRIVATE);
      case "no_suppress_warnings" -> turnOn(Switch.NO_SUPPRESS_WARNINGS);
      case "char" -> turnOn(Switch.CHAR);
      case "line" -> turnOn(Switch.LINE);
      case "column" -> turnOn(Switch.COLUMN);
      case "debug" -> turnOn(Switch.DEBUG);
      case "standalone" -> turnOn(Switch.STANDALONE);
      case "cupdebug" -> turnOn(Switch.CUP_DEBUG);
      case "class" -> className();
      case "extends" -> declared.superclass = arguments.line("a class").text();
      case "implements" -> implement(arguments.line("an interface").text());
      case "{" -> declared.members.add(arguments.block());
      case "init{" -> declared.initCode.add(arguments.block());
      case "initthrow", "initthrow{" -> declared.initThrown.addAll(arguments.exceptions());
      case "ctorarg" -> parameter();
      case "scanerror" -> declared.scanError = arguments.line("an exception").text();
      case "buffer" -> declared.bufferSize = arguments.size();
      case "token_size_limit" -> declared.tokenSizeLimit = arguments.numberOrName();
      case "function" -> declared.function = arguments.name().text();
      case "int", "integer" -> declared.returnsInt = true;
      case "intwrap" -> declared.returnsInteger = true;
      case "type" -> declared.type = arguments.line("a type");
      case "yylexthrow", "yylexthrow{", "throws" -> declared.thrown.addAll(arguments.exceptions());
      case "eof{" -> declared.eofCode.add(arguments.block());
      case "eofval{" -> declared.eofValue = arguments.block();
      case "eofthrow", "eofthrow{" -> declared.eofThrown.addAll(arguments.exceptions());
      case "eofclose" -> set(Switch.EOF_CLOSE);
      case "cup" -> cup();
      case "cup2" -> cup2();
      case "cupsym" -> declared.cupSymbols = arguments.line("a class").text();
      case "byaccj" -> byaccj();
      case "7bit" -> characterSet(0x7F);
      case "8bit", "full" -> characterSet(0xFF);
      case "unicode", "16bit" -> unicode();
      case "caseless", "ignorecase" -> declared.caseless = true;
      case "s", "state", "states" -> states(false);
      case "x", "xstate", "xstates" -> states(true);
      case "warn" -> declared.silenced.removeAll(arguments.warningCodes());
      case "suppress", "no-warn" -> declared.silenced.addAll(arguments.warningCodes());
      case "include" -> includes.include();
      case "pack", "notunix", "yyeof" -> {}
      case "switch", "table" -> requireUpTo(JFlexVersion.V1_5, "chose a table layout");
      case "inputstreamctor" -> {
        requireUpTo(JFlexVersion.V1_6, "chose whether a constructor takes an `InputStream`");
        set(Switch.INPUT_STREAM);
      }
      default -> throw failWithRemoval(Spelling.suggest(unknown("remove it"), name, NAMES));
    }
  }

  private void turnOn(Switch... switches) {
    declared.switches.addAll(List.of(switches));
  }

  private void className() {
    Span name = arguments.name();
    declared.className = name.text();
    if (declared.version == JFlexVersion.JLEX) {
      return;
    }
    Span rest = Lexemes.restOfLine(in);
    String text = rest.text();
    if (text.startsWith("<") && text.endsWith(">")) {
      declared.typeParameters = text.substring(1, text.length() - 1);
    } else if (!text.isEmpty()) {
      in.error(
          "bad-java-name",
          rest,
          "only type parameters may follow the class's name",
          "put a package in a `package` line before the first `%%`");
    }
  }

  private void parameter() {
    String text = arguments.line("a type and a name").text();
    int split = text.length();
    while (split > 0 && Character.isJavaIdentifierPart(text.charAt(split - 1))) {
      split--;
    }
    if (split == 0 || !SourceVersion.isName(text.substring(split), SourceVersion.RELEASE_17)) {
      throw in.fail(
          "syntax", directive, "`%ctorarg` needs a type and a name", "write `%ctorarg int depth`");
    }
    declared.parameters.add(
        new JFlexFacade.Parameter(text.substring(0, split).strip(), text.substring(split)));
  }

  /** Reads a directive that may have {@code true} or {@code false} after it. */
  private void set(Switch wanted) {
    Lexemes.skipBlanks(in);
    if (in.take("false")) {
      declared.switches.remove(wanted);
    } else {
      in.take("true");
      turnOn(wanted);
    }
  }

  /** JLex keeps only the last interface. */
  private void implement(String types) {
    if (declared.version == JFlexVersion.JLEX) {
      declared.interfaces.clear();
    }
    declared.interfaces.add(types);
  }

  private void cup() {
    if (declared.switches.add(Switch.CUP)) {
      implement("java_cup.runtime.Scanner");
    }
    if (declared.version == JFlexVersion.JLEX) {
      declared.function = null;
      declared.type = null;
    }
    if (!declared.jlex) {
      turnOn(Switch.EOF_CLOSE);
    }
  }

  private void cup2() {
    if (declared.switches.add(Switch.CUP2)) {
      declared.interfaces.add("Scanner");
    }
    turnOn(Switch.LINE, Switch.COLUMN, Switch.EOF_CLOSE);
    declared.lastCodePoint = declared.lastOfUnicode();
  }

  private void byaccj() {
    declared.returnsInt = true;
    turnOn(Switch.BYACCJ, Switch.EOF_CLOSE);
  }

  private void characterSet(int lastCodePoint) {
    if (declared.characterSet != null) {
      in.report(
          Diagnostic.error(
                  "duplicate-directive",
                  directive,
                  "the character set is already declared",
                  "keep one of the two")
              .withNote(declared.characterSet, "it is declared here")
              .withReplacement(in.throughLine(directive.start()), ""));
    }
    declared.characterSet = directive;
    declared.lastCodePoint = lastCodePoint;
  }

  private void unicode() {
    characterSet(declared.lastOfUnicode());
    Lexemes.skipBlanks(in);
    if (Cursor.isDigit(in.peek())) {
      String version = arguments.unicodeVersion();
      declared.unicodeVersion = version;
      in.warning(
          "unicode-version",
          in.from(directive.start()),
          "properties keep to the code points of Unicode "
              + version
              + ", but give them today's values",
          "remove the version to take all of today's Unicode, or accept this with"
              + " `%no-warn all`",
          directive.text());
    }
  }

  private void states(boolean exclusive) {
    do {
      Span name = arguments.name();
      in.listener().modeDeclaration(name);
      declared.states.putIfAbsent(
          name.text(), new Declarations.State(declared.states.size(), exclusive));
      Lexemes.skipInLine(in);
      in.take(",");
      Lexemes.skipInLine(in);
    } while (!Lexemes.atLineEnd(in));
  }

  private void requireUpTo(JFlexVersion last, String purpose) {
    if (last.isBefore(declared.version)) {
      throw failWithRemoval(
          unknown(
              "it "
                  + purpose
                  + " in old versions of JFlex: remove it, or name the spec's with `--compat "
                  + last
                  + "` or older"));
    }
  }

  private Cursor.Abandoned failWithRemoval(Diagnostic error) {
    return in.fail(error.withReplacement(in.throughLine(directive.start()), ""));
  }

  private Diagnostic unknown(String fix) {
    return Diagnostic.error(
        "unknown-directive",
        directive,
        "there is no directive `" + directive.text() + "` in a JFlex spec",
        fix);
  }
}

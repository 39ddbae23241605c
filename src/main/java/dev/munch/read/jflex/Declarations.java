package dev.munch.read.jflex;

import dev.munch.diagnostic.Span;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexFacade.Switch;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.JavaCode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a spec's second section has said so far. Where it says a thing twice, the last holds. */
final class Declarations {
  /** A macro. It has no term if its pattern had an error. */
  record Definition(Span name, @Nullable Term term) {}

  /** A lexical state, with its index among the spec's modes. */
  record State(int index, boolean exclusive) {}

  final JFlexVersion version;
  final boolean jlex;
  final boolean legacyDot;

  final Map<String, Definition> macros = new LinkedHashMap<>();
  final JLexMacros jlexMacros = new JLexMacros();
  final Map<String, State> states = new LinkedHashMap<>();
  final Set<String> silenced = new HashSet<>();
  boolean caseless;
  int lastCodePoint;
  @Nullable Span characterSet;
  @Nullable String unicodeVersion;

  final Set<Switch> switches = EnumSet.noneOf(Switch.class);
  String className = "Yylex";
  String typeParameters = "";
  @Nullable String superclass;
  final List<String> interfaces = new ArrayList<>();
  final List<JavaCode> members = new ArrayList<>();

  final List<JFlexFacade.Parameter> parameters = new ArrayList<>();
  final List<String> initThrown = new ArrayList<>();
  final List<JavaCode> initCode = new ArrayList<>();

  @Nullable String function;
  @Nullable Span type;
  boolean returnsInt;
  boolean returnsInteger;
  final List<String> thrown = new ArrayList<>();

  final List<JavaCode> eofCode = new ArrayList<>();
  final List<String> eofThrown = new ArrayList<>();
  @Nullable JavaCode eofValue;

  int bufferSize = 16384;
  @Nullable String tokenSizeLimit;
  @Nullable String scanError;
  String cupSymbols = "sym";

  Declarations(JFlexFlags flags) {
    this.version = flags.compat();
    this.jlex = flags.jlex() || version == JFlexVersion.JLEX;
    this.legacyDot =
        version != JFlexVersion.JLEX && (jlex || flags.legacyDot() || version == JFlexVersion.V1_4);
    this.lastCodePoint = lastOfUnicode();
    this.unicodeVersion = version.unicode();
    if (Objects.requireNonNullElse(flags.inputStreamCtor(), version.isBefore(JFlexVersion.V1_6))) {
      switches.add(Switch.INPUT_STREAM);
    }
    if (flags.intellij()) {
      switches.add(Switch.INTELLIJ);
    }
    states.put("YYINITIAL", new State(0, false));
  }

  /** Returns the last character that {@code %unicode} takes in. */
  int lastOfUnicode() {
    return version.readsCodePoints() ? Character.MAX_CODE_POINT : Character.MAX_VALUE;
  }

  JFlexFacade facade(JavaCode preamble) {
    return new JFlexFacade(
        version,
        preamble,
        switches,
        new JFlexFacade.Heading(typeParameters, superclass, List.copyOf(interfaces)),
        members,
        new JFlexFacade.Constructor(
            List.copyOf(parameters), List.copyOf(initThrown), List.copyOf(initCode)),
        new JFlexFacade.Method(functionName(), returnType(), List.copyOf(thrown)),
        new JFlexFacade.Ending(
            List.copyOf(eofCode), List.copyOf(eofThrown), eofValue, defaultEofValue()),
        bufferSize,
        tokenSizeLimit,
        scanError,
        cupSymbols);
  }

  private String functionName() {
    if (function != null) {
      return function;
    }
    if (switches.contains(Switch.CUP2)) {
      return "readNextTerminal";
    }
    return switches.contains(Switch.CUP) ? "next_token" : "yylex";
  }

  private String returnType() {
    if (type != null) {
      return type.text();
    } else if (switches.contains(Switch.CUP2)) {
      return "ScannerToken<? extends Object>";
    } else if (switches.contains(Switch.CUP)) {
      return "java_cup.runtime.Symbol";
    } else if (returnsInt) {
      return "int";
    } else if (returnsInteger) {
      return "Integer";
    }
    return switches.contains(Switch.STANDALONE) ? "int" : "Yytoken";
  }

  private String defaultEofValue() {
    if (switches.contains(Switch.CUP2)) {
      return "token(SpecialTerminals.EndOfInputStream)";
    } else if (switches.contains(Switch.CUP) && version != JFlexVersion.JLEX) {
      return "new java_cup.runtime.Symbol(" + cupSymbols + ".EOF)";
    } else if (switches.contains(Switch.BYACCJ)) {
      return "0";
    }
    return returnType().equals("int") ? "YYEOF" : "null";
  }
}

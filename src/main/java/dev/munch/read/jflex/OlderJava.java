package dev.munch.read.jflex;

import dev.munch.diagnostic.Span;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.jflex.JavaTokens.Call;
import dev.munch.spec.JFlexFacade;
import dev.munch.spec.JFlexVersion;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaOutline;
import dev.munch.spec.Rule;
import dev.munch.spec.Spec;
import dev.munch.spec.Synonyms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/**
 * Warns of Java that compiles only in the class of an older version, or only with JFlex's tables.
 * The spec's own text must prove it: a {@code yychar} that goes to a method of another file may
 * well be a {@code long} there.
 */
final class OlderJava {
  private static final Set<String> JLEX_MEMBERS = Synonyms.of(JFlexVersion.JLEX).keySet();
  private static final Pattern TABLES =
      Pattern.compile(
          "ZZ_(CMAP|TRANS|ROWMAP|ACTION|ATTRIBUTE|LEXSTATE)|zz(CMap|Action|(CMap|Trans|RowMap|Attr)L)");

  private final Spec spec;
  private final JFlexFacade facade;
  private final JavaOutline java;
  private final List<JavaTokens> pieces = new ArrayList<>();

  /** All the types that variables of each name are declared with. */
  private final Map<String, Set<String>> variables = new HashMap<>();

  /** For each method or constructor, the last token of each parameter's type. */
  private final Map<String, List<List<String>>> methods = new HashMap<>();

  private OlderJava(Spec spec, JFlexFacade facade) {
    this.spec = spec;
    this.facade = facade;
    this.java = spec.java();
    Set<JavaCode> codes = new LinkedHashSet<>(facade.outsideActions());
    for (Rule rule : spec.rules()) {
      if (rule.action().code() != null) {
        codes.add(rule.action().code());
      }
    }
    for (JavaCode code : codes) {
      pieces.add(new JavaTokens(java.tokens(code)));
    }
    pieces.forEach(this::noteDeclarations);
  }

  static void check(Spec spec, JFlexFacade facade, DiagnosticLog report) {
    if (facade.version() != JFlexVersion.JLEX) {
      new OlderJava(spec, facade).check(report);
    }
  }

  private void check(DiagnosticLog report) {
    if (!facade.version().isBefore(JFlexVersion.V1_8) && !variables.containsKey("yychar")) {
      first(this::needsIntCharCount)
          .ifPresent(
              place ->
                  report.warning(
                      "older-spec",
                      place,
                      "this needs an `int`, but `yychar` has been a `long` since JFlex 1.8",
                      "name the spec's version with `--compat 1.7` or older, or write `(int) yychar`"));
    }
    if (!facade.has(JFlexFacade.Switch.INPUT_STREAM)) {
      first(this::passesInputStream)
          .ifPresent(
              place ->
                  report.warning(
                      "older-spec",
                      place,
                      "this passes an `InputStream`, but the class has a constructor only for a `Reader`",
                      "name the spec's version with `--compat jlex`, `1.4` or `1.5`, or pass an `InputStreamReader`"));
    }
    first((code, index) -> TABLES.matcher(code.text(index)).matches() && isUndeclared(code, index))
        .ifPresent(
            place ->
                report.warning(
                    "missing-member",
                    place,
                    "`"
                        + place.text()
                        + "` belongs to JFlex's tables, which Munch's class does not have",
                    "to change what rules match at run time, give each choice a state, or test the text in an action"));
    first((code, index) -> JLEX_MEMBERS.contains(code.text(index)) && isUndeclared(code, index))
        .ifPresent(
            place ->
                report.warning(
                    "older-spec",
                    place,
                    "`" + place.text() + "` is a member of JLex's class, but not of JFlex's",
                    "name the spec's version with `--compat jlex`"));
  }

  private Optional<Span> first(BiPredicate<JavaTokens, Integer> sign) {
    for (JavaTokens code : pieces) {
      for (int i = 0; i < code.size(); i++) {
        if (sign.test(code, i)) {
          return Optional.of(code.span(i));
        }
      }
    }
    return Optional.empty();
  }

  private void noteDeclarations(JavaTokens code) {
    for (int i = 0; i < code.size(); i++) {
      String name = code.text(i);
      code.declaredType(i)
          .ifPresent(type -> variables.computeIfAbsent(name, key -> new HashSet<>()).add(type));
      Optional<Call> head = code.callAt(i).filter(code::isDeclaration);
      if (head.isPresent()) {
        List<Integer> ends = head.get().items().subList(1, head.get().arity() + 1);
        methods
            .computeIfAbsent(name, key -> new ArrayList<>())
            .add(ends.stream().map(end -> code.text(end - 3)).toList());
      }
    }
  }

  private boolean isUndeclared(JavaTokens code, int index) {
    return code.isUnqualified(index)
        && !variables.containsKey(code.text(index))
        && !methods.containsKey(code.text(index))
        && !java.declaresField(code.text(index))
        && !facade.hasSuperclass();
  }

  /** Looks at sums that start with {@code yychar}, and at where they go. */
  private boolean needsIntCharCount(JavaTokens code, int index) {
    if (!code.is(index, "yychar") || !code.signsFrom(index).matches("[-+.(]*")) {
      return false;
    }
    return switch (code.text(index - 1)) {
      case "[" -> true;
      case "=" -> code.is(index - 3, "int") || isIntVariable(code, index - 2);
      case "return" -> !code.hasArrow() && returnType(code, index).equals("int");
      case "(", "," ->
          code.callAround(index)
              .filter(call -> takesInt(code, call, call.items().indexOf(index)))
              .isPresent();
      default -> false;
    };
  }

  private boolean isIntVariable(JavaTokens code, int index) {
    String name = code.text(index);
    return code.isUnqualified(index)
        && Set.of("int").equals(variables.get(name))
        && (!facade.hasSuperclass() || java.declaresField(name));
  }

  private String returnType(JavaTokens code, int index) {
    int method = code.methodAround(index);
    return method < 0 ? facade.method().type() : code.text(method - 1);
  }

  private boolean takesInt(JavaTokens code, Call call, int position) {
    String name = code.text(call.name());
    List<List<String>> heads = methods.get(name);
    if (heads == null) {
      // CUP's own constructors.
      return call.arity() >= 3
          && !java.typeNames().contains(name)
          && ((name.equals("Symbol")
                  && isCupSymbol(code, call.name())
                  && (position == 1 || position == 2))
              || (name.equals("Location") && java.mentions("ComplexSymbolFactory")));
    }
    boolean allKnown =
        code.is(call.name() - 1, "new")
            || (code.isUnqualified(call.name())
                && !facade.hasSuperclass()
                && !facade.has(JFlexFacade.Switch.ABSTRACT));
    // The type of a parameter for any number of arguments ends in a dot.
    List<List<String>> fitting =
        heads.stream().filter(head -> head.size() == call.arity() || head.contains(".")).toList();
    return allKnown
        && !fitting.isEmpty()
        && fitting.stream()
            .allMatch(head -> !head.contains(".") && head.get(position).equals("int"));
  }

  private boolean isCupSymbol(JavaTokens code, int name) {
    if (!code.isUnqualified(name)) {
      return code.is(name - 2, "runtime") && code.is(name - 4, "java_cup");
    }
    String preamble = Lexemes.squeezed(facade.preamble().text());
    return preamble.contains("import java_cup.runtime.Symbol;")
        || (preamble.contains("import java_cup.runtime.*;") && facade.has(JFlexFacade.Switch.CUP));
  }

  private boolean passesInputStream(JavaTokens code, int index) {
    String name = spec.className();
    boolean constructs =
        code.is(index, "this")
            ? code.is(index + 1, "(") && code.is(code.methodAround(index), name)
            : code.is(index, name) && code.is(index - 1, "new");
    return constructs
        && code.callAt(index)
            .filter(call -> call.arity() > 0 && isInputStream(code, call))
            .filter(call -> !declaresStreamConstructor(call.arity()))
            .isPresent();
  }

  /** Counts every constructor of the spec's own that could take one. */
  private boolean declaresStreamConstructor(int arity) {
    return methods.getOrDefault(spec.className(), List.of()).stream()
        .anyMatch(
            head ->
                head.contains(".")
                    || (head.size() == arity && !head.get(0).matches("Reader|String|File")));
  }

  private boolean isInputStream(JavaTokens code, Call call) {
    int start = call.items().get(0);
    int last = call.items().get(1) - 2;
    if (start == last) {
      Set<String> types = variables.getOrDefault(code.text(start), Set.of(""));
      return types.stream().allMatch(type -> type.endsWith("InputStream"));
    }
    if (code.is(start, "new")) {
      int type = start + 1;
      while (code.is(type + 1, ".")) {
        type += 2;
      }
      return code.text(type).endsWith("InputStream")
          && code.callAt(type).filter(made -> made.items().contains(last + 1)).isPresent();
    }
    return code.is(last, "in") && code.is(last - 2, "System");
  }
}

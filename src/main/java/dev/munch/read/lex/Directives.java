package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import dev.munch.read.DiagnosticLog;
import dev.munch.read.JavaNames;
import dev.munch.read.Spelling;
import dev.munch.spec.ClassOptions;
import dev.munch.spec.InputOptions;
import dev.munch.spec.JavaCode;
import dev.munch.spec.JavaText;
import dev.munch.spec.KindOptions;
import dev.munch.spec.LexFacade;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings of a {@code .lex} spec, and the reading of the directives that make them. */
public final class Directives {
  /** The codes that {@code %allow} takes. */
  public static final List<String> WARNINGS =
      List.of(
          "empty-match",
          "empty-property",
          "foreign-mode",
          "inescapable-mode",
          "many-names",
          "missing-braces",
          "partly-hidden",
          "shadowed-rule",
          "suspicious-pattern",
          "undone-command",
          "unmatchable-rule",
          "unmatched-pop",
          "unreachable-mode",
          "unused-definition");

  /** What editors offer after a percent sign, and what a misspelt directive is compared with. */
  public static final List<String> NAMES =
      List.of(
          ("package class caseless include import implements max-token input malformed kind restart cup"
                  + " antlr allow cursor value tab-width package-private extends optimize")
              .split(" "));

  /** The directives that take one of a few words, with the usual one first. */
  public static final Map<String, List<String>> CHOICES =
      Map.of(
          "%input",
          List.of("utf8", "bytes"),
          "%malformed",
          List.of("replace", "error"),
          "%optimize",
          List.of("size", "speed"));

  private static final int MAX_TAB_WIDTH = 1000;
  private static final Map<String, String> BOXES =
      Map.of(
          "int",
          "Integer",
          "long",
          "Long",
          "double",
          "Double",
          "float",
          "Float",
          "short",
          "Short",
          "byte",
          "Byte",
          "char",
          "Character",
          "boolean",
          "Boolean",
          "void",
          "Object");

  private final Map<String, Span> given = new HashMap<>();
  private final List<JavaCode> imports = new ArrayList<>();
  private final List<JavaCode> interfaces = new ArrayList<>();
  private final List<JavaCode> members = new ArrayList<>();
  final Set<String> allowed = new HashSet<>();
  final List<Span> kindNames = new ArrayList<>();
  String packageName = "";
  @Nullable Span className;
  boolean caseless;
  private int maxToken = LexFacade.DEFAULT_MAX_TOKEN;
  InputOptions.Form form = InputOptions.Form.CHARS;
  private @Nullable Span replace;
  private boolean restart;
  private LexFacade.@Nullable ParserLink cup;
  private LexFacade.@Nullable ParserLink antlr;

  private boolean packagePrivate;
  private @Nullable JavaCode superclass;
  private @Nullable JavaCode valueType;
  private int tabWidth = 1;
  private boolean cursor;
  private boolean small;

  Directives() {}

  String className(Source main) {
    return className != null ? className.text() : ClassNames.ofFile(main.name());
  }

  /** Reports what is wrong only with all directives together. */
  void check(DiagnosticLog faults) {
    if (replace != null && form == InputOptions.Form.BYTES) {
      faults.error(
          "bad-directive",
          replace,
          "with `%input bytes` every byte is a character, so there is nothing to replace",
          "delete this line, or write `%input utf8`");
    }
    if (cursor
        && className != null
        && List.of("Cursor", "Mark", "SyntaxException").contains(className.text())) {
      faults.error(
          "bad-java-name",
          className,
          "`"
              + className.text()
              + "` cannot be the name: `%cursor` adds a nested type of that name",
          "choose another, such as `MyScanner`");
    }
  }

  LexFacade facade(List<String> extraKinds, KindOptions kinds) {
    ClassOptions options =
        new ClassOptions(packagePrivate, superclass, valueType, tabWidth, cursor, small);
    return new LexFacade(
        imports,
        interfaces,
        members,
        maxToken,
        new InputOptions(form, replace != null),
        restart,
        extraKinds,
        cup,
        antlr,
        options,
        kinds);
  }

  /** Reads the block of class members that opens here. */
  void readMembers(Cursor in) {
    Span open = in.ahead(2);
    int close = JavaText.indexOf(in.source().text(), "%}", open.end());
    if (close < 0) {
      int rules = in.source().text().indexOf("\n%%", open.end());
      in.moveTo(rules < 0 ? in.source().text().length() : rules);
      throw in.fail("unclosed-action", open, "this block of Java is never closed", "add `%}`");
    }
    members.add(new JavaCode(in.source().span(open.end(), close)));
    in.moveTo(close + 2);
  }

  /** Reads the rest of the directive whose {@code name}, with its percent sign, has been passed. */
  void read(Cursor in, Span name) {
    switch (name.text()) {
      case "%package" -> {
        Span argument = single(in, name, "com.example");
        packageName = argument.text();
        boolean platform = (packageName + ".").startsWith("java.");
        checkName(
            in,
            argument,
            platform
                ? Optional.of("the JVM keeps `java` for its own classes")
                : JavaNames.faultOfQualified(packageName));
      }
      case "%class" -> {
        Span argument = single(in, name, "MyScanner");
        className = argument;
        checkName(in, argument, ClassNames.fault(argument.text()));
      }
      case "%caseless" -> caseless = true;
      case "%import" -> imports.add(importedName(in, required(in, name, "java.util.List")));
      case "%implements" -> interfaces.add(new JavaCode(required(in, name, "AutoCloseable")));
      case "%max-token" -> maxToken = number(in, name, 65536, LexFacade.LARGEST_MAX_TOKEN);
      case "%tab-width" -> tabWidth = number(in, name, 8, MAX_TAB_WIDTH);
      case "%cursor" -> cursor = true;
      case "%package-private" -> packagePrivate = true;
      case "%extends" -> superclass = type(in, name, "BaseScanner");
      case "%value" -> valueType = type(in, name, "Object");
      case "%input" -> {
        Span argument =
            oneOf(
                in,
                name,
                "write `%input utf8` for UTF-8, `%input bytes` for Latin-1 or binary data, or drop the line to scan chars");
        form = argument.text().equals("bytes") ? InputOptions.Form.BYTES : InputOptions.Form.UTF_8;
      }
      case "%malformed" -> {
        Span argument =
            oneOf(in, name, "write `%malformed replace` to match malformed UTF-8 as U+FFFD");
        replace = argument.text().equals("replace") ? argument : null;
      }
      case "%optimize" -> {
        String fix = "write `%optimize size` for a short class, or drop the line for a fast one";
        small = oneOf(in, name, fix).text().equals("size");
      }
      case "%restart" -> restart = true;
      case "%kind" -> readKinds(in);
      case "%cup" -> cup = link(in, name);
      case "%antlr" -> antlr = link(in, name);
      case "%allow" -> allow(in, required(in, name, "unused-definition"));
      default -> throw in.fail(unknown(in, name));
    }
  }

  private static Diagnostic unknown(Cursor in, Span name) {
    String message = "there is no directive `" + name.text() + "`";
    Function<String, Diagnostic> error =
        fix -> Diagnostic.error("unknown-directive", name, message, fix);
    Function<String, Diagnostic> needless =
        why -> error.apply("delete it: " + why).withReplacement(in.throughLine(name.start()), "");
    String word = name.text().substring(1);
    return switch (word) {
      case "unicode", "line", "column", "char", "public", "final" ->
          needless.apply("a scanner is public by default, reads Unicode and knows its position");
      case "state", "states", "xstate", "xstates", "s", "x" ->
          needless.apply("a mode needs no declaration, only rules such as `<mode> name : pattern`");
      case "ignorecase" -> error.apply("write `%caseless`").withReplacement(name, "%caseless");
      case "type", "int", "function" ->
          needless.apply("`next()` returns the rule's name as a `Kind`");
      default ->
          Spelling.suggest(
              error.apply("the directives are %" + String.join(", %", NAMES)), word, NAMES);
    };
  }

  /** Passes the rest of the line, and returns it without comments and a last semicolon. */
  private static Span argument(Cursor in) {
    int start = in.index();
    int end = start;
    while (!in.atLineEnd()) {
      if (in.next() != ';') {
        end = in.index();
      }
      in.skipBlanks();
    }
    return in.source().span(start, end);
  }

  private static Span required(Cursor in, Span name, String example) {
    Span argument = argument(in);
    if (argument.start() == argument.end()) {
      String fix = "write it like `" + name.text() + " " + example + "`";
      throw in.fail("bad-directive", name, "`" + name.text() + "` needs an argument", fix);
    }
    return argument;
  }

  private Span single(Cursor in, Span name, String example) {
    checkFirst(in, name);
    return required(in, name, example);
  }

  private Span oneOf(Cursor in, Span name, String advice) {
    List<String> words = Objects.requireNonNull(CHOICES.get(name.text()));
    Span argument = single(in, name, words.get(0));
    if (!words.contains(argument.text())) {
      String message = "`" + name.text() + "` takes `" + String.join("` or `", words) + "`";
      List<String> meant = Spelling.closest(argument.text(), words).map(List::of).orElse(words);
      in.error("bad-directive", argument, message, advice, meant.toArray(String[]::new));
    }
    return argument;
  }

  private void checkFirst(Cursor in, Span name) {
    Span first = given.putIfAbsent(name.text(), name);
    if (first != null) {
      in.report(
          Diagnostic.error(
                  "duplicate-directive", name, "`" + name.text() + "` is given twice", "keep one")
              .withNote(first, "the first one")
              .withReplacement(in.throughLine(name.start()), ""));
    }
  }

  private static void checkName(Cursor in, Span name, Optional<String> fault) {
    if (fault.isPresent()) {
      in.error(
          "bad-java-name",
          name,
          "`" + name.text() + "` cannot be the name: " + fault.get(),
          "choose another, such as `com.example` for a package or `MyScanner` for a class");
    }
  }

  private static JavaCode importedName(Cursor in, Span argument) {
    String name = argument.text();
    if (name.startsWith("static") && name.length() > 6 && Cursor.isBlank(name.charAt(6))) {
      name = name.substring(6).strip();
    }
    boolean wildcard = name.endsWith(".*");
    checkName(
        in,
        argument,
        JavaNames.faultOfQualified(wildcard ? name.substring(0, name.length() - 2) : name));
    return new JavaCode(argument);
  }

  /** Reads one reference type. What stands between its angle brackets is left to javac. */
  private JavaCode type(Cursor in, Span name, String example) {
    Span argument = single(in, name, example);
    String text = argument.text();
    String raw = text.replaceFirst("(?s)\\s*<.*>", "").replaceFirst("(\\s*\\[\\s*])++$", "");
    String box = name.text().equals("%value") ? BOXES.get(raw) : null;
    if (box == null ? JavaNames.faultOfQualified(raw).isPresent() : !text.endsWith("]")) {
      in.error(
          "bad-directive",
          argument,
          "`"
              + name.text()
              + "` takes one "
              + (box == null ? "Java type" : "type that can be null"),
          "write it like `" + name.text() + " " + (box == null ? example : box) + "`");
    }
    return new JavaCode(argument);
  }

  private int number(Cursor in, Span name, int example, int largest) {
    Span argument = single(in, name, String.valueOf(example));
    long value = 0;
    for (char c : argument.text().replace("_", "").toCharArray()) {
      value = Math.min(Cursor.isDigit(c) ? 10 * value + (c - '0') : 1L << 32, 1L << 32);
    }
    if (value < 1 || value > largest) {
      throw in.fail(
          "bad-directive",
          argument,
          "`" + name.text() + "` takes a number from 1 to " + largest,
          "write it like `" + name.text() + " " + example + "`");
    }
    return (int) value;
  }

  private LexFacade.ParserLink link(Cursor in, Span name) {
    checkFirst(in, name);
    Span argument = argument(in);
    if (argument.text().isEmpty()) {
      return new LexFacade.ParserLink(name, "");
    }
    checkName(in, argument, JavaNames.faultOfQualified(argument.text()));
    return new LexFacade.ParserLink(
        in.source().span(name.start(), argument.end()), argument.text());
  }

  private void readKinds(Cursor in) {
    do {
      in.skipBlanks();
      int start = in.index();
      if (in.name().isEmpty()) {
        throw in.expected("the name of a kind", "write it like `%kind indent, dedent`");
      }
      kindNames.add(in.from(start));
      in.skipBlanks();
    } while (in.take(","));
  }

  private void allow(Cursor in, Span argument) {
    int start = argument.start();
    for (String code : argument.text().replace(',', ' ').replace('\t', ' ').split(" ", -1)) {
      if (WARNINGS.contains(code)) {
        allowed.add(code);
      } else if (!code.isEmpty()) {
        String help = "the warnings are " + String.join(", ", WARNINGS);
        Span place = in.source().span(start, start + code.length());
        String message = "there is no warning `" + code + "`";
        in.report(
            Spelling.suggest(
                Diagnostic.error("unknown-warning", place, message, help), code, WARNINGS));
      }
      start += code.length() + 1;
    }
  }
}

package dev.munch.emit.parser;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.munch.emit.encoding.Texts;
import dev.munch.emit.java.ClassBuilder;
import dev.munch.emit.java.Code;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** The {@code TokenSource} and the {@code .tokens} file of a spec with {@code %antlr}. */
final class AntlrAdapter {
  private static final String RUNTIME = "org.antlr.v4.runtime";
  private static final ClassName TOKEN = ClassName.get(RUNTIME, "Token");
  private static final ClassName SOURCE = ClassName.get(RUNTIME, "TokenSource");
  private static final ClassName CHARS = ClassName.get(RUNTIME, "CharStream");
  private static final ClassName COMMON_TOKEN = ClassName.get(RUNTIME, "CommonToken");
  private static final ClassName PAIR = ClassName.get(RUNTIME + ".misc", "Pair");
  private static final TypeName FACTORY =
      ParameterizedTypeName.get(
          ClassName.get(RUNTIME, "TokenFactory"), WildcardTypeName.subtypeOf(Object.class));

  private final AdapterParts parts;
  private final Texts texts;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  AntlrAdapter(AdapterParts parts, Texts texts) {
    this.texts = texts;
    this.parts = parts;
    // ERROR comes first, so that a rule added at the spec's end changes no number.
    numbers.put("ERROR", 1);
    parts.vocabulary().kinds().forEach(kind -> numbers.put(kind, numbers.size() + 1));
  }

  /** Returns the text of the file that {@code tokenVocab} names. */
  String tokensFile() {
    StringBuilder names = new StringBuilder();
    StringBuilder literals = new StringBuilder();
    numbers.forEach(
        (kind, number) -> {
          names.append(kind + "=" + number + "\n");
          parts
              .vocabulary()
              .literal(kind)
              .map(text -> text.replace("\\", "\\\\").replace("'", "\\'"))
              .ifPresent(text -> literals.append("'" + text + "'=" + number + "\n"));
        });
    return names.append(literals).toString();
  }

  /**
   * {@code parser} names the class whose constants give the numbers, or is "" for those of the
   * {@code .tokens} file. Constants stay right where a build does not notice that the file changed.
   */
  ClassBuilder tokenSource(String parser) {
    Function<String, CodeBlock> number =
        kind ->
            parser.isEmpty()
                ? CodeBlock.of("$L", String.valueOf(numbers.get(kind)))
                : CodeBlock.of("$T.$L", parts.resolve(parser), kind);
    ClassBuilder adapter =
        parts.wrapper(
            "ForAntlr", "Hands each token to an ANTLR parser as the token type of the same name.");
    adapter
        .type()
        .addSuperinterface(SOURCE)
        .addField(
            FieldSpec.builder(FACTORY, "factory", Modifier.PRIVATE)
                .initializer("$T.DEFAULT", ClassName.get(RUNTIME, "CommonTokenFactory"))
                .build())
        .addMethod(getter("getLine", TypeName.INT, CodeBlock.of("scanner.line()")))
        .addMethod(
            getter("getCharPositionInLine", TypeName.INT, CodeBlock.of("scanner.column() - 1")))
        .addMethod(
            overriding("getInputStream", CHARS)
                .addJavadoc(
                    "Returns the stream that is scanned, or null if there is only a scanner.\n")
                .addStatement("return input")
                .build())
        .addMethod(
            getter(
                "getSourceName",
                ClassName.get(String.class),
                CodeBlock.of(
                    "input == null ? $T.UNKNOWN_SOURCE_NAME : input.getSourceName()", CHARS)))
        .addMethod(getter("getTokenFactory", FACTORY, CodeBlock.of("factory")))
        .addMethod(
            overriding("setTokenFactory", TypeName.VOID)
                .addParameter(FACTORY, "factory")
                .addStatement("this.factory = factory")
                .build())
        .addMethod(
            parts.numberOf(
                parts.vocabulary().kinds(),
                number,
                CodeBlock.of("$T.EOF", TOKEN),
                number.apply("ERROR")))
        .addMethod(AdapterParts.clamped());
    addNextToken(adapter);
    addCharStream(adapter);
    if (parts.hasValues()) {
      addValues(adapter);
    }
    return adapter;
  }

  private void addNextToken(ClassBuilder adapter) {
    adapter.method(
        overriding("nextToken", TOKEN),
        Code.of(
            """
            $T kind = scanner.next();
            int type = numberOf(kind);
            @String text = type == $T.EOF ? "<EOF>" : scanner.text();
            int channel = kind.isHidden() ? $T.HIDDEN_CHANNEL : $T.DEFAULT_CHANNEL;
            int start = indexOf(scanner.start());
            int stop = indexOf(scanner.end()) - 1;
            $T source = new $T<>(this, input);
            $T token = factory
                .create(source, type, text, channel, start, stop, getLine(), getCharPositionInLine());
            return $C;
            """,
            parts.kind(),
            TOKEN,
            TOKEN,
            TOKEN,
            ParameterizedTypeName.get(PAIR, SOURCE, CHARS),
            PAIR,
            TOKEN,
            parts.hasValues()
                ? Code.of(
                    "token.getClass() == $T.class ? new WithValue(token, scanner.$L()) : token",
                    COMMON_TOKEN,
                    parts.added().nameOf("token"))
                : "token"));
  }

  /** The value's type is never named here, as it may need the spec's imports or members. */
  private void addValues(ClassBuilder adapter) {
    adapter.method(
        adapter
            .signature(
                "public static original()",
                "Returns the scanner's token, with its value; or null for one that ANTLR made up.")
            .returns(parts.token())
            .addParameter(TOKEN, "token"),
        Code.of("return token instanceof WithValue ? ((WithValue) token).original : null;"));
    ClassBuilder token = adapter.nested("private static final WithValue", "");
    token
        .type()
        .superclass(COMMON_TOKEN)
        .addField(parts.token(), "original", Modifier.FINAL, Modifier.TRANSIENT);
    token.field("private static final long serialVersionUID = 1L", "");
    token.method(
        MethodSpec.constructorBuilder()
            .addParameter(TOKEN, "token")
            .addParameter(parts.token(), "original"),
        Code.of("super(token);\nthis.original = original;"));
    adapter.nest(token);
  }

  /** ANTLR's streams count code points, but its deprecated ones count chars. */
  private void addCharStream(ClassBuilder adapter) {
    adapter.type().addField(CHARS, "input", Modifier.PRIVATE);
    adapter.field("private @String content", "The input's text, if it is a stream of ANTLR's.");
    adapter.field("private long offset", "A place in it, as the scanner counts.");
    adapter.field("private int chars", "That place in chars.");
    adapter.field("private int codePoints", "That place in code points.");
    adapter.method(
        MethodSpec.constructorBuilder()
            .addJavadoc("Scans all of a stream, and gives tokens whose indices count as it does.\n")
            .addModifiers(Modifier.PUBLIC)
            .addParameter(CHARS, "input"),
        Code.of(
            """
            this.input = input;
            content = input.getText($T.of(0, input.size() - 1));
            $C
            scanner = new $T($C);
            """,
            ClassName.get(RUNTIME + ".misc", "Interval"),
            texts.check("content"),
            parts.scanner(),
            texts.encode("content")));
    adapter.method(
        "private int indexOf(long target)",
        "Turns an offset of the scanner into an index of the input.",
        """
        if (input == null) {
          return clamped(target);
        }
        while (offset < target) {
          int c = content.codePointAt(chars);
          offset += $C;
          chars += @Character.charCount(c);
          codePoints++;
        }
        return input.size() == content.length() ? chars : codePoints;
        """,
        texts.encodedWidth());
  }

  private static MethodSpec getter(String name, TypeName type, CodeBlock value) {
    return overriding(name, type).addStatement("return $L", value).build();
  }

  private static MethodSpec.Builder overriding(String name, TypeName type) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(type);
  }
}

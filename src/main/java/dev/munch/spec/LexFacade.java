package dev.munch.spec;

import dev.munch.diagnostic.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The settings and user code of a {@code .lex} spec.
 *
 * @param imports the names to import, each without the keyword and the semicolon
 * @param interfaces each one or more types, as in an {@code implements} clause
 * @param members the insides of the {@code %{ %}} blocks
 * @param maxToken the longest token, in input units
 * @param restart whether the scanner hands out its state and resumes from it: {@code %restart}
 * @param extraKinds the constants from {@code %kind}, for tokens that only actions make
 * @param cup the {@code %cup} directive
 * @param antlr the {@code %antlr} directive
 */
public record LexFacade(
    List<JavaCode> imports,
    List<JavaCode> interfaces,
    List<JavaCode> members,
    int maxToken,
    InputOptions input,
    boolean restart,
    List<String> extraKinds,
    @Nullable ParserLink cup,
    @Nullable ParserLink antlr,
    ClassOptions options,
    KindOptions kinds)
    implements Facade {

  public static final int DEFAULT_MAX_TOKEN = 64 << 20;

  /** The largest {@code %max-token}: the window that holds such a token must fit in an array. */
  public static final int LARGEST_MAX_TOKEN = 1 << 30;

  /** The facade of a spec with no directives. */
  public static final LexFacade PLAIN =
      new LexFacade(
          List.of(),
          List.of(),
          List.of(),
          DEFAULT_MAX_TOKEN,
          InputOptions.DEFAULTS,
          false,
          List.of(),
          null,
          null,
          ClassOptions.DEFAULTS,
          KindOptions.NONE);

  public LexFacade {
    imports = List.copyOf(imports);
    interfaces = List.copyOf(interfaces);
    members = List.copyOf(members);
    extraKinds = List.copyOf(extraKinds);
  }

  /**
   * A directive that ties the scanner to a parser generator.
   *
   * @param argument the qualified Java name after the directive, or "" for none
   */
  public record ParserLink(Span span, String argument) {}

  @Override
  public Traits traits() {
    return Traits.LEX;
  }

  @Override
  public List<JavaCode> outsideActions() {
    List<JavaCode> all = new ArrayList<>(members);
    if (options.superclass() != null) {
      all.add(options.superclass());
    }
    if (options.valueType() != null) {
      all.add(options.valueType());
    }
    return all;
  }

  @Override
  public boolean hasSuperclass() {
    return options.superclass() != null;
  }

  @Override
  public <R> R match(Function<LexFacade, R> lex, Function<JFlexFacade, R> jflex) {
    return lex.apply(this);
  }
}

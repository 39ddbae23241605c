package dev.munch.spec;

import dev.munch.unicode.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The settings and user code of a JFlex spec. Shorthands such as {@code %cup} are spelt out, and
 * defaults are filled in.
 *
 * @param version the generator that the spec was written for
 * @param preamble all that stands before the first {@code %%}
 * @param members the insides of the {@code %{ %}} blocks
 * @param bufferSize the buffer's first size, in chars
 * @param tokenSizeLimit a Java expression for the buffer's largest size
 * @param scanError the type thrown for unmatched input, if not {@code Error}
 * @param cupSymbols the class that holds CUP's token numbers
 */
public record JFlexFacade(
    JFlexVersion version,
    JavaCode preamble,
    Set<Switch> switches,
    Heading heading,
    List<JavaCode> members,
    Constructor constructor,
    Method method,
    Ending ending,
    int bufferSize,
    @Nullable String tokenSizeLimit,
    @Nullable String scanError,
    String cupSymbols)
    implements Facade {

  /** The code points that end a line. CRLF is one line end. */
  public static final CodePointSet LINE_ENDS = CodePointSet.anyOf(Traits.JFLEX.lineEnds());

  public JFlexFacade {
    switches = Set.copyOf(switches);
    members = List.copyOf(members);
  }

  /** A directive or a flag that takes no argument. */
  public enum Switch {
    PUBLIC,
    FINAL,
    ABSTRACT,
    API_PRIVATE,
    NO_SUPPRESS_WARNINGS,
    CHAR,
    LINE,
    COLUMN,
    CUP,
    CUP2,
    CUP_DEBUG,
    BYACCJ,
    DEBUG,
    STANDALONE,
    EOF_CLOSE,
    INPUT_STREAM,
    INTELLIJ
  }

  /**
   * What follows the class's name.
   *
   * @param typeParameters without their angle brackets, or ""
   * @param interfaces each one or more types, as in an {@code implements} clause
   */
  public record Heading(
      String typeParameters, @Nullable String superclass, List<String> interfaces) {}

  /** From {@code %ctorarg}, {@code %initthrow} and the {@code %init} blocks. */
  public record Constructor(List<Parameter> parameters, List<String> thrown, List<JavaCode> code) {}

  public record Parameter(String type, String name) {}

  /** The scanning method. */
  public record Method(String name, String type, List<String> thrown) {}

  /**
   * What happens at the end of input.
   *
   * @param once the {@code %eof} blocks
   * @param thrown what they may throw
   * @param value the {@code %eofval} block
   * @param defaultValue the expression that is returned without such a block
   */
  public record Ending(
      List<JavaCode> once, List<String> thrown, @Nullable JavaCode value, String defaultValue) {}

  public boolean has(Switch wanted) {
    return switches.contains(wanted);
  }

  @Override
  public Traits traits() {
    return version == JFlexVersion.JLEX ? Traits.JLEX : Traits.JFLEX;
  }

  @Override
  public List<JavaCode> outsideActions() {
    List<JavaCode> code = new ArrayList<>(members);
    code.add(preamble);
    code.addAll(constructor.code());
    code.addAll(ending.once());
    if (ending.value() != null) {
      code.add(ending.value());
    }
    return code;
  }

  @Override
  public Map<String, String> synonyms() {
    return Synonyms.of(version);
  }

  @Override
  public boolean callersSwitchModes() {
    return !has(Switch.API_PRIVATE);
  }

  @Override
  public boolean hasSuperclass() {
    return heading.superclass() != null;
  }

  @Override
  public <R> R match(Function<LexFacade, R> lex, Function<JFlexFacade, R> jflex) {
    return jflex.apply(this);
  }
}

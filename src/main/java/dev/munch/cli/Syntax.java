package dev.munch.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.TypeConversionException;

/**
 * A command's arguments and help, typed. It builds picocli's model by calls, since reading
 * annotations would take longer than generating a small scanner. Values may be of the types {@code
 * String}, {@code Integer}, {@code Path} and {@code Charset}.
 */
final class Syntax {
  private final CommandSpec spec = CommandSpec.create();

  /**
   * Starts a command that takes {@code --help}.
   *
   * @param description paragraphs; the first also stands in the list of commands
   */
  Syntax(String name, String... description) {
    spec.name(name).usageMessage().description(literal(description));
    spec.usageMessage().abbreviateSynopsis(true).sortOptions(false);
    spec.usageMessage().parameterListHeading("%n").optionListHeading("%nOptions:%n");
    spec.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .order(Integer.MAX_VALUE)
            .description("Show this help.")
            .build());
  }

  /** Sets the lines that end the help. */
  Syntax examples(String... lines) {
    String[] shown = literal(lines);
    for (int i = 0; i < shown.length; i++) {
      shown[i] = "  " + shown[i];
    }
    spec.usageMessage().footerHeading("%nExamples:%n").footer(shown);
    return this;
  }

  /** Declares an option that takes no value. */
  Argument<Boolean> flag(String help, String... names) {
    return add(OptionSpec.builder(names).type(boolean.class), Boolean.class, help);
  }

  /** Declares an option that takes a value. */
  <T> Argument<T> option(Class<T> type, String label, String help, String... names) {
    return add(OptionSpec.builder(names).type(type).paramLabel(label), type, help);
  }

  /** Declares an option that takes a value each time it is given. */
  <T> Argument<T> repeatable(Class<T> type, String label, String help, String... names) {
    OptionSpec.Builder option = OptionSpec.builder(names).type(List.class).auxiliaryTypes(type);
    return add(option.arity("1").paramLabel(label), type, help);
  }

  /** Declares an option whose value is one of an enum's constants, in lower case. */
  <E extends Enum<E>> Argument<E> choice(Class<E> type, String help, String... names) {
    List<String> words = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      words.add(constant.name().toLowerCase(Locale.ROOT));
    }
    return choice(type, words, new Choice<>(type, words), help, names);
  }

  /** Declares an option whose value is one of some words, which {@code reader} knows. */
  <T> Argument<T> choice(
      Class<T> type, List<String> words, ITypeConverter<T> reader, String help, String... names) {
    OptionSpec.Builder option =
        OptionSpec.builder(names)
            .type(type)
            .paramLabel(String.join("|", words))
            .completionCandidates(words)
            .converters(reader);
    return add(option, type, help);
  }

  /** Declares the next operand, which must be given. */
  <T> Argument<T> operand(Class<T> type, String label, String help) {
    String index = String.valueOf(spec.positionalParameters().size());
    return add(
        PositionalParamSpec.builder().type(type).index(index).required(true), type, label, help);
  }

  /** Declares the rest of the operands, of which there must be {@code atLeast}. */
  <T> Argument<T> operands(Class<T> type, String label, int atLeast, String help) {
    PositionalParamSpec.Builder rest =
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(type)
            .index(spec.positionalParameters().size() + "..*")
            .arity(atLeast + "..*")
            .required(atLeast > 0);
    return add(rest, type, label, help);
  }

  CommandSpec spec() {
    return spec;
  }

  private <T> Argument<T> add(OptionSpec.Builder builder, Class<T> type, String help) {
    OptionSpec option = builder.description(help).order(spec.options().size()).build();
    spec.addOption(option);
    return new Argument<>(option, type);
  }

  private <T> Argument<T> add(
      PositionalParamSpec.Builder builder, Class<T> type, String label, String help) {
    PositionalParamSpec operand = builder.paramLabel(label).description(help).build();
    spec.addPositional(operand);
    return new Argument<>(operand, type);
  }

  /** Picocli takes a command's description and footer as format strings. */
  private static String[] literal(String... lines) {
    String[] escaped = new String[lines.length];
    for (int i = 0; i < lines.length; i++) {
      escaped[i] = lines[i].replace("%", "%%");
    }
    return escaped;
  }

  private record Choice<E>(Class<E> type, List<String> words) implements ITypeConverter<E> {
    @Override
    public E convert(String word) {
      int index = words.indexOf(word.toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw new TypeConversionException("'" + word + "' is none of " + String.join(", ", words));
      }
      return type.getEnumConstants()[index];
    }
  }
}

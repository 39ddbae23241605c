package dev.munch.explain;

import static dev.munch.explain.textbook.CourseLookalikes.LONGEST_SHOWN;
import static dev.munch.explain.textbook.CourseLookalikes.shellWord;

import dev.munch.automata.Budget;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.explain.textbook.CourseLookalikes;
import dev.munch.explain.textbook.CoursePattern;
import dev.munch.explain.textbook.PostfixParser;
import dev.munch.read.course.CourseToken.Kind;
import dev.munch.read.course.CourseTokenizer;
import dev.munch.regex.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads a postfix pattern, and says what to write where it seems to be in another notation. */
public final class PostfixPattern {
  private PostfixPattern() {}

  /** Reads all of {@code source} and reports its faults. The result is empty after an error. */
  public static Optional<Regex> read(Source source, Consumer<Diagnostic> report) {
    Optional<Regex> regex = PostfixParser.read(source, fault -> report.accept(advised(fault)));
    regex.ifPresent(read -> CourseLookalikes.checkPostfix(source, report));
    return regex;
  }

  private static Diagnostic advised(Diagnostic fault) {
    Source source = fault.span().source();
    if (source.text().length() > LONGEST_SHOWN) {
      return fault;
    }
    return respelled(source.text())
        .or(() -> CoursePattern.read(source, other -> {}).map(infix -> forInfix(source, infix)))
        .map(
            advice ->
                new Diagnostic(
                    fault.severity(),
                    fault.code(),
                    fault.span(),
                    fault.message(),
                    advice + "; otherwise " + fault.fix(),
                    fault.notes()))
        .orElse(fault);
  }

  /** Courses also print postfix with blanks, with signs of their own, and with + for a choice. */
  private static Optional<String> respelled(String text) {
    StringBuilder plain = new StringBuilder();
    for (char c : text.replace(" ", "").toCharArray()) {
      plain.append(
          CourseTokenizer.sign(c)
              .filter(
                  sign -> List.of(Kind.CHOICE, Kind.SEQUENCE, Kind.REPEAT).contains(sign.kind()))
              .map(sign -> sign.kind() == Kind.SEQUENCE ? "." : sign.lex())
              .orElse(Character.toString(c)));
    }
    return Stream.of(plain.toString(), plain.toString().replace('+', '|'))
        .filter(other -> PostfixParser.read(Source.of("", other), fault -> {}).isPresent())
        .findFirst()
        .map(
            other -> "if this is another spelling of postfix, write --postfix " + shellWord(other));
  }

  private static String forInfix(Source source, CoursePattern pattern) {
    String flag = pattern.infix().equals(source.text()) ? "--regex " : "--course ";
    String advice = "if this is infix, write " + flag + shellWord(source.text());
    if (pattern.regex().extent().states() > LONGEST_SHOWN) {
      return advice;
    }
    Subject subject = Subject.of(source, pattern.regex());
    String postfix =
        PostfixForm.all(new Stages(subject, Method.THOMPSON, Budget.DEFAULT_LIMIT)).get(0).text();
    // --postfix has no ε, no classes and no escapes for control characters.
    List<Diagnostic> faults = new ArrayList<>();
    Source candidate = Source.of("", postfix);
    PostfixParser.read(candidate, faults::add)
        .ifPresent(regex -> CourseLookalikes.checkPostfix(candidate, faults::add));
    boolean usable = faults.isEmpty() && !postfix.matches(".*\\\\\\p{Alpha}.*");
    return usable ? advice + " or --postfix " + shellWord(postfix) : advice;
  }
}

package dev.munch.grammars;

import dev.munch.grammars.ReferenceTokens.SourceFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * How a grammar's tokens compare with those of the language's own tokenizer.
 *
 * @param alike how many files have the same kinds, offsets, lines and columns
 * @param tokens how many tokens those files hold
 * @param differences the first difference in each file that has one
 * @param refusals the files for which the language's tokenizer has no tokens
 */
record Comparison(int alike, long tokens, List<String> differences, List<String> refusals) {
  /** Returns the distance between the files of a slice, or 1 under -Dmunch.conformance=all. */
  static int step(int ofSlice) {
    return "all".equals(System.getProperty("munch.conformance")) ? 1 : ofSlice;
  }

  static Comparison of(Grammar grammar, List<String> referenceCommand) throws IOException {
    return of(grammar::scan, referenceCommand);
  }

  /** For a reference that gives no lines and columns, and whose kinds are {@code coarser}. */
  static Comparison ofOffsets(
      Grammar grammar, UnaryOperator<String> coarser, List<String> referenceCommand)
      throws IOException {
    return of(
        text ->
            grammar.scan(text).stream()
                .map(it -> new Lexeme(coarser.apply(it.kind()), it.start(), it.end(), 0, 0))
                .toList(),
        referenceCommand);
  }

  private static Comparison of(Function<String, List<Lexeme>> scan, List<String> referenceCommand)
      throws IOException {
    int alike = 0;
    long tokens = 0;
    List<String> differences = new ArrayList<>();
    List<String> refusals = new ArrayList<>();
    try (ReferenceTokens reference = new ReferenceTokens(referenceCommand)) {
      for (Optional<SourceFile> next = reference.next();
          next.isPresent();
          next = reference.next()) {
        SourceFile file = next.get();
        if (!file.refusal().isEmpty()) {
          refusals.add(file.name() + ": " + file.refusal());
          continue;
        }
        List<Lexeme> ours = scan.apply(file.text());
        int at = Arrays.mismatch(ours.toArray(), file.tokens().toArray());
        if (at < 0) {
          alike++;
          tokens += ours.size();
        } else {
          differences.add(file.name() + ": " + ours.get(at) + ", not " + file.tokens().get(at));
        }
      }
    }
    return new Comparison(alike, tokens, differences, refusals);
  }

  int files() {
    return alike + differences.size() + refusals.size();
  }

  String report(Object subject) {
    StringBuilder report =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%s: %,d of %,d files alike, with %,d tokens\n",
                subject,
                alike,
                files(),
                tokens));
    differences.forEach(line -> report.append("  differs: ").append(line).append('\n'));
    refusals.forEach(line -> report.append("  no reference: ").append(line).append('\n'));
    return report.toString();
  }
}

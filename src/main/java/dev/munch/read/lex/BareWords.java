package dev.munch.read.lex;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Span;
import dev.munch.read.Cursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Warns of unquoted words that seem to be names, as ANTLR, BNF and PEG write them, or commands. */
final class BareWords {
  /** A shorter word under a repeat may be a textbook's, as in {@code abb*}. */
  private static final int SHORTEST_NAME = 5;

  private static final int LONGEST_KEYWORD_RULE = 200;

  /** A command, with what stands in place of its arrow. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?:(?:[-=\\p{Pd}−]\\h?>|[→⇒⟶])\\h*+)?((?:skip|more|pop|hidden)(?=,|;|"
              + Idiom.END
              + ")|(?:begin|push)(?=\\())");

  /** EBNF's repeat after a name, as in {@code digit {digit}}. */
  private static final Pattern BRACES = Pattern.compile("\\h*+,?\\h*+(\\{\\w++})(?![*+?{])");

  private static final Pattern QUOTED_REFERENCE = Pattern.compile("\"(\\{(\\w++)}[*+?])\"");

  private final Map<String, RuleDraft> rules = new HashMap<>();
  private final Map<String, String> definitionsInLowerCase = new HashMap<>();
  private final Definitions definitions;

  /** Whether all names are known: an error may have cost a definition or a rule. */
  private final boolean complete;

  BareWords(Definitions definitions, List<RuleDraft> drafts, boolean complete) {
    this.complete = complete;
    this.definitions = definitions;
    for (RuleDraft rule : drafts) {
      rules.putIfAbsent(rule.name().text(), rule);
    }
    for (String name : definitions.names()) {
      definitionsInLowerCase.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
    }
  }

  /** Warns of a command that lacks its arrow. */
  static void checkCommands(PatternReview review, List<Piece> pieces) {
    for (int i = 1; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      int start = piece.span().start();
      boolean starts =
          piece.shape() != Piece.Shape.STRING
              && !piece.term().span().equals(pieces.get(i - 1).term().span());
      MatchResult command = starts ? Idiom.at(COMMAND, review.source(), start) : null;
      if (command != null) {
        Span word = review.source().span(command.start(1), command.end());
        review.report(
            PatternReview.warning(
                    word,
                    "this `" + word.text() + "` is part of the pattern",
                    "put `->` before a command; to match the word, write `" + quoted(word) + "`")
                .withReplacement(review.between(piece.span(), word), "-> " + word.text())
                .withReplacement(word, quoted(word)));
        review.passOver(review.between(piece.span(), review.pattern.span()));
        return;
      }
    }
  }

  /** Warns of a word beside a quoted one: the author quotes the words that are text. */
  static void checkBesideStrings(PatternReview review, List<Piece> pieces) {
    for (int i = 1; i < pieces.size(); i++) {
      Piece before = pieces.get(i - 1);
      Piece word = pieces.get(i);
      Span span = word.span();
      boolean whole =
          word.shape() == Piece.Shape.WORD && !Cursor.isNamePart(review.charAt(span.end()));
      if (!whole || !Piece.isString(before.term()) || !before.adjoins(word)) {
        continue;
      }
      boolean between = i + 1 < pieces.size() && Piece.isString(pieces.get(i + 1).term());
      if (word.text().equalsIgnoreCase("or") && (between || Piece.isQuotedWord(before.term()))) {
        review.warn(
            span,
            "this `" + word.text() + "` is part of the pattern",
            "write `|` for a choice, or `" + quoted(span) + "` for the word",
            "|",
            quoted(span));
      } else if (word.text().equals("i")
          && before.span().end() == span.start()
          && Piece.isQuotedWord(before.term())) {
        String meant = "(?i: " + before.text() + ")";
        review.warn(
            review.between(before.span(), span),
            "this `i` is one more letter to match",
            "write `" + meant + "` to ignore case, or move the letter into the quotes",
            meant);
      } else if (word.text().length() > 1
          && Cursor.isNameStart(word.text().codePointAt(0))
          && Piece.isQuotedWord(before.term())) {
        review.warn(
            span,
            "this `" + word.text() + "` is part of the pattern",
            "write `{"
                + word.text()
                + "}` for a definition, `//` before a comment, or `"
                + quoted(span)
                + "` for the text");
      }
    }
  }

  /**
   * Warns of a string that is a reference to a definition, and so matches the braces and the name.
   */
  static void checkString(PatternReview review, Term.Text string) {
    MatchResult reference = Idiom.at(QUOTED_REFERENCE, review.source(), string.span().start());
    if (reference != null && review.definitions.has(reference.group(2))) {
      review.definitions.mention(reference.group(2));
      review.warn(
          string.span(),
          "a string matches only its own text, and holds no definition",
          "write `" + reference.group(1) + "`, without quotes; for the text, split the string",
          reference.group(1));
    }
  }

  /** Warns of EBNF's option, {@code [sign]}, which is a class of the name's letters. */
  void checkClass(PatternReview review, Term.Union members) {
    String name = members.span().text().strip();
    if (name.length() > 2
        && !name.equals(review.owner)
        && (definitions.has(name) || rules.containsKey(name))) {
      definitions.mention(name);
      Span whole = Piece.place(members);
      String reference = "{" + name + "}";
      Diagnostic warning =
          Diagnostic.warning(
              "missing-braces",
              whole,
              "this class matches one letter of \"" + name + "\", not the pattern of that name",
              "write `"
                  + reference
                  + "?` for an optional part, `"
                  + reference
                  + "` for a required one, or list the letters in another order");
      boolean repeated = "*+?".indexOf(review.charAt(whole.end())) >= 0;
      review.report(
          (repeated ? warning : warning.withReplacement(whole, reference + "?"))
              .withReplacement(whole, reference));
    }
  }

  /**
   * Warns of a pattern's own name where a grammar would recurse: beside a base case, or in a loop.
   */
  static void checkRecursion(PatternReview review, Term.Choice choice, boolean repeated) {
    if (review.owner.length() < 2) {
      return;
    }
    List<Span> uses = new ArrayList<>();
    for (Term option : choice.options()) {
      List<Piece> pieces =
          Piece.of(option instanceof Term.Sequence sequence ? sequence.items() : List.of(option));
      pieces.stream()
          .filter(
              piece ->
                  piece.shape() == Piece.Shape.WORD
                      && piece.text().equals(review.owner)
                      && (repeated || option instanceof Term.Sequence))
          .findFirst()
          .ifPresent(piece -> uses.add(piece.span()));
    }
    if (uses.size() < choice.options().size()) {
      for (Span use : uses) {
        warnOfRecursion(review, use);
      }
    }
  }

  private static void warnOfRecursion(PatternReview review, Span use) {
    warn(
        review,
        use,
        "as no pattern can use itself",
        "repeat with `*` or `+`, and nest with `push` and `pop`",
        null);
  }

  void checkNames(PatternReview review) {
    List<Span> words = review.pattern.names().words();
    // In `int | float | void`, the first two are keywords even if rules have those names.
    boolean keywords =
        review.pattern.head() instanceof Term.Choice choice
            && choice.options().stream().allMatch(Piece::isBare)
            && !words.stream().allMatch(word -> rules.containsKey(word.text()));
    for (Span word : words) {
      check(review, word, keywords);
    }
  }

  private void check(PatternReview review, Span word, boolean keywords) {
    String name = word.text();
    if (definitions.has(name) && (review.inRule || !name.equals(review.owner))) {
      definitions.mention(name);
      warn(
          review,
          word,
          "not the definition of that name",
          "write `{" + name + "}` for the definition",
          "{" + name + "}");
      return;
    }
    // One letter, or the end of `0xff`, is text.
    if (name.length() == 1 || Cursor.isNamePart(review.charAt(word.start() - 1))) {
      return;
    }
    String lower = name.toLowerCase(Locale.ROOT);
    boolean repeated = "*+".indexOf(review.charAt(word.end())) >= 0;
    boolean own = review.owner.toLowerCase(Locale.ROOT).contains(lower);
    boolean alone = word.equals(review.pattern.span());
    String definition = definitionsInLowerCase.get(lower);
    String usual = keywords || alone || (own && !repeated) ? null : usualMeaning(lower);
    RuleDraft rule = rules.get(name);
    if (definition != null && !definition.equals(review.owner) && (repeated || usual != null)) {
      definitions.mention(definition);
      warn(
          review,
          word,
          "not the definition `" + definition + "`",
          "write `{" + definition + "}` for the definition",
          "{" + definition + "}");
    } else if (rule != null && !keywords && !(own && alone) && !spells(rule, name)) {
      warn(
          review,
          word,
          "not the rule of that name",
          "define `" + name + " = ...` above the `%%` line and write `{" + name + "}`",
          "{" + name + "}");
    } else if (!complete) {
      return;
    } else if (usual != null) {
      warn(review, word, "as no name is built in", "write `" + usual + "`", usual);
    } else if (name.equals("EOF") && alone && review.inRule) {
      warn(
          review,
          word,
          "not the end of input",
          "write `<<EOF>>` for that",
          PatternParser.END_OF_INPUT);
    } else if (name.equals("EOF")
        && !keywords
        && review.endsRule(word)
        && Cursor.isBlank(review.charAt(word.start() - 1))) {
      warn(review, word, "not the end of input", "write `(?! [^])` for that", "(?! [^])");
    } else if (name.equals("EOF") && !keywords && review.pattern.span().text().contains("\\n")) {
      warn(
          review,
          word,
          "not the end of input",
          "end the rule with `$` for the end of a line or of the input",
          null);
    } else if (name.equals(review.owner)
        && !alone
        && review.charAt(word.end()) == '?'
        && Cursor.isBlank(review.charAt(word.start() - 1))) {
      warnOfRecursion(review, word);
    } else if (review.charAt(word.start() - 1) == '<'
        && review.charAt(word.end()) == '>'
        && "*+".indexOf(review.charAt(word.end() + 1)) >= 0) {
      warn(
          review,
          word,
          "and the repeat takes only the `>`",
          "define it above the `%%` line and write `{" + name + "}`, without angle brackets",
          null);
    } else if (repeated && (name.length() >= SHORTEST_NAME || name.matches("[A-Z_]{3,}"))) {
      warn(
          review,
          word,
          "and the repeat takes only its last letter",
          "define it above the `%%` line and write `{" + name + "}`",
          null);
    }
  }

  /** Tells whether a rule is for the keyword of its name, as {@code if : "if"} is. */
  private static boolean spells(RuleDraft rule, String name) {
    Span pattern = rule.span();
    Matcher word =
        Pattern.compile("(?i)(?<!\\w)" + name + "(?!\\w)").matcher(pattern.source().text());
    return word.region(
            pattern.start(), Math.min(pattern.end(), pattern.start() + LONGEST_KEYWORD_RULE))
        .find();
  }

  private static @Nullable String usualMeaning(String name) {
    return switch (name) {
      case "letter", "alpha" -> "[a-zA-Z]";
      case "digit" -> "[0-9]";
      case "hexdig", "hexdigit" -> "[0-9a-fA-F]";
      default -> null;
    };
  }

  private static void warn(
      PatternReview review, Span word, String contrast, String advice, @Nullable String meant) {
    // BNF's angle brackets go with the name.
    boolean angled = review.charAt(word.start() - 1) == '<' && review.charAt(word.end()) == '>';
    Span whole = angled ? review.source().span(word.start() - 1, word.end() + 1) : word;
    MatchResult braces = meant == null ? null : Idiom.at(BRACES, review.source(), whole.end());
    String fix =
        advice
            + (angled && meant != null ? ", without angle brackets" : "")
            + "; for the text, write `"
            + quoted(word)
            + "`"
            + (braces == null
                ? ""
                : "; braces repeat nothing, so EBNF's `"
                    + braces.group(1)
                    + "` is `"
                    + braces.group(1)
                    + "*`");
    Diagnostic warning =
        Diagnostic.warning(
            "missing-braces", word, "this matches the text " + quoted(word) + ", " + contrast, fix);
    if (braces != null) {
      warning =
          warning.withReplacement(
              review.source().span(whole.start(), braces.end()),
              meant + " " + braces.group(1) + "*");
    }
    // Quotes alone would pass for the likeliest fix.
    review.report(
        meant == null
            ? warning
            : warning.withReplacement(whole, meant).withReplacement(word, quoted(word)));
    review.passOver(whole);
  }

  private static String quoted(Span word) {
    return "\"" + word.text() + "\"";
  }
}

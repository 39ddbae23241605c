package dev.munch.run;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What to do about a javac error in a spec's Java. */
final class JavacAdvice {
  /** The first that is found in the message holds. Its fix may use the groups. */
  private static final List<Advice> KNOWN =
      List.of(
          new Advice(
              "unreported exception",
              "catch it, and throw an unchecked exception such as UncheckedIOException; in a JFlex"
                  + " spec, declare it with %yylexthrow"),
          new Advice(
              "unexpected return value",
              "return no value here; in a .lex spec, an action picks the kind with setKind(Kind.X)"),
          new Advice(
              "symbol: \\w+ (yy\\w+)",
              "check the name $1; a .lex spec has text(), line(), column(), begin(mode) and"
                  + " giveBack(n) in place of JFlex's yy names"),
          new Advice(
              "symbol: (class \\S+|variable \\p{Lu}\\S*\\p{Ll})|package \\S+ does not exist|cannot access",
              "import the class; if it is your own, name its folder or jar with --classpath"));

  private record Advice(String symptom, String fix) {}

  private JavacAdvice() {}

  /** Takes javac's message in English, its lines joined by semicolons. */
  static String on(String message) {
    for (Advice advice : KNOWN) {
      Matcher symptom = Pattern.compile(".*?(?:" + advice.symptom() + ").*").matcher(message);
      if (symptom.matches()) {
        return symptom.replaceFirst(advice.fix());
      }
    }
    return "correct the spec's Java";
  }
}

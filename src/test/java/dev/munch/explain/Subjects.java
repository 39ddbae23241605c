package dev.munch.explain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.munch.automata.Budget;
import dev.munch.diagnostic.Diagnostic;
import dev.munch.diagnostic.Source;
import dev.munch.read.SourceLoader;
import dev.munch.read.SpecReader;
import dev.munch.read.lex.InfixPattern;
import java.util.ArrayList;
import java.util.List;

/** Reads what a test explains, and fails on an error in it. */
public final class Subjects {
  private Subjects() {}

  public static Subject spec(String text) {
    Source source = Source.of("s.lex", text);
    List<Diagnostic> faults = new ArrayList<>();
    return SpecReader.STANDARD
        .read(source, new SourceLoader(UTF_8), faults::add)
        .map(Subject::of)
        .orElseThrow(() -> new AssertionError(text + "\n" + faults));
  }

  static Subject pattern(String text) {
    Source source = Source.of("pattern", text);
    List<Diagnostic> faults = new ArrayList<>();
    return InfixPattern.read(source, faults::add)
        .map(regex -> Subject.of(source, regex))
        .orElseThrow(() -> new AssertionError(faults));
  }

  public static Stages stages(Subject subject, Method method) {
    return new Stages(subject, method, Budget.DEFAULT_LIMIT);
  }

  /** Returns the minimal DFA in full: its starts, states, tags and edges. */
  public static String minimal(Subject subject, Method method) {
    StringBuilder json = new StringBuilder();
    JsonFormat.print(stages(subject, method), Stage.MIN, json::append);
    return json.substring(0, json.indexOf("\"rounds\""));
  }

  /** Returns all strings of these letters up to a length, shortest first. */
  static List<String> strings(String letters, int longest) {
    List<String> all = new ArrayList<>(List.of(""));
    for (int i = 0; all.get(i).length() < longest; i++) {
      for (int letter = 0; letter < letters.length(); letter++) {
        all.add(all.get(i) + letters.charAt(letter));
      }
    }
    return all;
  }
}

package dev.munch.read.lex;

import dev.munch.diagnostic.Span;
import dev.munch.read.DiagnosticLog;
import dev.munch.regex.Regex;
import java.util.HashSet;
import java.util.Set;

/** Refuses the groups that would have no one place in a token. */
final class GroupChecks {
  private final DiagnosticLog report;
  private final Constants names;

  GroupChecks(DiagnosticLog report) {
    this.report = report;
    this.names = Constants.ofGroups(report);
  }

  /** Checks the {@code %class} of a spec that has groups. */
  static void checkClassName(Span name, DiagnosticLog report) {
    if (name.text().equals("Group")) {
      report.error(
          "bad-java-name",
          name,
          "`" + name.text() + "` cannot be the name: groups need a nested type of that name",
          "choose another, such as `MyScanner`");
    }
  }

  /** Returns the group around {@code body}. */
  Regex group(Span name, Regex body) {
    names.add(name);
    if (body.extent().groups().contains(name.text())) {
      duplicate(name, name.text(), "one inside the other");
    }
    return Regex.group(name.text(), body);
  }

  /** Returns what checks the items of one sequence in their order. */
  Sequence sequence() {
    return new Sequence();
  }

  final class Sequence {
    private final Set<String> earlier = new HashSet<>();

    void add(Span place, Regex item) {
      for (String name : item.extent().groups()) {
        if (!earlier.add(name)) {
          duplicate(place, name, "in sequence");
        }
      }
    }
  }

  private void duplicate(Span place, String name, String how) {
    report.error(
        "duplicate-group",
        place,
        "two groups named `" + name + "` stand " + how + ", so a match would give it two texts",
        "rename one, or move the group out of a definition that is used twice; groups may share a"
            + " name in the options of a `|` and in different rules");
  }

  /** Checks the operand of {@code !} or {@code ~}, and returns it. */
  Regex operand(Span whole, Regex body) {
    refuse(
        whole,
        body,
        whole.text().startsWith("!")
            ? "under `!`, which takes only text that its pattern does not match"
            : "under `~`, which knows where its pattern ends, but not where it starts",
        "put the group around the whole operator, as in `(?<body> ~\"*/\")`");
    return body;
  }

  /** Checks a pattern whose text is no part of the token, and returns it. */
  Regex lookahead(Span place, Regex regex) {
    refuse(
        place,
        regex,
        "in lookahead, which is no part of the token",
        "use a pattern without groups here; a guard can look further with `lookingAt`");
    return regex;
  }

  /** Reports a group in what must be a class, and tells whether there was one. */
  boolean inClass(Span place, Regex regex) {
    return refuse(
        place,
        regex,
        "where only a class can, which is a set and has no parts",
        "use a pattern without groups here");
  }

  private boolean refuse(Span place, Regex regex, String where, String fix) {
    Set<String> groups = regex.extent().groups();
    if (!groups.isEmpty()) {
      String name = groups.iterator().next();
      report.error("misplaced-group", place, "the group `" + name + "` stands " + where, fix);
    }
    return !groups.isEmpty();
  }
}

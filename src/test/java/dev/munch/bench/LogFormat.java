package dev.munch.bench;

import dev.munch.pipeline.Run;
import dev.munch.pipeline.Settings;
import dev.munch.pipeline.Stage;
import dev.munch.plan.Plan;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The pattern of a log's line, which means the same to Munch and to {@code java.util.regex}. Each
 * cutter returns a hash of the lengths of all fields, which it takes from strings or from offsets.
 */
enum LogFormat {
  JVM(
      Text.LOG,
      """
      \\[(?<date>\\d{4}-\\d{2}-\\d{2})T(?<time>[\\d:.]+)(?<zone>[+\\-]\\d{4})\\]\
      \\[(?<level>[a-z]+)[ ]*\\]\\[(?<tags>[^\\] ]+)[ ]*\\][ ](?<message>[^\\n]*)"""),
  LOOSE(
      Text.ACCESS,
      """
      (?<host>\\S+)[ ]\\S+[ ](?<user>\\S+)[ ]\\[(?<time>[^\\]]+)\\][ ]\
      \\"(?<method>[A-Z]+)[ ](?<path>\\S+)[ ](?<protocol>[^"]+)\\"[ ](?<status>\\d{3})[ ]\
      (?<size>\\d+|-)[ ]\\"(?<referrer>[^"]*)\\"[ ]\\"(?<agent>[^"]*)\\"\
      """),
  STRICT(
      Text.ACCESS,
      """
      (?<host>\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}\\.\\d{1,3})[ ]-[ ](?<user>\\w+|-)[ ]\
      \\[(?<time>\\d{2}\\/[A-Z][a-z]{2}\\/\\d{4}:\\d{2}:\\d{2}:\\d{2}[ ][+\\-]\\d{4})\\][ ]\
      \\"(?<method>GET|HEAD|POST|PUT|DELETE)[ ](?<path>\\/\\S*)[ ](?<protocol>HTTP\\/\\d\\.\\d)\\"[ ]\
      (?<status>\\d{3})[ ](?<size>\\d+|-)[ ]\\"(?<referrer>[^"]*)\\"[ ]\\"(?<agent>[^"]*)\\"\
      """);

  /** The last line's fields. Strings that are stored have to be made. */
  static String[] kept = {};

  final Text text;
  private final String pattern;

  LogFormat(Text text, String pattern) {
    this.text = text;
    this.pattern = pattern;
  }

  /**
   * Returns the fastest use of a regex that is known: one search through the text, and groups by
   * number.
   */
  ToLongFunction<String> regexOnText(boolean strings) {
    Pattern compiled = compile(pattern + "\\n");
    return log -> {
      long hash = 0;
      Matcher line = compiled.matcher(log);
      for (int groups = line.groupCount(); line.find(); ) {
        String[] fields = strings ? new String[groups] : kept;
        for (int i = 1; i <= groups; i++) {
          hash =
              31 * hash
                  + (strings ? keep(line.group(i), fields, i - 1) : line.end(i) - line.start(i));
        }
        keep(fields);
      }
      return hash;
    };
  }

  /** Returns the usual use: a match of each line, and groups by name. */
  ToLongFunction<String> regexOnLines(boolean strings) {
    Matcher line = compile(pattern).matcher("");
    String[] names =
        Pattern.compile("\\?<(\\w+)>")
            .matcher(pattern)
            .results()
            .map(it -> it.group(1))
            .toArray(String[]::new);
    return log -> {
      long hash = 0;
      for (Iterator<String> lines = log.lines().iterator(); lines.hasNext(); ) {
        if (line.reset(lines.next()).matches()) {
          String[] fields = strings ? new String[names.length] : kept;
          for (int i = 0; i < names.length; i++) {
            String name = names[i];
            hash =
                31 * hash
                    + (strings
                        ? keep(line.group(name), fields, i)
                        : line.end(name) - line.start(name));
          }
          keep(fields);
        }
      }
      return hash;
    };
  }

  /** A space in a class would be slower than a plain one. */
  private static Pattern compile(String pattern) {
    return Pattern.compile(pattern.replace("[ ]", " "));
  }

  private static void keep(String[] fields) {
    if (fields != kept) {
      kept = fields;
    }
  }

  private static int keep(String field, String[] fields, int index) {
    fields[index] = field;
    return field.length();
  }

  @SuppressWarnings("unchecked")
  ToLongFunction<String> scanner(boolean strings) throws ReflectiveOperationException {
    Run run = Run.of("log.lex", "%%\nline : " + pattern + "\\n\n", Settings.DEFAULTS, Stage.PLAN);
    String driver =
        """
        public class Fields implements java.util.function.ToLongFunction<String> {
          static final LogScanner.Group[] GROUPS = LogScanner.Group.values();
          static final boolean STRINGS = %s;
          static String[] kept;

          public long applyAsLong(String log) {
            long hash = 0;
            LogScanner line = new LogScanner(log);
            for (LogScanner.Kind kind; (kind = line.next()) != LogScanner.Kind.EOF; ) {
              if (kind == LogScanner.Kind.LINE) {
                String[] fields = STRINGS ? new String[GROUPS.length] : null;
                for (int i = 0; i < GROUPS.length; i++) {
                  hash = 31 * hash + (STRINGS
                      ? (fields[i] = line.group(GROUPS[i])).length()
                      : line.groupEnd(GROUPS[i]) - line.groupStart(GROUPS[i]));
                }
                kept = fields;
              }
            }
            return hash;
          }
        }
        """
            .formatted(strings);
    String source = run.scanner(new Plan.Overrides(Set.of(), /* traced= */ false)).text();
    Compilation classes =
        InMemoryCompiler.isolated(List.of())
            .compile(Map.of("LogScanner.java", source, "Fields.java", driver));
    return (ToLongFunction<String>) classes.load("Fields").getConstructor().newInstance();
  }
}

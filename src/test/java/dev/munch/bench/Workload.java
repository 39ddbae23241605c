package dev.munch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;

/**
 * Rules and the text that they scan.
 *
 * @param heldOut whether it is kept aside while tuning, to check the result on
 */
record Workload(String name, Rules rules, Text text, boolean heldOut) {
  /** Calculator statements, each a string of its own, through one scanner that is reset. */
  static final String SHORT = "short";

  private static final List<Workload> BUILT_IN =
      List.of(
          tuning("java", new TwinRules("java"), Text.JAVA),
          tuning("json", new TwinRules("json"), Text.JSON),
          tuning("minified", new TwinRules("json"), Text.MINIFIED),
          tuning("calc", new TwinRules("calc"), Text.CALC),
          tuning(SHORT, new TwinRules("calc"), Text.CALC),
          tuning("words", new TwinRules("words"), Text.WORDS),
          tuning("csv", new TwinRules("csv"), Text.CSV),
          tuning("html", new TwinRules("html"), Text.HTML),
          tuning("python", new TwinRules("python"), Text.PYTHON),
          heldOut("sql", new TwinRules("sql"), Text.SQL),
          heldOut("log", new TwinRules("log"), Text.LOG),
          heldOut("greek", new TwinRules("words"), Text.GREEK),
          heldOut("large", new TwinRules("java", true), Text.JAVA),
          tuning("rsta-java", new Highlighter("Java"), Text.JAVA),
          tuning("rsta-python", new Highlighter("Python"), Text.PYTHON),
          heldOut("rsta-html", new Highlighter("HTML"), Text.HTML));

  private static Workload tuning(String name, Rules rules, Text text) {
    return new Workload(name, rules, text, false);
  }

  private static Workload heldOut(String name, Rules rules, Text text) {
    return new Workload(name, rules, text, true);
  }

  /** Returns the built-in workloads, and one for each {@code .properties} file in a folder. */
  static List<Workload> all(Path specs) throws IOException {
    List<Workload> all = new ArrayList<>(BUILT_IN);
    if (Files.isDirectory(specs)) {
      try (Stream<Path> files = Files.list(specs)) {
        for (Path file :
            files.filter(f -> f.toString().endsWith(".properties")).sorted().toList()) {
          all.add(describedBy(file));
        }
      }
    }
    return all;
  }

  static Workload named(String name, Path specs) throws IOException {
    List<Workload> all = all(specs);
    return all.stream()
        .filter(workload -> workload.name.equals(name))
        .findFirst()
        .orElseThrow(() -> new IOException("no workload is named " + name + "; there are " + all));
  }

  private static Workload describedBy(Path file) throws IOException {
    Properties keys = new Properties();
    try (var in = Files.newBufferedReader(file)) {
      keys.load(in);
    }
    if (!keys.containsKey("spec") || !keys.containsKey("text")) {
      throw new IOException(file + " needs the keys spec and text");
    }
    Path folder = file.toAbsolutePath().getParent();
    List<Path> jars =
        Stream.of(keys.getProperty("classpath", "").split(":", -1))
            .filter(jar -> !jar.isEmpty())
            .map(folder::resolve)
            .toList();
    return new Workload(
        file.getFileName().toString().replace(".properties", ""),
        new GivenSpec(
            folder.resolve(keys.getProperty("spec")),
            jars,
            keys.getProperty("arguments", "reader")),
        Text.valueOf(keys.getProperty("text").toUpperCase(Locale.ROOT)),
        Boolean.parseBoolean(keys.getProperty("heldOut")));
  }

  /** Tells whether the rules are another project's JFlex spec. */
  boolean isReal() {
    return !(rules instanceof TwinRules);
  }

  boolean suits(Contender contender) {
    return rules.suits(contender) && !(name.equals(SHORT) && contender.use == Contender.Use.FILES);
  }

  /** Cuts a text into the inputs that a contender is given one after the other. */
  String[] inputs(String content, Contender contender) {
    if (name.equals(SHORT) || rules instanceof Highlighter) {
      return content.lines().toArray(String[]::new);
    }
    return contender.use == Contender.Use.FILES
        ? text.smallFiles(content).toArray(String[]::new)
        : new String[] {content};
  }

  @Override
  public String toString() {
    return name;
  }
}

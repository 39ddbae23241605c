package dev.munch.bench;

import dev.munch.bench.Contender.Maker;
import dev.munch.bench.Contender.Use;
import dev.munch.run.Compilation;
import dev.munch.run.InMemoryCompiler;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Lexer;

/**
 * The folder where a workload's scanners wait for the JVMs that time them. Each contender has a
 * folder in it, with its spec, its source, its driver and their classes.
 */
record Arena(Path root, Workload workload, Cache cache) {
  Path folder(Object scanner) {
    return root.toAbsolutePath().resolve(workload.name()).resolve(scanner.toString());
  }

  Path textFile() throws Exception {
    return cache.file(workload.text());
  }

  void generate(Collection<Contender> contenders) throws Exception {
    for (Contender contender : contenders) {
      Path folder = Files.createDirectories(folder(contender));
      Path spec = workload.rules().spec(contender, folder);
      String scanner =
          switch (contender.maker) {
            case MUNCH, DIALECT -> Generators.munch(spec);
            case JFLEX -> Generators.jflex(spec, folder, cache);
            case ANTLR -> Generators.antlr(spec, folder);
          };

      Files.writeString(folder.resolve(workload.rules().driver(contender).scannerFile()), scanner);
    }
  }

  /**
   * Compiles the generated scanners and compares their tokens.
   *
   * @throws IOException if those that are given the same inputs do not agree
   */
  void compile(Collection<Contender> contenders) throws Exception {
    String text = Files.readString(textFile());
    Map<Contender, String> whole = new EnumMap<>(Contender.class);
    Map<Contender, String> inFiles = new EnumMap<>(Contender.class);
    for (Contender contender : contenders) {
      (contender.use == Use.FILES ? inFiles : whole).put(contender, tokens(contender, text));
    }
    for (Map<Contender, String> tokens : List.of(whole, inFiles)) {
      if (Set.copyOf(tokens.values()).size() > 1) {
        throw new IOException("the tokens of " + workload + " differ: " + tokens);
      }
    }
  }

  /** Returns a summary of a scanner's tokens, which is kept until a source or the text changes. */
  private String tokens(Contender contender, String text) throws Exception {
    Path folder = folder(contender);
    Driver driver = workload.rules().driver(contender);
    String scanner = Files.readString(folder.resolve(driver.scannerFile()));
    String key = Cache.hash(scanner + driver.source() + text.hashCode() + Runtime.version()) + " ";
    Path kept = folder.resolve("tokens");
    if (!Files.exists(kept) || !Files.readString(kept).startsWith(key)) {
      Files.deleteIfExists(kept);
      Files.writeString(folder.resolve("Pass.java"), driver.source());
      Compilation compiled =
          InMemoryCompiler.isolated(libraries(contender))
              .compile(Map.of(driver.scannerFile(), scanner, "Pass.java", driver.source()));
      if (!compiled.succeeded()) {
        throw new IOException(folder + " does not compile: " + compiled.messages());
      }
      for (Map.Entry<String, byte[]> type : compiled.classes().entrySet()) {
        Path file = folder.resolve("classes/" + type.getKey().replace('.', '/') + ".class");
        Files.createDirectories(file.getParent());
        Files.write(file, type.getValue());
      }
      Files.writeString(kept, key + ((Supplier<?>) load(contender, text)).get());
    }
    return Files.readString(kept).substring(key.length());
  }

  private List<Path> libraries(Contender contender) {
    return contender.maker == Maker.ANTLR
        ? List.of(Program.homeOf(Lexer.class))
        : workload.rules().classPath();
  }

  List<Path> classPath(Contender contender) {
    List<Path> entries = new ArrayList<>(libraries(contender));
    entries.add(0, folder(contender).resolve("classes"));
    return entries;
  }

  /** Returns a contender's driver, with copies of its own of every class outside the JDK. */
  Object load(Contender contender, String text) throws IOException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath(contender)) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
        .loadClass(workload.rules().driver(contender).className())
        .getConstructor(String[].class)
        .newInstance((Object) workload.inputs(text, contender));
  }
}

package dev.munch.emit.jflex;

import dev.munch.Programs;
import dev.munch.spec.JFlexVersion;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The real generator of one version, in a class loader of its own, as all keep global state. */
final class Peer implements AutoCloseable {
  private final JFlexVersion version;
  private final URLClassLoader loader;

  /** Skips the test if the generator is not there. */
  Peer(JFlexVersion version) throws IOException {
    this.version = version;
    URL jar =
        switch (version) {
          case JLEX -> installed(Path.of("/usr/share/java/JLex.jar"), "Debian's package jlex");
          case V1_4 -> fetched("1.4.3");
          case V1_5 -> fetched("1.5.1");
          case V1_6 -> fetched("1.6.1");
          case V1_7 -> fetched("1.7.0");
          case V1_8 -> fetched("1.8.2");
          case V1_9 -> jarOf(jflex.Main.class);
        };
    loader =
        new URLClassLoader(
            new URL[] {jar, jarOf(java_cup.runtime.Symbol.class)},
            ClassLoader.getPlatformClassLoader());
  }

  private static URL fetched(String release) throws IOException {
    return installed(Path.of("target/peers/jflex-" + release + ".jar"), "mvn test");
  }

  private static URL installed(Path jar, String source) throws IOException {
    if (!Files.exists(jar)) {
      throw Programs.skipped("there is no " + jar + ", which comes with " + source);
    }
    return jar.toUri().toURL();
  }

  private static URL jarOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }

  /** A fault of the generator's own, as on some negations. */
  static final class Crash extends Exception {
    Crash(Throwable cause) {
      super(cause);
    }
  }

  /**
   * Returns the class that a spec of its name gives, or nothing if the generator refuses it.
   *
   * @param flag one of JFlex's, or ""
   */
  Optional<String> generate(Path spec, String flag)
      throws Crash, IOException, ReflectiveOperationException {
    PrintStream out = System.out;
    PrintStream err = System.err;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    System.setErr(System.out);
    try {
      return Optional.of(Files.readString(run(spec, flag)))
          .filter(text -> text.strip().endsWith("}"));
    } catch (InvocationTargetException refused) {
      if (refused.getCause().getCause() instanceof NullPointerException crash) {
        throw new Crash(crash);
      }
      return Optional.empty();
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
  }

  private Path run(Path spec, String flag) throws ReflectiveOperationException {
    List<String> arguments = new ArrayList<>(List.of(spec.toString()));
    if (version == JFlexVersion.JLEX) {
      call("JLex.Main", "main", arguments);
      return Path.of(spec + ".java");
    }
    arguments.add(flag.isEmpty() ? "-q" : flag);
    if (!version.isBefore(JFlexVersion.V1_7)) {
      arguments.addAll(List.of("--encoding", "UTF-8"));
    }
    String root = version == JFlexVersion.V1_4 ? "JFlex" : "jflex";
    if (version.isBefore(JFlexVersion.V1_8)) {
      loader.loadClass(root + ".Options").getMethod("setDefaults").invoke(null);
    } else {
      loader.loadClass("jflex.core.OptionUtils").getMethod("setDefaultOptions").invoke(null);
    }
    call(root + ".Main", "generate", arguments);
    return Path.of(spec.toString().replaceFirst("\\.flex$", ".java"));
  }

  private void call(String type, String method, List<String> arguments)
      throws ReflectiveOperationException {
    loader
        .loadClass(type)
        .getMethod(method, String[].class)
        .invoke(null, (Object) arguments.toArray(String[]::new));
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}

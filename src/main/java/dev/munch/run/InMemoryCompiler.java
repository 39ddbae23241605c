package dev.munch.run;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Runs the JDK's compiler on source text, and writes no file. Immutable. */
public final class InMemoryCompiler {
  private final List<Path> classPath;
  private final ClassLoader parent;
  private final List<String> options;

  private InMemoryCompiler(List<Path> classPath, ClassLoader parent, List<String> options) {
    this.classPath = List.copyOf(classPath);
    this.parent = parent;
    this.options = options;
  }

  /** Returns a compiler whose sources see the JDK and {@code classPath}, and nothing of Munch. */
  public static InMemoryCompiler isolated(List<Path> classPath) {
    return new InMemoryCompiler(classPath, ClassLoader.getPlatformClassLoader(), List.of());
  }

  /** Returns a compiler whose sources see, and share, the classes of the running program. */
  public static InMemoryCompiler sharingClassPath() {
    String[] entries = System.getProperty("java.class.path", "").split(File.pathSeparator, -1);
    return new InMemoryCompiler(
        Stream.of(entries).map(Path::of).toList(), ClassLoader.getSystemClassLoader(), List.of());
  }

  /** Returns this compiler with javac options, such as {@code -Xlint:all}. */
  public InMemoryCompiler withOptions(String... javacOptions) {
    return new InMemoryCompiler(classPath, parent, List.of(javacOptions));
  }

  /**
   * Compiles the sources together.
   *
   * @param sources the text of each file by its path, such as {@code com/example/Calc.java}
   */
  public Compilation compile(Map<String, String> sources) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    List<String> arguments = new ArrayList<>(List.of("-g", "-proc:none"));
    arguments.addAll(options);
    List<SourceText> units = new ArrayList<>();
    sources.forEach((path, text) -> units.add(new SourceText(path, text)));

    StandardJavaFileManager disk =
        javac.getStandardFileManager(said, Locale.ROOT, StandardCharsets.UTF_8);
    try (ClassCollector output = new ClassCollector(disk)) {
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
      boolean succeeded =
          javac.getTask(Writer.nullWriter(), output, said, arguments, null, units).call();
      Map<String, byte[]> classes = succeeded ? output.classes : Map.of();
      return new Compilation(
          succeeded,
          said.getDiagnostics().stream().map(InMemoryCompiler::message).toList(),
          classes,
          new Loader(urls(), parent, classes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private URL[] urls() throws IOException {
    URL[] urls = new URL[classPath.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = classPath.get(i).toUri().toURL();
    }
    return urls;
  }

  private static Compilation.Message message(Diagnostic<? extends JavaFileObject> said) {
    String file = "";
    int column = 0;
    if (said.getSource() instanceof SourceText source && said.getPosition() >= 0) {
      // javac's own column widens tabs.
      int position = (int) said.getPosition();
      file = source.path;
      column = position - source.text.lastIndexOf('\n', position - 1);
    }
    return new Compilation.Message(
        said.getKind() == Diagnostic.Kind.ERROR,
        file,
        (int) Math.max(0, said.getLineNumber()),
        column,
        said.getMessage(Locale.ROOT));
  }

  private static URI uri(String path) {
    try {
      return new URI("memory", null, "/" + path, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static final class SourceText extends SimpleJavaFileObject {
    private final String path;
    private final String text;

    SourceText(String path, String text) {
      super(uri(path), Kind.SOURCE);
      this.path = path;
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  private static final class ClassCollector
      extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final Map<String, byte[]> classes = new HashMap<>();

    ClassCollector(StandardJavaFileManager disk) {
      super(disk);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(uri(className + kind.extension), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(className, toByteArray());
            }
          };
        }
      };
    }
  }

  /** Prefers the classes just compiled to older copies on the class path. */
  private static final class Loader extends URLClassLoader {
    private final Map<String, byte[]> classes;

    Loader(URL[] classPath, ClassLoader parent, Map<String, byte[]> classes) {
      super(classPath, parent);
      this.classes = classes;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
      }
    }
  }
}

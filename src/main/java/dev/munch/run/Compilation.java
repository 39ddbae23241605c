package dev.munch.run;

import java.util.List;
import java.util.Map;

/**
 * What came of a run of {@link InMemoryCompiler}.
 *
 * @param succeeded whether javac found no error
 * @param messages javac's errors, warnings and notes
 * @param classes the class files by binary name; none after an error
 * @param loader loads those classes and the class path
 */
public record Compilation(
    boolean succeeded, List<Message> messages, Map<String, byte[]> classes, ClassLoader loader) {

  /**
   * One thing that javac said.
   *
   * @param file the source's path, or "" for none
   * @param line from 1, or 0 for none
   * @param column in chars from 1, or 0 for none
   */
  public record Message(boolean isError, String file, int line, int column, String text) {
    @Override
    public String toString() {
      return file + ":" + line + ":" + column + (isError ? ": error: " : ": warning: ") + text;
    }
  }

  /**
   * Returns a compiled class.
   *
   * @throws IllegalStateException with javac's messages, if there is no such class
   */
  public Class<?> load(String binaryName) {
    try {
      return loader.loadClass(binaryName);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("no class " + binaryName + "; javac said " + messages, e);
    }
  }
}

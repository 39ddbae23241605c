package dev.munch.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** What an output stream leads to. */
enum Screen {
  /** A file, a pipe, or a terminal that cannot redraw a line. */
  NONE,
  /** A terminal whose user wants no colour. */
  PLAIN,
  COLOUR;

  /** Looks at one of the process's file descriptors. */
  static Screen behind(int descriptor) {
    return isTerminal(descriptor) ? ofTerminal(System.getenv()) : NONE;
  }

  static Screen ofTerminal(Map<String, String> environment) {
    if (environment.getOrDefault("TERM", "dumb").equals("dumb")) {
      return NONE;
    }
    return environment.getOrDefault("NO_COLOR", "").isEmpty() ? COLOUR : PLAIN;
  }

  /** Linux names the device of each descriptor. Java's console says nothing of standard error. */
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasTerminalConsole();
    }
  }

  /** JDK 22 to 24 have a console even without a terminal, and {@code isTerminal} to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasTerminalConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}

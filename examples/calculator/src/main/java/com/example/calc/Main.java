package com.example.calc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.calc.CalcScanner.SyntaxException;
import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;

/** Prints the value of each line of a file, or of each line typed at a prompt. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    String prompt = args.length == 0 && System.console() != null ? "> " : "";
    try (InputStream in = args.length == 0 ? System.in : new FileInputStream(args[0])) {
      if (!run(
          new BufferedReader(new InputStreamReader(in, UTF_8)), prompt, System.out, System.err)) {
        System.exit(1);
      }
    } catch (IOException e) {
      System.err.println("cannot read " + e.getMessage());
      System.exit(2);
    }
  }

  /** Goes on after a mistake, and tells whether there was none. */
  static boolean run(BufferedReader in, String prompt, PrintStream out, PrintStream err)
      throws IOException {
    Map<String, Double> variables = new HashMap<>();
    boolean flawless = true;
    for (int line = 1; ; line++) {
      out.print(prompt);
      out.flush();
      String statement = in.readLine();
      if (statement == null) {
        return flawless;
      }
      try {
        if (!statement.isBlank()) {
          out.println(Parser.parse(statement).value(variables));
        }
      } catch (SyntaxException mistake) {
        // Each statement is scanned alone, as if it were line 1.
        err.println(mistake.show(statement).replaceFirst("^1:", line + ":"));
        flawless = false;
      }
    }
  }
}

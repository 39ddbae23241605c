package com.example.calc;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;

/** Prints the value of each line of a file, or of standard input. */
public final class Main {
  private Main() {}

  static List<Double> run(CalcScanner scanner) {
    CalcParser parser = new CalcParser(new CommonTokenStream(new CalcScannerForAntlr(scanner)));
    parser.removeErrorListeners();
    parser.addErrorListener(new StopAtFirstError());
    return parser.program().statement().stream().map(new Evaluator()::visit).toList();
  }

  public static void main(String[] args) {
    try (InputStream in = args.length == 0 ? System.in : new FileInputStream(args[0])) {
      run(new CalcScanner(in)).forEach(System.out::println);
    } catch (Mistake | IOException | UncheckedIOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }
}

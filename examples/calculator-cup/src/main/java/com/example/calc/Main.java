package com.example.calc;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java_cup.runtime.ComplexSymbolFactory;

/** Prints the value of each line of a file, or of standard input. */
public final class Main {
  private Main() {}

  static List<Double> run(CalcScanner scanner) throws Exception {
    CalcParser parser = new CalcParser(new CalcScannerForCup(scanner), new ComplexSymbolFactory());
    parser.parse();
    return parser.values;
  }

  public static void main(String[] args) throws Exception {
    try (InputStream in = args.length == 0 ? System.in : new FileInputStream(args[0])) {
      run(new CalcScanner(in)).forEach(System.out::println);
    } catch (Mistake | IOException | UncheckedIOException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }
}

package dev.munch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.InputStream;
import java.util.concurrent.Callable;

/**
 * The JVM that times a scanner's first use, from loading its class to the end of input. It has no
 * lambda or joined string, which would start parts of the JDK that a scanner might have to pay for.
 */
final class ColdRun {
  private ColdRun() {}

  /** Takes the driver's class and a file of inputs with NULs between. Prints the nanoseconds. */
  public static void main(String[] arguments) throws Exception {
    String[] inputs;
    try (InputStream in = new FileInputStream(arguments[1])) {
      inputs = new String(in.readAllBytes(), UTF_8).split("\0", -1);
    }
    Callable<?> pass =
        Class.forName(arguments[0])
            .asSubclass(Callable.class)
            .getConstructor(String[].class)
            .newInstance((Object) inputs);
    long start = System.nanoTime();
    pass.call();
    long nanos = System.nanoTime() - start;
    System.out.println();
    System.out.println(nanos);
  }
}

package dev.munch.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Times one pass of one scanner over a text. {@link Bench} prepares both and sets the params. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class ScanBenchmark {
  @Param("target/bench")
  public String root;

  @Param("CALC")
  public String workload;

  @Param("MUNCH")
  public String contender;

  private Callable<Long> pass;

  @Setup
  public void load() throws IOException, ReflectiveOperationException {
    pass = new Arena(Path.of(root), Workload.valueOf(workload)).load(Contender.valueOf(contender));
  }

  @Benchmark
  public long scan() throws Exception {
    return pass.call();
  }
}

package dev.munch.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Subprocess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HeavySpecsIT {
  @ParameterizedTest
  @EnumSource
  void runsOrIsRefusedIn512Megabytes(HeavySpec heavy, @TempDir Path folder)
      throws IOException, InterruptedException {
    Path spec = heavy.writeTo(folder);
    String jar = System.getProperty("munch.jar");
    Subprocess scan =
        Subprocess.run(
            Subprocess.command(Subprocess.JAVA, "-Xmx512m", "-jar", jar, "scan", spec),
            heavy.input);
    if (heavy.line == 0) {
      assertThat(scan.err()).isEmpty();
      assertThat(scan.out().lines().map(line -> line.split("\t", -1)[1]))
          .containsExactly(heavy.outcome.split(" ", -1));
    } else {
      assertThat(scan.status()).isEqualTo(1);
      assertThat(scan.err())
          .startsWith(spec + ":" + heavy.line + ":")
          .contains("[" + heavy.outcome + "]", "fix: ");
    }
  }
}

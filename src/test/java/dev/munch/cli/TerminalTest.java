package dev.munch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TerminalTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private Terminal terminal(OutputStream out, Screen screen) {
    return new Terminal(InputStream.nullInputStream(), out, err, screen, screen);
  }

  @ParameterizedTest
  @EnumSource
  void onlyAColourScreenGetsColour(Screen screen, @TempDir Path folder) throws IOException {
    Path spec = Files.writeString(folder.resolve("a.lex"), "%%\na : {b}\n");

    Main.run(new String[] {"check", spec.toString()}, terminal(err, screen));

    assertThat(err.toString(UTF_8).contains("\u001b[")).isEqualTo(screen == Screen.COLOUR);
  }

  @Test
  void theEnvironmentCanRefuseColour() {
    assertThat(Screen.ofTerminal(Map.of("TERM", "xterm"))).isEqualTo(Screen.COLOUR);
    assertThat(Screen.ofTerminal(Map.of("TERM", "xterm", "NO_COLOR", "1"))).isEqualTo(Screen.PLAIN);
    assertThat(Screen.ofTerminal(Map.of("TERM", "dumb"))).isEqualTo(Screen.NONE);
  }

  @Test
  @Timeout(60)
  void progressShowsOnAScreenOnlyAndIsWiped() throws InterruptedException {
    try (ProgressLine hidden = new ProgressLine(terminal(err, Screen.NONE), Duration.ZERO);
        ProgressLine shown = new ProgressLine(terminal(err, Screen.PLAIN), Duration.ZERO)) {
      hidden.accept("in a pipe");
      shown.accept("on a screen");
      while (err.toString(UTF_8).split("on a screen", -1).length < 3) {
        Thread.sleep(10);
      }
    }

    assertThat(err.toString(UTF_8)).doesNotContain("in a pipe").endsWith("\r\u001b[K");
  }

  @Test
  void aFullDiskIsNoClosedPipe() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };

    ExitStatus status = Main.run(new String[] {"--version"}, terminal(full, Screen.NONE));

    assertThat(status).isEqualTo(ExitStatus.TROUBLE);
    assertThat(err.toString(UTF_8))
        .isEqualTo("munch: cannot write the output: No space left on device\n");
  }
}

package dev.munch.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Programs;
import dev.munch.Subprocess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real client: headless Neovim, with the shipped set-up and a {@code munch} on the PATH. */
class NeovimIT {
  @Test
  void showsADiagnosticAndAppliesItsFix(@TempDir Path home) throws Exception {
    Path nvim = Programs.orSkip("nvim");
    Path folder = Files.createDirectory(home.resolve("my specs"));
    String mended = "digit = [0-9]\r\n%%\r\nface : \"😀\" {digit}\r\n";
    Path spec =
        Files.writeString(folder.resolve("faulty.lex"), mended.replace("{digit}", "{digt}"));
    ProcessBuilder command =
        Subprocess.command(
            nvim,
            "--headless",
            "-i",
            "NONE",
            "-n",
            "-u",
            "editors/neovim/munch.lua",
            "-S",
            TextMateTest.FORMS.resolve("fix.lua"));
    command.environment().put("SPEC", spec.toString());
    command.environment().put("PATH", launcher(home) + File.pathSeparator + System.getenv("PATH"));
    for (String kind : List.of("CONFIG", "DATA", "STATE", "CACHE")) {
      command.environment().put("XDG_" + kind + "_HOME", home.toString());
    }

    Subprocess run = Subprocess.run(command, "");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().lines())
        .containsExactly(
            "line 3 shows: `digt` is not defined",
            "it marks: {digt}",
            "offered: Replace `{digt}` with `{digit}`",
            "no diagnostic is left");
    assertThat(Files.readString(spec)).isEqualTo(mended);
  }

  /** Returns a folder with a {@code munch} that starts the server under test. */
  private static Path launcher(Path home) throws IOException {
    List<String> words = LspClient.command().command();
    String quoted =
        words.subList(0, words.size() - 1).stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path script = Files.createDirectory(home.resolve("bin")).resolve("munch");
    Files.writeString(script, "#!/bin/sh\nexec " + quoted + " \"$@\"\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script.getParent();
  }
}

package dev.munch.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.munch.Munch;
import dev.munch.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code bin/munch} through a link, in a bare checkout whose Maven just copies the jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final Subprocess VERSION =
      new Subprocess(0, "munch " + Munch.version() + "\n", "");

  @TempDir Path root;

  @Test
  void buildsOnlyWhenNeededAndSaysNothingOfIt() throws Exception {
    Path checkout = root.resolve("a checkout");
    Path source = checkout.resolve("src/main/A.java");
    for (String folder : new String[] {"bin", "grammars", "src/main"}) {
      Files.createDirectories(checkout.resolve(folder));
    }
    for (String file : new String[] {"bin/munch", "grammars/calc.lex", "pom.xml"}) {
      Files.copy(Path.of(file), checkout.resolve(file), COPY_ATTRIBUTES);
    }
    Files.createFile(source);
    Files.createSymbolicLink(root.resolve("munch"), checkout.resolve("bin/munch"));

    maven("echo noise; for a; do case $a in -Dlauncher*) cp \"$JAR\" \"${a#*=}\";; esac; done");
    assertThat(version()).isEqualTo(VERSION);

    maven("echo 'does not compile'; exit 1");
    assertThat(version()).isEqualTo(VERSION);

    // The class archive no longer fits the jar, which the JVM must not say among the results.
    Path jar = checkout.resolve("target/munch.jar");
    long later = System.currentTimeMillis() + 60_000;
    Files.setLastModifiedTime(jar, FileTime.fromMillis(later));
    Object jdk =
        Files.getAttribute(Path.of(System.getProperty("java.home"), "bin/java"), "unix:ino");
    Path archive = checkout.resolve("target/munch-" + jdk + ".jsa");
    Files.setLastModifiedTime(archive, FileTime.fromMillis(later));
    assertThat(version()).isEqualTo(VERSION);

    Files.setLastModifiedTime(source, FileTime.fromMillis(later + 60_000));
    Subprocess broken = version();
    assertThat(broken.err()).contains("does not compile", "cannot build");
    assertThat(broken.out()).isEmpty();
    assertThat(broken.status()).isEqualTo(2);
  }

  private void maven(String script) throws IOException {
    Path mvn = Files.writeString(root.resolve("mvn"), "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(mvn, PosixFilePermissions.fromString("rwx------"));
  }

  private Subprocess version() throws Exception {
    ProcessBuilder launcher = Subprocess.command(root.resolve("munch"), "--version");
    launcher.environment().put("PATH", root + ":" + System.getenv("PATH"));
    launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
    launcher.environment().put("JAR", System.getProperty("munch.jar"));
    launcher.environment().remove("JAVA_TOOL_OPTIONS");
    return Subprocess.run(launcher, "");
  }
}

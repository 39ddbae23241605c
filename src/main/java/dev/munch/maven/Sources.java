package dev.munch.maven;

import dev.munch.driver.SpecFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.Scanner;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Collects the specs in the files and folders that a goal's parameters name. */
final class Sources {
  private final BuildContext context;
  private final String[] includes;
  private final String[] excludes;
  private final List<Path> specs = new ArrayList<>();

  Sources(BuildContext context, String[] includes, String[] excludes) {
    this.context = context;
    this.includes = includes;
    this.excludes = excludes;
  }

  /** Adds a file whatever its name, or the files of a folder that the patterns select. */
  void add(String parameter, @Nullable File source, boolean mustExist) throws MojoFailureException {
    if (source == null) {
      throw new MojoFailureException("<" + parameter + "> has an empty element");
    } else if (source.isFile()) {
      specs.add(source.toPath().normalize());
    } else if (source.isDirectory()) {
      // All files, not an IDE's list of changed ones: the ledger knows about includes too.
      Scanner scanner = context.newScanner(source, true);
      scanner.setIncludes(includes);
      scanner.setExcludes(excludes);
      scanner.addDefaultExcludes();
      scanner.scan();
      Stream.of(scanner.getIncludedFiles())
          .sorted()
          .forEach(name -> specs.add(source.toPath().resolve(name).normalize()));
    } else if (mustExist) {
      throw new MojoFailureException(
          "<" + parameter + "> names " + source + ", but there is no such file or folder");
    }
  }

  List<Path> specs() {
    return SpecFiles.distinct(specs);
  }
}

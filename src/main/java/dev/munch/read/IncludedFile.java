package dev.munch.read;

import dev.munch.diagnostic.Source;
import dev.munch.diagnostic.Span;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The file that an {@code %include} names.
 *
 * @param place where the directive names it
 * @param shown how messages spell its name
 */
public record IncludedFile(String name, Span place, String shown) {
  private static final int MAX_DEPTH = 64;

  /**
   * Loads it, or reports to {@code in} and throws. Files are told apart by their real paths, so
   * links hide no cycle.
   *
   * @param beside the files in whose folders it is looked for, in order
   * @param reading the main file and the included ones that are open
   * @param fix the dialect's advice on writing a file's name
   */
  public Source load(
      Cursor in, SourceLoader loader, List<Source> beside, List<Source> reading, String fix) {
    String why = "it is not a file";
    try {
      List<Path> places =
          beside.stream().map(s -> s.path().orElse(Path.of("")).resolveSibling(name)).toList();
      Path file = places.stream().filter(loader::exists).findFirst().orElse(places.get(0));
      if (!Files.exists(file) || Files.isRegularFile(file)) {
        Source source = loader.loadLeniently(file);
        checkNesting(in, Optional.of(SourceLoader.identity(file)), reading);
        return source;
      }
    } catch (NoSuchFileException missing) {
      why = "there is no such file";
    } catch (AccessDeniedException denied) {
      why = "permission is denied";
    } catch (InvalidPathException invalid) {
      why = "that is no file name here";
    } catch (IOException failure) {
      why = String.valueOf(failure.getMessage());
    }
    throw in.fail("unreadable-include", place, "cannot include " + shown + ": " + why, fix);
  }

  private void checkNesting(Cursor in, Optional<Path> file, List<Source> reading) {
    if (reading.stream().anyMatch(open -> open.path().map(SourceLoader::identity).equals(file))) {
      String message = shown + " is already being read, so it would include itself";
      throw in.fail("include-cycle", place, message, "move what both files need into a third");
    }
    if (reading.size() > MAX_DEPTH) {
      String message = "includes nest more than " + MAX_DEPTH + " deep";
      throw in.fail("nesting-too-deep", place, message, "include the files side by side");
    }
  }
}

package dev.munch.gradle;

import dev.munch.driver.Fingerprint;
import dev.munch.emit.AtomicFile;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The list of what a task has written into its folder, which may hold the user's files too. A line
 * has a file's fingerprint and its path from that folder, so the list fits any copy of the project.
 */
record WrittenFiles(Path list, Path folder) {
  /** Removes the listed files that are not {@code wanted}. Returns the edited ones, which stay. */
  List<Path> removeAllBut(Set<Path> wanted) throws IOException {
    List<Path> edited = new ArrayList<>();
    for (String line : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      String[] fields = line.split(" ", 2);
      Path file = folder.resolve(fields[fields.length - 1]);
      if (wanted.contains(file) || !Files.isRegularFile(file)) {
        continue;
      }
      if (Fingerprint.of(file).equals(fields[0])) {
        Files.delete(file);
        removeEmpty(file.getParent());
      } else {
        edited.add(file);
      }
    }
    return edited;
  }

  void replaceWith(Set<Path> files) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : files) {
      String name = folder.relativize(file).toString().replace('\\', '/');
      text.append(Fingerprint.of(file)).append(' ').append(name).append('\n');
    }
    AtomicFile.write(list, text.toString());
  }

  private void removeEmpty(Path packageFolder) throws IOException {
    try {
      for (Path each = packageFolder;
          !folder.startsWith(each) && Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS);
          each = each.getParent()) {
        Files.delete(each);
      }
    } catch (DirectoryNotEmptyException inUse) {
      // So are the folders above it.
    }
  }
}

package dev.munch.emit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file so that an older one is replaced in one step, or else stays whole. Only the content
 * changes: a symbolic link is written through, and the file keeps its permissions and owner.
 */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes {@code text} in UTF-8, making folders as needed, and returns {@code target}. */
  public static Path write(Path target, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    Path file = Files.isSymbolicLink(target) ? RealPath.of(target) : target;
    Path folder = file.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    if (isSpecial(target)) {
      return Files.write(target, bytes);
    }
    Path draft =
        file.resolveSibling(
            ".munch-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      // Open first, as the permissions may forbid writing; write last, as they may forbid reading.
      try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
        if (Files.exists(file)) {
          copyPermissions(file, draft);
        }
        out.write(bytes);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return target;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Does the same, unless the file holds that text and so may keep its time. Tells which. */
  public static boolean update(Path target, String text) throws IOException {
    if (Files.isRegularFile(target)
        && Arrays.equals(Files.readAllBytes(target), text.getBytes(StandardCharsets.UTF_8))) {
      return false;
    }
    write(target, text);
    return true;
  }

  /** A pipe or a device must not be replaced. A loop of links throws. */
  private static boolean isSpecial(Path file) throws IOException {
    try {
      return !Files.readAttributes(file, BasicFileAttributes.class).isRegularFile();
    } catch (NoSuchFileException absent) {
      return false;
    }
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    AclFileAttributeView acl = Files.getFileAttributeView(to, AclFileAttributeView.class);
    try {
      if (posix != null) {
        PosixFileAttributes older = Files.readAttributes(from, PosixFileAttributes.class);
        posix.setPermissions(older.permissions());
        posix.setGroup(older.group());
        posix.setOwner(older.owner());
      } else if (acl != null) {
        acl.setAcl(Files.getFileAttributeView(from, AclFileAttributeView.class).getAcl());
      }
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, and some file systems have no permissions to set.
    }
  }
}

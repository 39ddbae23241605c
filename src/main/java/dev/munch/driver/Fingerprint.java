package dev.munch.driver;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;

/** Stands for a file's content. Its time would not do: checkouts and caches set that freely. */
public final class Fingerprint {
  private Fingerprint() {}

  /** Returns a digest of the file, or "" if there is no such file. */
  public static String of(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (InputStream in = Files.newInputStream(file)) {
        new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** Tells whether each file still has its fingerprint. */
  public static boolean unchanged(Map<Path, String> files) throws IOException {
    for (Map.Entry<Path, String> file : files.entrySet()) {
      if (!of(file.getKey()).equals(file.getValue())) {
        return false;
      }
    }
    return true;
  }
}

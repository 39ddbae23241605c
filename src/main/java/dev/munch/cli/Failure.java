package dev.munch.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends a command with {@code munch: MESSAGE} on standard error and {@link ExitStatus#TROUBLE}. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Failure(String message) {
    super(message, null, false, false);
  }

  /** Returns the failure "cannot VERB FILE: REASON". */
  static Failure cannot(String verb, Object file, IOException cause) {
    return new Failure("cannot " + verb + " " + file + ": " + reason(cause));
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (cause instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is not a directory";
    }
    if (cause instanceof FileSystemException other && other.getReason() != null) {
      return other.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}

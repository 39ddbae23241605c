package dev.munch.cli;

import dev.munch.diagnostic.Diagnostic;
import dev.munch.unicode.DecodingReader.UndecodableException;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/**
 * A command's three streams. Both outputs are UTF-8 with LF under any locale. Results are buffered,
 * and flushed before a message and before a wait for input.
 */
final class Terminal {
  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final Screen outScreen;
  private final Screen errScreen;

  /** Thrown when nobody reads the results any more. The command then ends without a word. */
  static final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Terminal(InputStream in, OutputStream out, OutputStream err, Screen outScreen, Screen errScreen) {
    this.in = in;
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
    this.outScreen = outScreen;
    this.errScreen = errScreen;
  }

  /**
   * Takes over the process's streams, so that what an action prints keeps its place and charset.
   */
  static Terminal ofProcess() {
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Screen.behind(1),
            Screen.behind(2));
    System.setOut(new PrintStream(terminal.out, false, StandardCharsets.UTF_8));
    System.setErr(terminal.err);
    Runtime.getRuntime().addShutdownHook(new LastFlush());
    return terminal;
  }

  /** Saves the results when an action calls {@code System.exit}. */
  private static final class LastFlush extends Thread {
    @Override
    public void run() {
      // A reader that has stopped, such as a pager, must not keep Ctrl-C from ending the process.
      Thread flush =
          new Thread() {
            @Override
            public void run() {
              System.out.flush();
            }
          };
      flush.start();
      try {
        flush.join(1000);
      } catch (InterruptedException e) {
        interrupt();
      }
    }
  }

  /** Returns standard input. Closing it does nothing. */
  InputStream in() {
    return new FilterInputStream(flushingBeforeReads(in)) {
      @Override
      public void close() {}
    };
  }

  /** Returns standard input for a protocol, in which reading must never wait for a write. */
  InputStream rawIn() {
    return in;
  }

  /** Returns standard output for a protocol, which flushes after each message. */
  OutputStream rawOut() {
    return out;
  }

  /** Wraps a stream that may block, so that whoever feeds it sees the results so far. */
  InputStream flushingBeforeReads(InputStream source) {
    return new FilterInputStream(source) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        flush();
        return super.read(into, offset, length);
      }
    };
  }

  /** Writes a result to standard output, and adds no line end. */
  void print(String text) {
    try {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw writeFailure(e);
    }
  }

  void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw writeFailure(e);
    }
  }

  /** Writes a message to standard error, and adds no line end. */
  void tell(String text) {
    try {
      out.flush();
    } catch (IOException e) {
      // The message must still get out. The bytes stay in the buffer, so the last flush fails too.
    }
    err.print(text);
    err.flush();
  }

  void report(Diagnostic diagnostic) {
    tell(diagnostic.render(errScreen == Screen.COLOUR));
  }

  /** Prints the failure, for a command that goes on with its other files. */
  ExitStatus report(Failure failure) {
    tell("munch: " + failure.getMessage() + "\n");
    return ExitStatus.TROUBLE;
  }

  /** Prints where the input called {@code name} does not decode, and what to do. */
  ExitStatus report(String name, UndecodableException bad) {
    tell(name + ":" + bad.line() + ":" + bad.column() + ": error: " + bad.getMessage());
    tell("\n  fix: " + bad.fix("--input-encoding") + "\n");
    return ExitStatus.TROUBLE;
  }

  Screen outScreen() {
    return outScreen;
  }

  Screen errScreen() {
    return errScreen;
  }

  private static RuntimeException writeFailure(IOException cause) {
    return isClosedPipe(cause) ? new ClosedPipe() : Failure.cannot("write", "the output", cause);
  }

  /**
   * Java tells a closed pipe only by a message in the user's language, so provoke one to compare.
   */
  private static boolean isClosedPipe(IOException cause) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
    } catch (IOException closed) {
      if (Objects.equals(closed.getMessage(), cause.getMessage())) {
        return true;
      }
    }
    // Windows has messages of its own.
    return String.valueOf(cause.getMessage()).contains("pipe");
  }
}

package dev.munch.cli;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that says what a slow generation is doing. Closing it wipes the line. */
final class ProgressLine implements Consumer<String>, AutoCloseable {
  private static final String WIPE = "\r\u001b[K";
  private static final long REDRAW_MILLIS = 250;

  private final Terminal terminal;
  private final long start = System.nanoTime();
  private @Nullable Timer timer;
  private volatile String doing = "reading the spec";
  private boolean shown;

  /** Shows up after two seconds. */
  ProgressLine(Terminal terminal) {
    this(terminal, Duration.ofSeconds(2));
  }

  ProgressLine(Terminal terminal, Duration delay) {
    this.terminal = terminal;
    if (terminal.errScreen() != Screen.NONE) {
      timer = new Timer(true);
      TimerTask redraw =
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          };
      timer.schedule(redraw, delay.toMillis(), REDRAW_MILLIS);
    }
  }

  @Override
  public void accept(String news) {
    doing = news;
  }

  private synchronized void draw() {
    if (timer != null) {
      shown = true;
      long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
      terminal.tell(WIPE + "munch: " + doing + " (" + seconds + " s)");
    }
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    if (shown) {
      terminal.tell(WIPE);
    }
  }
}

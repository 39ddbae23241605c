package dev.munch.lsp;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Runs each task at once on a thread of its own, so that a slow one holds up no other. No thread of
 * these keeps the process alive.
 */
final class Workers implements Executor {
  private final ExecutorService threads = Executors.newCachedThreadPool(Workers::daemon);
  private int unfinished;

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "munch-lsp");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void execute(Runnable task) {
    count(1);
    threads.execute(
        () -> {
          try {
            task.run();
          } finally {
            count(-1);
          }
        });
  }

  private synchronized void count(int change) {
    unfinished += change;
    notifyAll();
  }

  /** Waits until all tasks have ended, also those that they start, but not for too long. */
  synchronized void awaitIdle(Duration patience) throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    while (unfinished > 0 && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }
}

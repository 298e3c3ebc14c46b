package dev.argwise.cli;

import dev.argwise.workspace.Walk;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/**
 * Checks files on several threads, and hands out the results in the files' order. No failure in one
 * file reaches another.
 */
final class Workers implements AutoCloseable {
  private static final int MAX_THREADS = 8;

  /** Only reserved, not used, until a script nests deeply. */
  private static final long STACK_BYTES = 64L << 20;

  /** How far the threads may run ahead of a slow file or a slow reader. */
  private static final int MAX_WAITING = 512;

  /** A larger file gets the heap to itself. */
  private static final long LARGE_BYTES = 2L << 20;

  /** The work for one file. */
  interface Job {
    FileResult run(Walk.File file);
  }

  private final List<Walk.File> files;
  private final Job job;
  private final @Nullable FileResult[] results;
  private final ReadWriteLock heap = new ReentrantReadWriteLock();
  private final Thread[] threads;

  /** Made in advance, for when there is no room even for a file's name. */
  private final FileResult noMemory = FileResult.error("a file was not checked: out of memory");

  /** The index of the largest file, which starts early so that it does not end the run alone. */
  private final int largest;

  private boolean largestStarted;
  private int started;
  private int taken;
  private int finished;
  private boolean closed;

  Workers(List<Walk.File> files, Job job) {
    this.files = files;
    this.job = job;
    this.results = new FileResult[files.size()];
    int index = 0;
    for (int i = 1; i < files.size(); i++) {
      index = files.get(i).size() > files.get(index).size() ? i : index;
    }
    this.largest = index;
    int processors = Runtime.getRuntime().availableProcessors();
    this.threads = new Thread[Math.min(files.size(), Math.min(processors, MAX_THREADS))];
    for (int i = 0; i < threads.length; i++) {
      threads[i] = new Thread(null, new Worker(), "check", STACK_BYTES);
      threads[i].start();
    }
  }

  /** The next result, or null if it is not ready within the time. */
  synchronized @Nullable FileResult next(long millis) throws InterruptedException {
    long deadline = System.nanoTime() / 1_000_000 + millis;
    for (long left = millis; results[taken] == null && left > 0; ) {
      wait(left);
      left = deadline - System.nanoTime() / 1_000_000;
    }
    FileResult result = results[taken];
    if (result != null) {
      results[taken++] = null;
      notifyAll();
    }
    return result;
  }

  synchronized int finished() {
    return finished;
  }

  /** Starts no more files, and waits for those under way, which may be writing a fix. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** The index of a file to check, or -1. */
  private synchronized int claim() {
    try {
      while (!closed && started < files.size() && started - taken >= MAX_WAITING) {
        wait();
      }
    } catch (InterruptedException interrupted) {
      return -1;
    }
    if (closed) {
      return -1;
    }
    // By half way, the code that the largest file needs has been compiled.
    if (!largestStarted && (started == largest || started >= files.size() / 2)) {
      largestStarted = true;
      return largest;
    }
    started += started == largest ? 1 : 0;
    return started == files.size() ? -1 : started++;
  }

  private synchronized void deliver(int index, FileResult result) {
    results[index] = result;
    finished++;
    if (index == taken) {
      notifyAll();
    }
  }

  private FileResult check(Walk.File file) {
    if (threads.length > 1 && file.size() <= LARGE_BYTES) {
      try {
        return attempt(file, false);
      } catch (OutOfMemoryError full) {
        // It may have been another thread's file that used the memory up.
      }
    }
    try {
      return attempt(file, true);
    } catch (OutOfMemoryError full) {
      return noMemory;
    }
  }

  private FileResult attempt(Walk.File file, boolean alone) {
    Lock lock = alone ? heap.writeLock() : heap.readLock();
    lock.lock();
    try {
      return job.run(file);
    } catch (RuntimeException | Error failure) {
      if (failure instanceof OutOfMemoryError full && !alone) {
        throw full;
      }
      return FileResult.error(file.name() + ": not checked: " + Main.describe(failure));
    } finally {
      lock.unlock();
    }
  }

  private final class Worker implements Runnable {
    @Override
    public void run() {
      for (int index = claim(); index >= 0; index = claim()) {
        deliver(index, check(files.get(index)));
      }
    }
  }
}

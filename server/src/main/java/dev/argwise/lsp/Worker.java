package dev.argwise.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that lints and answers, in the order of the messages. The thread that reads them
 * thus stays free to take in edits and cancellations, and what only the worker uses needs no lock.
 */
final class Worker {
  private static final long STACK_BYTES = 64L << 20;
  private static final long FINISH_SECONDS = 5;

  private final Messages messages;
  private final ExecutorService executor =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          Worker::newThread,
          new ThreadPoolExecutor.DiscardPolicy());

  Worker(Messages messages) {
    this.messages = messages;
  }

  private static Thread newThread(Runnable body) {
    Thread thread = new Thread(null, body, "argwise-worker", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  void run(Runnable task) {
    executor.execute(
        () -> {
          try {
            task.run();
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            messages.log(e);
          }
        });
  }

  /** Computes a response, unless the request is cancelled before its turn. */
  <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> computation) {
    CompletableFuture<T> response = new CompletableFuture<>();
    run(
        () -> {
          try {
            if (!response.isCancelled()) {
              response.complete(computation.get());
            }
          } catch (ResponseErrorException refusal) {
            response.completeExceptionally(refusal);
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            response.completeExceptionally(e);
            throw e;
          }
        });
    return response;
  }

  /** Gives the tasks that are waiting a short time, and takes no more. */
  void finish() {
    executor.shutdown();
    try {
      executor.awaitTermination(FINISH_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    executor.shutdownNow();
  }
}

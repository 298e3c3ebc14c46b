package dev.argwise.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalLong;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;

/** The language server. */
public final class Server {
  /** Held here because the logging system forgets the level of a logger that nobody holds. */
  private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private Server() {}

  /**
   * Serves one editor until it says exit, closes the input, or dies.
   *
   * @param editorProcess the editor's process, if the command line named it
   * @return the exit status: 0 after a shutdown request, and otherwise 1
   */
  public static int serve(
      InputStream in, OutputStream out, String version, OptionalLong editorProcess) {
    // LSP4J warns of harmless things, such as a request that is cancelled after its answer.
    LIBRARY_LOG.setLevel(Level.SEVERE);
    Lifecycle lifecycle = new Lifecycle(in, out, version);
    editorProcess.ifPresent(lifecycle::endWith);
    Thread reader = new Thread(() -> read(lifecycle), "argwise-reader");
    reader.setDaemon(true);
    reader.start();
    return lifecycle.awaitEnd();
  }

  private static void read(Lifecycle lifecycle) {
    try {
      lifecycle.connection().listen();
    } catch (IOException | JsonRpcException closed) {
      // The editor has gone, which is one of the ways to end.
    } finally {
      lifecycle.end();
    }
  }
}

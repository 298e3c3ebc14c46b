package dev.argwise.workspace;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/**
 * New contents for a file, which take its place all at once on {@link #commit} or not at all. It
 * writes through symbolic links, and keeps the mode and, where the system allows, the owner and
 * extended attributes. Other hard links keep the old contents.
 */
public final class AtomicFile implements Closeable {
  private static final int WRITE_BITS = 0222;
  private static final int MODE_BITS = 07777;

  private final Path target;
  private final Path model;
  private final Path temporary;
  private final Thread cleanup;
  private final FileChannel channel;

  /** Starts to replace a file, or to create it. A read-only file is refused, even to root. */
  public AtomicFile(Path file) throws IOException {
    this(file, file);
  }

  /** As {@link #AtomicFile(Path)}, but with the mode and owner of another file. */
  public AtomicFile(Path file, Path model) throws IOException {
    boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    if (exists && !Files.isRegularFile(file)) {
      throw new IOException("not a regular file");
    }
    this.target = exists ? file.toRealPath() : file;
    this.model = model;
    if (exists && (!Files.isWritable(target) || (isUnix() && (mode(target) & WRITE_BITS) == 0))) {
      throw new IOException("the file is read-only");
    }
    long random = ThreadLocalRandom.current().nextLong();
    this.temporary = target.resolveSibling(".argwise-" + Long.toHexString(random) + ".tmp");
    this.cleanup = new Thread(this::discardQuietly);
    synchronized (this) {
      try {
        // Ctrl-C must not leave the temporary file in the user's project.
        Runtime.getRuntime().addShutdownHook(cleanup);
        this.channel = openTemporary();
      } catch (IllegalStateException exiting) {
        throw new IOException("interrupted", exiting);
      } catch (IOException failure) {
        discard();
        throw failure instanceof AccessDeniedException
            ? new IOException("its folder is not writable", failure)
            : failure;
      }
    }
  }

  /** Replaces or creates a file. */
  public static void write(Path file, byte[] contents) throws IOException {
    try (AtomicFile replacement = new AtomicFile(file)) {
      replacement.stream().write(contents);
      replacement.commit();
    }
  }

  /** Whether a file has other hard links, from which replacing it would part it. */
  public static boolean hasOtherNames(Path file) throws IOException {
    return isUnix() && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
  }

  /** Whether a file has such a name as the new contents have until they are committed. */
  static boolean isTemporary(String name) {
    return name.startsWith(".argwise-") && name.endsWith(".tmp");
  }

  /** Takes the new contents, unbuffered. The caller does not close it. */
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Waits until the contents are on the disk, so that {@link #commit} takes no time. */
  void sync() throws IOException {
    if (channel.isOpen()) {
      channel.force(false);
      channel.close();
    }
  }

  public void commit() throws IOException {
    sync();
    // Only now, since writing clears the set-user-ID bit.
    if (isUnix() && Files.exists(model) && mode(temporary) != mode(model)) {
      Files.setAttribute(temporary, "unix:mode", mode(model));
    }
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Discards the new contents unless they were committed. */
  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      discard();
    }
  }

  private synchronized void discard() throws IOException {
    try {
      Runtime.getRuntime().removeShutdownHook(cleanup);
    } catch (IllegalStateException exiting) {
      // The hook has been started already.
    }
    Files.deleteIfExists(temporary);
  }

  private void discardQuietly() {
    try {
      discard();
    } catch (IOException failure) {
      // The process is ending, and has no one left to tell.
    }
  }

  private FileChannel openTemporary() throws IOException {
    if (!Files.exists(model)) {
      return FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }
    // Copying is the JDK's only way to carry over access lists and security labels.
    Files.copy(model, temporary, StandardCopyOption.COPY_ATTRIBUTES);
    if (isUnix()) {
      try {
        Files.setAttribute(temporary, "unix:gid", Files.getAttribute(model, "unix:gid"));
        Files.setAttribute(temporary, "unix:mode", 0600);
      } catch (FileSystemException notAllowed) {
        // The user is not in that group, or the file system has no modes: the copy serves as it is.
      }
    }
    return FileChannel.open(
        temporary,
        StandardOpenOption.WRITE,
        StandardOpenOption.TRUNCATE_EXISTING,
        LinkOption.NOFOLLOW_LINKS);
  }

  private static boolean isUnix() {
    return FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
  }

  private static int mode(Path file) throws IOException {
    return (Integer) Files.getAttribute(file, "unix:mode") & MODE_BITS;
  }
}

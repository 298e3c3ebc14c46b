package dev.argwise.workspace;

import dev.argwise.pathname.Flaw;
import dev.argwise.pathname.Pathnames;
import dev.argwise.pathname.PosixNames;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What pathchk checks by default: whether a pathname can be used on this system's file systems. */
public final class PathnameCheck {
  private static final int USUAL_PATH_MAX =
      System.getProperty("os.name").equals("Linux") ? 4096 : 1024;

  private final Path workingDirectory;
  private final Getconf getconf;
  private final Map<String, Long> limits = new HashMap<>();

  public PathnameCheck(Path workingDirectory, Getconf getconf) {
    // A relative name must not be judged by the length or permissions of what lies above it.
    Path here = Path.of("");
    this.workingDirectory =
        workingDirectory.equals(here.toAbsolutePath()) ? here : workingDirectory;
    this.getconf = getconf;
  }

  /** The first fault, as what follows the pathname in a sentence. */
  public Optional<String> fault(String pathname) {
    if (pathname.isEmpty()) {
      return PosixNames.emptyOrHyphen(pathname);
    }
    try {
      Path start = workingDirectory.resolve(pathname.startsWith("/") ? "/" : "");
      if (Pathnames.length(pathname) > PosixNames.PATH_MAX) {
        // PATH_MAX counts the terminating null byte.
        long limit = limit("PATH_MAX", start, USUAL_PATH_MAX) - 1;
        Optional<String> fault = PosixNames.pathLength(pathname, limit);
        if (fault.isPresent()) {
          return fault;
        }
      }
      return walk(start, pathname);
    } catch (IOException failure) {
      return Optional.of("cannot be looked up: " + FileNames.reason(failure));
    } catch (InvalidPathException invalid) {
      return Optional.of("is not a pathname on this system: " + invalid.getReason());
    }
  }

  /**
   * Missing components get the limit of the last directory that exists, where they would be made.
   */
  private Optional<String> walk(Path start, String pathname) throws IOException {
    Path directory = start;
    boolean exists = true;
    List<String> components = Pathnames.components(pathname);
    for (int i = 0; i < components.size(); i++) {
      String component = components.get(i);
      if (Pathnames.length(component) > PosixNames.NAME_MAX) {
        long limit = limit("NAME_MAX", directory, Flaw.NAME_MAX);
        Optional<String> fault = PosixNames.componentLength(component, limit);
        if (fault.isPresent()) {
          return fault;
        }
      }
      if (!exists) {
        continue;
      }
      Path file = directory.resolve(FileNames.path(component));
      try {
        if (i == components.size() - 1 && !pathname.endsWith("/")) {
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } else if (Files.readAttributes(file, BasicFileAttributes.class).isDirectory()) {
          directory = file;
        } else {
          return Optional.of(
              "has a component that is not a directory: " + Pathnames.quote(component));
        }
      } catch (NoSuchFileException missing) {
        exists = false;
      } catch (AccessDeniedException denied) {
        return Optional.of("lies in a directory that cannot be searched: Permission denied");
      }
    }
    return Optional.empty();
  }

  /** Asks once for each file system, since each answer takes a process. */
  private long limit(String variable, Path directory, long fallback) throws IOException {
    if (!directory.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return fallback;
    }
    String key = variable + " " + Files.getAttribute(directory, "unix:dev");
    Long limit = limits.get(key);
    if (limit == null) {
      limit = getconf.limit(variable, directory, fallback);
      limits.put(key, limit);
    }
    return limit;
  }
}

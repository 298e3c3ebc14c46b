package dev.argwise.workspace;

import dev.argwise.pathname.Pathnames;
import java.io.IOException;
import java.util.Optional;

/** Finds the path of a shell for a #! line, where the system keeps its standard utilities. */
public final class InstalledShells {
  private final Getconf getconf;
  private final Optional<String> sh;
  private Optional<String> directories;

  /**
   * @param directories where to search, if not in {@code getconf PATH}
   * @param sh the path of sh, if it is not to be searched for
   */
  public InstalledShells(Getconf getconf, Optional<String> directories, Optional<String> sh) {
    this.getconf = getconf;
    this.directories = directories;
    this.sh = sh;
  }

  /** Whether the kernel would read all of it as the interpreter, from any working directory. */
  public static boolean fitsShebang(String path) {
    for (int i = 0; i < path.length(); i++) {
      if (path.charAt(i) <= ' ') {
        return false;
      }
    }
    return path.startsWith("/");
  }

  /** The path of a shell such as sh or bash. The exception's message says why there is none. */
  public String find(String shell) throws IOException {
    if (shell.equals("sh") && sh.isPresent()) {
      return sh.get();
    }
    if (directories.isEmpty()) {
      directories = getconf.ask("PATH");
    }
    String advice = "; name the directories to search with --search-path";
    if (directories.isEmpty()) {
      throw new IOException("'getconf PATH' gave no answer" + advice);
    }
    Optional<String> path = SearchPath.find(directories.get(), shell);
    if (path.isEmpty()) {
      String searched = Pathnames.quote(directories.get());
      throw new IOException("found no executable " + shell + " in " + searched + advice);
    }
    if (!fitsShebang(path.get())) {
      throw new IOException("a #! line cannot hold the blank in " + Pathnames.quote(path.get()));
    }
    return path.get();
  }
}

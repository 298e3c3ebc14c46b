package dev.argwise.catalog;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The evidence of where a script runs and of whose it is, from places.txt. */
public final class Places {
  /** The kinds of name that stand for a system. */
  public enum Sign {
    /** A container image, as name:tag. */
    IMAGE,
    /** The label of a CI runner. */
    RUNNER,
    /** A program that a script runs without asking whether it is there. */
    PROGRAM,
    /** A pathname that a script uses so. */
    FILE,
    /** The text of a command that downloads something. */
    DOWNLOAD,
    /** The words of the script's pathname in its project; see {@link #ofPath}. */
    PATH
  }

  /** The plain lists. A pathname is matched with a slash before it. */
  public enum Listed {
    /** Pathnames of other people's code, and of what a tool wrote. */
    BORROWED,
    /** Names of the folders that may hold copies of other projects. */
    LIBRARIES,
    /** Words at the top of a generated file. */
    GENERATED,
    /** Pathnames of scripts that only CI runs. */
    CI,
    /** Pathnames of the settings of CI services whose jobs argwise does not lint. */
    OTHER_CI,
    /** Variables that only CI sets. */
    CI_VARIABLE,
    TEST,
    /** Pathnames of a project's own tools, which its users do not run. */
    TOOL,
    /** Names of the settings that a person keeps in a home folder. */
    PERSONAL_FILE,
    /** Pathnames of what only shows how something is done. */
    EXAMPLE,
    /** Commands that a Mac lacks: a utility, or one with a colon and its first option. */
    GNU_ONLY,
    /** The same for commands that GNU lacks. */
    BSD_ONLY,
    /** Pathnames of the commands that a project gives its users. */
    COMMAND,
    /** Pathnames of scripts that users run, whether or not a document says so. */
    FOR_USERS,
    /** Pathnames of the scripts that make a release. */
    RELEASE,
    /** The targets of make that do. */
    RELEASE_TARGET,
    /** The targets that anyone may ask make for, and those that name a file. */
    USUAL_TARGET,
    /** Pathnames, in lower case, of documents that have no extension such as .md. */
    MANUAL,
    /**
     * Pathnames, in lower case, of documents that tell neither users nor contributors what to run.
     */
    NO_MANUAL,
    /** Utilities that whoever uses them knows to be GNU's. */
    KNOWINGLY_GNU,
    /** Pathnames that show that a project is installed on Linux. */
    LINUX_PACKAGING,
    /** Pathnames that show that a project is used on Windows. */
    WINDOWS_FILE,
    /** Words by which a file shows that it has Macs in mind. */
    MAC_WORD,
    /** Programs that fetch a file from the network. */
    DOWNLOADER,
    /** Programs that install packages. */
    INSTALLER,
    /** Absolute pathnames of folders that only the system writes to. */
    SYSTEM_FOLDER,
    /**
     * Utilities whose operands are folders, or that are given no arbitrary files for another
     * reason.
     */
    TAKES_NO_FILES,
    /** Names of variables that hold a folder, a version, a name or the like, in lower case. */
    HOLDS_NO_FILE,
    /** Names of those that hold any text, or any file's name. */
    HOLDS_TEXT,
    /** Utilities that put files into a folder. */
    FILLS_FOLDER
  }

  private static final int LONGEST_PACKAGE = 40;

  private record Entry(Sign sign, RunsOn system, WordList words) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Listed, WordList> lists = new LinkedHashMap<>();
  private final Map<String, List<String>> packages = new HashMap<>();

  Places(List<Line> lines) {
    for (Line line : lines) {
      List<String> values = line.values();
      int colon = values.indexOf(":");
      List<String> words = values.subList(colon + 1, values.size());
      if (colon < 0) {
        lists.put(line.constant(line.key(), Listed.values()), new WordList(words));
      } else if (line.key().equals("package")) {
        for (String name : values.subList(0, colon)) {
          packages.put(name, words);
        }
      } else {
        entries.add(
            new Entry(
                line.constant(line.key(), Sign.values()),
                system(line, values.subList(0, colon)),
                new WordList(words)));
      }
    }
  }

  private static RunsOn system(Line line, List<String> words) {
    Set<Platform> linux = EnumSet.of(Platform.GNU, Platform.BUSYBOX);
    return switch (words.isEmpty() ? "" : words.get(0)) {
      case "linux" -> RunsOn.all(linux, "").doubting(EnumSet.of(Platform.BUSYBOX));
      case "other" -> RunsOn.all(Set.of(), "");
      case "" -> throw line.error(line.key() + " takes a system before the colon");
      default ->
          new RunsOn(
              EnumSet.of(line.constant(words.get(0), Platform.values())),
              Set.of(),
              false,
              Set.copyOf(words.subList(1, words.size())),
              Set.of(),
              "",
              Map.of());
    };
  }

  /** The system that a name stands for, as yet without evidence. */
  public Optional<RunsOn> of(Sign sign, String name) {
    for (int i = 0; i < entries.size() && name.length() <= Wildcards.LONGEST_NAME; i++) {
      Entry entry = entries.get(i);
      if (entry.sign == sign && entry.words.includes(name)) {
        return Optional.of(entry.system);
      }
    }
    return Optional.empty();
  }

  /**
   * The system that a pathname speaks of, as boot.Linux/run does. Each word counts as a component.
   */
  public Optional<RunsOn> ofPath(String path) {
    if (path.endsWith(".command")) {
      return ofPath("/macos");
    }
    return of(
        Sign.PATH,
        path.toLowerCase(Locale.ROOT).replace('.', '/').replace('-', '/').replace('_', '/') + "/");
  }

  /** The system of a container image; some Linux if its name says no more. */
  public RunsOn ofImage(String image) {
    String name = image.toLowerCase(Locale.ROOT);
    name = name.indexOf('@') < 0 ? name : name.substring(0, name.indexOf('@'));
    name =
        name.replace("docker.io/", "")
            .replace("public.ecr.aws/docker/", "")
            .replace("library/", "");
    name = name.indexOf(':', name.lastIndexOf('/') + 1) < 0 ? name + ":latest" : name;
    // A tag that is not known may choose Alpine, so it leaves only the names of distributions.
    Optional<RunsOn> known = of(Sign.IMAGE, name.replace("$", "?"));
    boolean guessed =
        name.contains("$")
            && known.isPresent()
            && !of(Sign.IMAGE, name + "-alpine")
                .orElse(known.get())
                .targets()
                .equals(known.get().targets());
    // An image that is built on a distribution has more than that one's utilities.
    Set<String> added =
        name.startsWith("alpine:") || name.startsWith("busybox:")
            ? Set.of()
            : Set.of(RunsOn.ANY_PACKAGE);
    return (known.isPresent() && !guessed
            ? known.get()
            : RunsOn.oneOf(EnumSet.of(Platform.GNU, Platform.BUSYBOX), ""))
        .installing(added)
        .because("the image is " + image);
  }

  public boolean is(Listed list, String text) {
    return Objects.requireNonNull(lists.get(list)).includes(text);
  }

  /** The utilities that a text gets from Homebrew, in those of its lines that start in some way. */
  public Set<String> brewedBy(String text, String start) {
    Set<String> utilities = new HashSet<>();
    for (String line : text.contains("brew install") ? text.split("\n", -1) : new String[0]) {
      if (line.contains("brew install") && line.strip().startsWith(start)) {
        utilities.addAll(installedBy(line.replace('`', ' ')));
      }
    }
    return utilities;
  }

  /** The utilities of the packages that a text names. */
  public Set<String> packagedAs(String text) {
    Set<String> utilities = new HashSet<>();
    for (int start = 0, at = 0; at <= text.length(); at++) {
      if (at == text.length() || !(Character.isLetter(text.charAt(at)) || text.charAt(at) == '-')) {
        utilities.addAll(packages.getOrDefault(text.substring(start, at), List.of()));
        start = at + 1;
      }
    }
    return utilities;
  }

  /** A file such as packages.txt is not read, and may name any. */
  private static boolean isListOfPackages(String word) {
    return word.contains("packages") && (word.endsWith(".txt") || word.endsWith(".list"));
  }

  /** The utilities that some shell code installs, as far as its words show. */
  public Set<String> installedBy(String code) {
    Set<String> utilities = new HashSet<>();
    boolean installer = false;
    boolean installing = false;
    // A list in a variable may be written anywhere, so any later word may be a package.
    boolean open = false;
    int start = code.contains("install") || code.contains("apk") ? 0 : code.length();
    for (int at = start; at <= code.length(); at++) {
      if (at == code.length()
          || (code.charAt(at) <= '=' && " \t\n;'\"=()".indexOf(code.charAt(at)) >= 0)) {
        // Before a command that installs, only the short names of installers and their verbs count.
        int longest = installing ? LONGEST_PACKAGE : "apt-get".length();
        String word = at - start <= longest ? code.substring(start, at) : "";
        if (installing) {
          utilities.addAll(packages.getOrDefault(word, List.of()));
          for (List<String> some :
              isListOfPackages(word) ? packages.values() : List.<List<String>>of()) {
            utilities.addAll(some);
          }
          open |= word.startsWith("$");
          installing = open || !endsCommand(code, word, at);
        } else if (installer && (word.equals("add") || word.equals("install"))) {
          installing = true;
          // Any package may bring further utilities with it.
          utilities.add(RunsOn.ANY_PACKAGE);
        }
        installer = installer || (word.length() > 1 && is(Listed.INSTALLER, word));
        start = at + 1;
      }
    }
    return utilities;
  }

  private static boolean endsCommand(String code, String word, int after) {
    return word.equals("&&")
        || code.startsWith(";", after)
        || (code.startsWith("\n", after) && !word.endsWith("\\") && !word.endsWith("\\\r"));
  }
}

package dev.argwise.workspace.project;

import dev.argwise.catalog.Places;
import dev.argwise.host.FileType;
import dev.argwise.host.HostKind;
import dev.argwise.workspace.GitIgnores;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files of a repository that may run a script, and which scripts each of them mentions. */
final class Index {
  /** A very large repository is read as far as these allow, its upper folders first. */
  private static final int MOST_ENTRIES = 20_000;

  private static final int MOST_FILES = 1000;
  private static final int MOST_CHARACTERS = 4 << 20;

  /** Deeper down, such files are more often the data of tests. */
  private static final int PERSONAL_DEPTH = 4;

  final List<Referrer> files = new ArrayList<>();
  final Map<String, Referrer> byPath = new HashMap<>();
  boolean packagedForLinux;
  boolean hasWindowsFiles;
  boolean hasNixShell;
  boolean isBuiltAsC;
  boolean hasReadme;
  boolean readmeKnowsMacs;
  boolean readmeKnowsLinux;
  boolean readmeKnowsDocker;
  boolean readmeKnowsFreeBsd;

  /** The settings of CI services whose jobs are not read. */
  final List<Referrer> otherJobs = new ArrayList<>();

  /**
   * The utilities that the README tells the users of Macs to install, or that a job installs there.
   */
  final Set<String> brewed = new HashSet<>();

  /** The utilities that some file installs on Alpine. */
  final Set<String> addedToAlpine = new HashSet<>();

  final Set<String> personalFiles = new HashSet<>();

  private final Repository repository;
  final Places places;
  final Documents documents;
  private final Map<String, List<Referrer>> mentions = new HashMap<>();
  int entries;
  private int characters;

  private record Folder(Path path, String name, GitIgnores ignores) {}

  Index(Repository repository) {
    this.repository = repository;
    this.places = repository.catalog.places();
    this.documents = new Documents(repository);
    Deque<Folder> pending =
        new ArrayDeque<>(List.of(new Folder(repository.top, "/", new GitIgnores(List.of()))));
    while (!pending.isEmpty()
        && entries < MOST_ENTRIES
        && files.size() < MOST_FILES
        && characters < MOST_CHARACTERS) {
      list(pending.remove(), pending);
    }
  }

  /** The other files whose text has the last component of a script's pathname as a word. */
  synchronized List<Referrer> mentioning(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    List<Referrer> found = mentions.get(name);
    if (found == null) {
      found = new ArrayList<>();
      for (Referrer file : files) {
        if (file.mentions(name)) {
          found.add(file);
        }
      }
      mentions.put(name, found);
    }
    List<Referrer> others = new ArrayList<>(found);
    others.remove(byPath.get(path));
    return others;
  }

  private void list(Folder folder, Deque<Folder> pending) {
    String[] names = repository.note(folder.path).list();
    List<String> sorted = new ArrayList<>(names == null ? List.of() : Arrays.asList(names));
    Collections.sort(sorted);
    entries += sorted.size();
    boolean isTop = folder.name.length() == 1;
    if (!isTop && sorted.contains(".git")) {
      return;
    }
    // Only what is committed counts, so that every machine has the same evidence.
    GitIgnores ignores = folder.ignores.enter(folder.path, false, sorted.contains(".gitignore"));
    for (String name : sorted) {
      try {
        visit(folder, name, ignores, pending);
      } catch (InvalidPathException unnameable) {
        // A name that this locale cannot spell is no evidence.
      }
    }
  }

  private void visit(Folder folder, String name, GitIgnores ignores, Deque<Folder> pending) {
    String path = folder.name + name;
    String extension = name.lastIndexOf('.') > 0 ? FileType.extension(name) : "";
    documents.note(folder.path, path);
    String lower = folder.name.length() == 1 ? name.toLowerCase(Locale.ROOT) : "";
    if (lower.startsWith("readme") || (lower.startsWith("install") && lower.endsWith(".md"))) {
      String text = repository.read(folder.path.resolve(name), false);
      hasReadme = true;
      readmeKnowsMacs |=
          text.contains("OS X") || new Referrer(path, text, true, repository.catalog).knowsMacs();
      readmeKnowsLinux |= text.contains("Linux");
      readmeKnowsDocker |= text.contains("Docker") || text.contains("docker");
      readmeKnowsFreeBsd |= text.contains("FreeBSD");
      brewed.addAll(Readme.requirements(text, places));
      return;
    } else if (extension.equals("yml") && places.is(Places.Listed.OTHER_CI, path)) {
      String text = repository.read(folder.path.resolve(name), false);
      otherJobs.add(new Referrer(path, text, true, repository.catalog));
    }
    isBuiltAsC |=
        path.equals("/configure.ac")
            || path.equals("/CMakeLists.txt")
            || path.equals("/meson.build");
    hasNixShell |= path.equals("/flake.nix") || path.equals("/shell.nix");
    if (folder.name.split("/", -1).length <= PERSONAL_DEPTH
        && places.is(Places.Listed.PERSONAL_FILE, name.replace(".symlink", ""))) {
      personalFiles.add(name.replace(".", ""));
    }
    Optional<HostKind> kind = FileType.hostOf(path);
    boolean script = FileType.isScript(path);
    if (kind.isEmpty()
        && !script
        && FileType.otherLanguage(name).isPresent()
        && !extension.equals("bat")
        && !extension.equals("cmd")
        && !extension.equals("ps1")
        && !name.contains("appveyor")) {
      return;
    }
    Path entry = folder.path.resolve(name);
    boolean packaging = places.is(Places.Listed.LINUX_PACKAGING, path);
    if (kind.isEmpty() && !script && !packaging && entry.toFile().isDirectory()) {
      if (!name.equals(".git")
          && !places.is(Places.Listed.BORROWED, path + "/")
          && !Files.isSymbolicLink(entry)
          && (!ignores.ignores(entry, true) || isForGitHub(path))) {
        pending.add(new Folder(entry, path + "/", ignores));
      }
      return;
    }
    hasWindowsFiles |=
        places.is(Places.Listed.WINDOWS_FILE, path)
            && !name.startsWith("gradlew")
            && !name.startsWith("mvnw")
            && !name.equals("make.bat");
    if ((kind.isPresent() || script || packaging || extension.isEmpty())
        && (!ignores.ignores(entry, false) || isForGitHub(path))) {
      packagedForLinux |= packaging;
      String text = repository.read(entry, kind.isEmpty() && !script && !packaging);
      if (!text.isEmpty()) {
        characters += text.length();
        if (kind.orElse(null) == HostKind.GITHUB_ACTIONS) {
          brewed.addAll(places.brewedBy(text, ""));
        }
        if (text.contains("apk add")
            && !places.is(Places.Listed.TEST, path)
            && kind.orElse(null) != HostKind.GITHUB_ACTIONS) {
          addedToAlpine.addAll(places.installedBy(text));
        }
        files.add(new Referrer(path, text, packaging && !script, repository.catalog));
        byPath.put(path, files.get(files.size() - 1));
      }
    }
  }

  /** These are committed even where a pattern for all hidden files ignores them. */
  private static boolean isForGitHub(String path) {
    return path.startsWith("/.github");
  }
}

package dev.argwise.host;

import dev.argwise.syntax.Shebang;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a file is written in, by its pathname and its first line. */
public final class FileType {
  private static final Set<String> SHELL_EXTENSIONS =
      Set.of("sh", "bash", "dash", "ash", "ksh", "mksh");
  private static final Set<String> TEMPLATE_EXTENSIONS =
      Set.of(
          "in",
          "j2",
          "jinja",
          "jinja2",
          "erb",
          "tmpl",
          "tpl",
          "template",
          "tftpl",
          "m4",
          "tt",
          "mustache",
          "hbs",
          "ejs",
          "gotmpl",
          "vm",
          "ftl",
          "epp",
          "cmake",
          "ac");

  /** The endings of Makefiles for a make that runs no Bourne shell. */
  private static final Set<String> OTHER_MAKES =
      Set.of(
          "msc", "msvc", "vc", "vc6", "nmake", "win", "win32", "w32", "bor", "bcc", "wat", "watcom",
          "dos", "dj", "dj2", "emx", "os2", "riscos", "vms", "amiga");

  private static final Set<String> SCRIPT_NAMES =
      Set.of(
          ".profile",
          ".bashrc",
          ".bash_profile",
          ".bash_login",
          ".bash_logout",
          ".bash_aliases",
          ".kshrc",
          ".mkshrc",
          ".envrc",
          "PKGBUILD",
          "APKBUILD");

  private FileType() {}

  /** The kind of host that a pathname, with slashes, stands for. */
  public static Optional<HostKind> hostOf(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    String extension = extension(name);
    String stem =
        name.substring(0, name.length() - extension.length() - (extension.isEmpty() ? 0 : 1));
    if (SHELL_EXTENSIONS.contains(extension)) {
      return Optional.empty();
    } else if (extension.equals("yml") || extension.equals("yaml")) {
      return yamlHost("/" + path, stem);
    } else if (name.equals("package.json")) {
      return Optional.of(HostKind.PACKAGE_JSON);
    } else if (extension.equals("bats") && !name.startsWith("Dockerfile.")) {
      return Optional.of(HostKind.BATS);
    } else if (extension.equals("mk")
        || extension.equals("mak")
        || extension.equals("make")
        || isVariant(name, "Makefile")
        || isVariant(name, "makefile")
        || name.equals("GNUmakefile")) {
      return OTHER_MAKES.contains(extension) ? Optional.empty() : Optional.of(HostKind.MAKEFILE);
    } else if (extension.equals("dockerfile")
        || extension.equals("containerfile")
        || isVariant(name, "Dockerfile")
        || isVariant(name, "Containerfile")) {
      return Optional.of(HostKind.DOCKERFILE);
    }
    return TEMPLATE_EXTENSIONS.contains(extension) && SHELL_EXTENSIONS.contains(extension(stem))
        ? Optional.of(HostKind.TEMPLATE)
        : Optional.empty();
  }

  /**
   * The kind of host that a file is. A #! line for a shell makes it a script, unless its name is
   * one that make or Docker looks for.
   */
  public static Optional<HostKind> hostOf(String path, String text) {
    Optional<Shebang> shebang = Shebang.of(text);
    String interpreter = shebang.isPresent() ? shebang.get().interpreter() : "";
    if (interpreter.equals("make") || interpreter.equals("gmake")) {
      return Optional.of(HostKind.MAKEFILE);
    } else if (interpreter.equals("bats")) {
      return Optional.of(HostKind.BATS);
    }
    Optional<HostKind> byName = hostOf(path);
    if (interpreter.isEmpty()
        || (byName.isPresent()
            && (byName.get().isScript() || !text.startsWith("#!") || isUsualName(path)))) {
      return byName;
    }
    return TEMPLATE_EXTENSIONS.contains(extension(path)) && shebang.get().dialect().isPresent()
        ? Optional.of(HostKind.TEMPLATE)
        : Optional.empty();
  }

  /** Whether a pathname alone shows a script for a shell that argwise reads. */
  public static boolean isScript(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return SHELL_EXTENSIONS.contains(extension(name))
        || SCRIPT_NAMES.contains(name)
        || isHook(path);
  }

  /** Whether a pathname shows that some program rewrites the file before it is used. */
  public static boolean isTemplate(String path) {
    return TEMPLATE_EXTENSIONS.contains(extension(path));
  }

  /** husky runs its hooks with sh, so they need no #! line. */
  public static boolean isHook(String path) {
    int folder = path.lastIndexOf(".husky/");
    return folder >= 0
        && path.lastIndexOf('/') == folder + ".husky".length()
        && path.lastIndexOf('.') == folder;
  }

  /** What a file without a #! line is, if its name shows that it is not for the Bourne family. */
  public static Optional<String> otherLanguage(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    String extension = extension(name);
    if (!SHELL_EXTENSIONS.contains(extension)
        && (extension.equals("env") || name.startsWith(".env."))) {
      return Optional.of("a file of settings");
    } else if (OTHER_MAKES.contains(extension)
        && name.toLowerCase(Locale.ROOT).startsWith("makefile")) {
      return Optional.of("a Makefile for a system without sh");
    }
    return Optional.ofNullable(
        switch (extension.isEmpty() ? name : extension) {
          case "zsh", "zshrc", "zshenv", "zprofile", "zlogin", "zlogout", "zsh-theme" ->
              "a zsh script";
          case "fish" -> "a fish script";
          case "csh", "cshrc", "tcsh", "tcshrc" -> "a csh script";
          case "ps1", "psm1", "bat", "cmd" -> "a script for Windows";
          case "yml", "yaml" -> "YAML other than a GitHub workflow, an action or GitLab CI";
          case "json", "jsonc" -> "JSON other than a package.json";
          case "md",
              "rst",
              "html",
              "xml",
              "toml",
              "ini",
              "lock",
              "css",
              "dockerignore",
              "patch",
              "diff" ->
              "a ." + extension + " file";
          case "py",
              "pl",
              "pm",
              "rb",
              "js",
              "ts",
              "go",
              "rs",
              "c",
              "h",
              "cpp",
              "java",
              "awk",
              "sed",
              "lua",
              "php",
              "nu",
              "nix" ->
              "a ." + extension + " program";
          default -> null;
        });
  }

  /** In lower case; a name such as .envrc is all extension. */
  public static String extension(String path) {
    int dot = path.lastIndexOf('.');
    return dot <= path.lastIndexOf('/') ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static Optional<HostKind> yamlHost(String path, String stem) {
    String folder = path.substring(0, path.lastIndexOf('/'));
    if (stem.equals("action")
        || folder.endsWith("/.github/workflows")
        || folder.endsWith("/.gitea/workflows")
        || folder.endsWith("/.forgejo/workflows")) {
      return Optional.of(HostKind.GITHUB_ACTIONS);
    }
    return stem.endsWith(".gitlab-ci")
            || path.contains("/.gitlab/ci/")
            || path.contains("/.gitlab-ci/")
        ? Optional.of(HostKind.GITLAB_CI)
        : Optional.empty();
  }

  /** Such as Makefile, Makefile.common and Dockerfile-slim, but not Makefile.PL. */
  private static boolean isVariant(String name, String usual) {
    return name.startsWith(usual)
        && (name.length() == usual.length()
            || (".-_".indexOf(name.charAt(usual.length())) >= 0
                && otherLanguage(name).isEmpty()
                && !name.endsWith("~")));
  }

  private static boolean isUsualName(String path) {
    return switch (path.substring(path.lastIndexOf('/') + 1)) {
      case "Makefile", "makefile", "GNUmakefile", "Dockerfile", "Containerfile" -> true;
      default -> path.endsWith(".mk");
    };
  }
}

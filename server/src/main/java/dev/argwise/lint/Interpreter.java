package dev.argwise.lint;

import dev.argwise.host.FileType;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Works out which shell a script is written for. */
final class Interpreter {
  private static final Set<String> ZSH_BUILTINS =
      Set.of("autoload", "zmodload", "zstyle", "setopt", "unsetopt", "zle", "bindkey", "compdef");

  private Interpreter() {}

  /**
   * By a ShellCheck directive, the user's word, the #! line or the file's name, in that order;
   * bash, whose builtins accept most, if none says.
   */
  static Dialect dialectOf(Source source, String path, Optional<String> requested)
      throws Parts.Skip {
    Optional<Dialect> chosen = chosen(source, requested);
    Optional<Shebang> shebang = Shebang.of(source.text());
    // ShellCheck long knew no ash, and told the authors of such scripts to say dash.
    boolean standsForAsh =
        requested.isEmpty()
            && chosen.orElse(null) == Dialect.DASH
            && shebang.isPresent()
            && shebang.get().dialect().orElse(null) == Dialect.ASH;
    if (chosen.isPresent() && !standsForAsh) {
      return chosen.get();
    }
    // A line further down does not outweigh the name of a file for another shell.
    if (shebang.isPresent()
        && (shebang.get().start() <= 1 || FileType.otherLanguage(path).isEmpty())) {
      String name = shebang.get().interpreter();
      return shebang.get().dialect().isPresent()
          ? shebang.get().dialect().get()
          : named(name.equals("nix-shell") ? ofNixShell(source.text()) : name);
    }
    Optional<String> other =
        source.text().startsWith("#compdef")
            ? Optional.of("a zsh script")
            : FileType.otherLanguage(path);
    if (other.isPresent()) {
      throw skip(other.get());
    }
    String extension = FileType.extension(path);
    return switch (extension) {
      case "ash", "dash", "ksh", "mksh" -> named(extension);
      default -> path.endsWith("APKBUILD") ? Dialect.ASH : Dialect.BASH;
    };
  }

  /** The shell that a ShellCheck directive names, or else the user. */
  static Optional<Dialect> chosen(Source source, Optional<String> requested) throws Parts.Skip {
    String text = source.text();
    // Only comments can stand before the directive, and those are the same in every shell.
    int end = text.startsWith("\uFEFF") ? 1 : 0;
    while (end < text.length() && (text.charAt(end) <= ' ' || text.charAt(end) == '#')) {
      end =
          text.charAt(end) != '#'
              ? end + 1
              : text.indexOf('\n', end) < 0 ? text.length() : text.indexOf('\n', end);
    }
    String header = text.substring(0, end);
    Optional<String> name =
        header.contains("shell=")
            ? Directives.of(source.withText(header), Parser.parse(header, Dialect.BASH)).shell()
            : Optional.empty();
    name = name.isPresent() ? name : requested;
    return name.isPresent() ? Optional.of(named(name.get())) : Optional.empty();
  }

  /** The word after -i on a later #! line; nix-shell runs bash without one. */
  private static String ofNixShell(String text) {
    for (String line : text.substring(0, Math.min(text.length(), 2000)).split("\n", -1)) {
      List<String> words = List.of(line.strip().split(" ", -1));
      if (line.startsWith("#!")
          && words.indexOf("-i") > 0
          && words.indexOf("-i") + 1 < words.size()) {
        return words.get(words.indexOf("-i") + 1);
      }
    }
    return "bash";
  }

  private static Dialect named(String name) throws Parts.Skip {
    Optional<Shebang> shebang =
        Shebang.of("#!" + (name.equals("busybox") ? "ash" : name.equals("bats") ? "bash" : name));
    if (shebang.isEmpty() || shebang.get().dialect().isEmpty()) {
      throw skip("a " + name + " script");
    }
    return shebang.get().dialect().get();
  }

  /** Whether a script that names no shell uses a builtin that only zsh has. */
  static boolean mayBeZsh(Source source, Script script) {
    for (Command.Simple command :
        Shebang.of(source.text()).isPresent()
            ? List.<Command.Simple>of()
            : script.simpleCommands()) {
      if (!command.words().isEmpty() && ZSH_BUILTINS.contains(command.words().get(0).prefix())) {
        return true;
      }
    }
    return false;
  }

  static Parts.Skip skip(String what) {
    return new Parts.Skip("it is " + what + "; argwise reads sh, dash, ash, bash and ksh");
  }
}

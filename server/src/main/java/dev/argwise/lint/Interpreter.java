package dev.argwise.lint;

import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Source;
import java.util.Optional;

/**
 * The program that a script is written for.
 *
 * @param dialect nothing if it is not a shell of the Bourne family
 */
record Interpreter(String name, Optional<Dialect> dialect) {
  /**
   * By the shebang, or else by the extension; bash, whose builtins accept most, if neither says.
   */
  static Interpreter of(Source source) {
    Optional<Shebang> shebang = Shebang.of(source.text());
    if (shebang.isPresent()) {
      return new Interpreter(shebang.get().interpreter(), shebang.get().dialect());
    }
    String extension = source.name().substring(source.name().lastIndexOf('.') + 1);
    return switch (source.name().indexOf('.') < 0 ? "" : extension) {
      case "ash", "dash", "ksh", "mksh", "zsh", "fish", "csh", "tcsh" -> named(extension);
      case "zshrc", "zshenv", "zprofile", "zsh-theme" -> named("zsh");
      default -> source.text().startsWith("#compdef") ? named("zsh") : named("bash");
    };
  }

  static Interpreter named(String name) {
    Optional<Shebang> shebang =
        Shebang.of("#!" + (name.equals("busybox") ? "ash" : name.equals("bats") ? "bash" : name));
    return new Interpreter(name, shebang.isPresent() ? shebang.get().dialect() : Optional.empty());
  }

  Outcome skipped() {
    return new Outcome.Skipped(
        "it is a " + name + " script; argwise reads sh, dash, ash, bash and ksh");
  }
}

package dev.argwise.catalog;

import dev.argwise.syntax.Dialect;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A catalog entry: a utility, a builtin, or a subcommand such as "git clone".
 *
 * @param programs the grammar of the program on each platform that there are facts for
 * @param builtins the grammar in each shell that has it built in
 * @param absent the platforms that are certain to lack it
 * @param subcommands whether its first operand names a subcommand with an entry of its own
 * @param keepsNames whether its pathname operands end up in its output or in an archive, so that a
 *     leading {@code ./} shows
 * @param hazard what an injected option can do, such as "run a command (--to-command)"
 * @param prints what it writes to standard output; the first that applies wins
 * @param runsOn the {@link Systems} whose utilities the command that it runs gets, if not the
 *     host's
 * @param runs whether a command or shell code can be among its arguments
 */
public record Utility(
    String name,
    Map<Platform, Grammar> programs,
    Map<Dialect, Grammar> builtins,
    Set<Platform> absent,
    boolean subcommands,
    boolean keepsNames,
    Optional<String> hazard,
    IrregularForms irregularForms,
    List<Printing> prints,
    OptionalInt runsOn,
    boolean runs) {
  /**
   * The grammar on a platform.
   *
   * @param shell the script's dialect if the shell looks the name up; nothing if it is given as a
   *     pathname or run by another program, which passes the builtins by
   */
  public Optional<Grammar> grammar(Platform platform, Optional<Dialect> shell) {
    Grammar builtin = shell.isPresent() ? builtins.get(platform.shell(shell.get())) : null;
    return Optional.ofNullable(
        builtin != null || absent.contains(platform)
            ? builtin
            : programs.getOrDefault(platform, programs.get(platform.system())));
  }
}

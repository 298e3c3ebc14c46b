package dev.argwise.catalog;

import dev.argwise.Programs;
import dev.argwise.catalog.Grammar.Delimiter;
import dev.argwise.catalog.Grammar.Style;
import dev.argwise.catalog.Option.Arity;
import dev.argwise.syntax.Dialect;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the sections for builtins against the installed shells. */
class InstalledShellsTest {
  private static final Pattern REFUSAL = Pattern.compile("(?i)(illegal|invalid|unknown) option");
  private static final Pattern MISSING =
      Pattern.compile("(?i)no arg for|requires (an )?argument|argument expected");
  private static final List<Utility> ENTRIES = Entries.all();

  /** These complain of something else first when no terminal is attached, or change the shell. */
  private static final Set<String> UNTESTABLE = Set.of("bg", "fg", "fc", "set");

  /** For each builtin, a command that succeeds only if the builtin drops the delimiter. */
  private static final Map<String, String> DELIMITED =
      Map.ofEntries(
          Map.entry(".", ". -- /dev/null"),
          Map.entry("alias", "alias -- a=b"),
          Map.entry("break", "for i in 1; do break -- 1; done"),
          Map.entry("builtin", "builtin -- true"),
          Map.entry("cd", "cd -- /"),
          Map.entry("command", "command -- true"),
          Map.entry("continue", "for i in 1; do continue -- 1; done"),
          Map.entry("declare", "declare -- a=b"),
          Map.entry("echo", "[ \"$(echo -- a)\" = a ]"),
          Map.entry("eval", "eval -- true"),
          Map.entry("exec", "exec -- true"),
          Map.entry("exit", "exit -- 0"),
          Map.entry("export", "export -- a=b"),
          Map.entry("getopts", "getopts -- a found -a && [ \"$found\" = a ]"),
          Map.entry("hash", "hash -- ls"),
          Map.entry("let", "let -- 1"),
          Map.entry("local", "f() { local -- a=b; }; f"),
          Map.entry("printf", "[ \"$(printf -- -a)\" = -a ]"),
          Map.entry("read", "echo | read -- a"),
          Map.entry("readonly", "readonly -- a=b"),
          Map.entry("return", "f() { return -- 0; }; f"),
          Map.entry("set", "set -- -a; [ \"$1\" = -a ]"),
          Map.entry("shift", "set a; shift -- 1"),
          Map.entry("source", "source -- /dev/null"),
          Map.entry("test", "test -- a = a"),
          Map.entry("trap", "trap -- : INT"),
          Map.entry("type", "type -- ls"),
          Map.entry("typeset", "typeset -- a=b"),
          Map.entry("umask", "umask -- 022"),
          Map.entry("unalias", "alias a=b; unalias -- a"),
          Map.entry("unset", "unset -- a"),
          Map.entry("wait", "wait --"));

  private final Probes probes = new Probes(command -> false);
  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource(names = {"BASH", "DASH", "ASH", "KSH"})
  void builtinsHaveTheirOptionsAndNotThoseOfOtherShells(Dialect dialect) {
    Scratch scratch = new Scratch(folder);
    List<String> shell = shell(dialect);
    // The ksh sections join the options of ksh93, mksh and OpenBSD's ksh.
    boolean mustExist = dialect != Dialect.KSH;
    boolean later =
        Versions.isLater(scratch.outputs(shell, List.of("echo bash $BASH_VERSION")).get(0));
    for (Utility entry : ENTRIES) {
      Grammar grammar = entry.builtins().get(dialect);
      if (grammar == null
          || grammar.style() != Style.GETOPT
          || grammar.delimiter() != Delimiter.ENDS_OPTIONS
          || UNTESTABLE.contains(entry.name())) {
        continue;
      }
      Set<String> names = new TreeSet<>();
      entry.builtins().values().forEach(other -> names.addAll(other.options().keySet()));
      for (String name : names) {
        String command = "f() { " + entry.name() + " " + name + "; }; f >/dev/null";
        Option option = grammar.options().get(name);
        if (option == null && grammar.complete() && !later) {
          probes.add(command, "it is refused", output -> REFUSAL.matcher(output).find());
        } else if (option != null && !Versions.mayLack(id(dialect), entry.name(), name)) {
          probes.add(
              command,
              "its arity is " + option.arity(),
              output ->
                  REFUSAL.matcher(output).find()
                      ? !mustExist
                      : MISSING.matcher(output).find() == (option.arity() == Arity.REQUIRED));
        }
      }
    }
    probes.check(scratch, shell, 30);
  }

  @ParameterizedTest
  @EnumSource(names = {"BASH", "DASH", "ASH", "KSH"})
  void theDelimiterWorksWhereTheCatalogSaysSo(Dialect dialect) {
    for (Utility entry : ENTRIES) {
      Grammar grammar = entry.builtins().get(dialect);
      String command = DELIMITED.get(entry.name());
      if (grammar != null && command != null) {
        boolean works = grammar.delimiter() == Delimiter.ENDS_OPTIONS;
        probes.add(
            // A process of its own, since ksh93 runs subshells in the main one.
            String.join(" ", shell(dialect))
                + " -c "
                + Scratch.quote(command)
                + " >/dev/null && echo succeeded",
            "the delimiter is " + grammar.delimiter(),
            output -> output.equals("succeeded\n") == works);
      }
    }
    probes.check(new Scratch(folder), List.of("sh"), 25);
  }

  @ParameterizedTest
  @EnumSource(names = {"BASH", "DASH", "ASH", "KSH"})
  void everyListedBuiltinIsBuiltIn(Dialect dialect) {
    for (Utility entry : ENTRIES) {
      if (entry.builtins().containsKey(dialect)) {
        probes.add(
            "command -V " + entry.name(), "it is built in", output -> output.contains("builtin"));
      }
    }
    probes.check(new Scratch(folder), shell(dialect), 25);
  }

  private static String id(Dialect dialect) {
    return dialect.name().toLowerCase(Locale.ROOT);
  }

  private static List<String> shell(Dialect dialect) {
    return dialect == Dialect.ASH
        ? List.of(Programs.require("busybox").toString(), "ash")
        : List.of(Programs.require(id(dialect)).toString());
  }
}

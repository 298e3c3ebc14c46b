package dev.argwise.catalog;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Programs;
import dev.argwise.catalog.FileCommands.FileCommand;
import dev.argwise.lint.Fixer;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Settings;
import dev.argwise.text.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Proves the safe fixes by running a command for each file utility before and after them. */
class FixExecutionTest {
  private static final String ORDINARY = "plain";
  private static final List<String> AWKWARD = List.of("-n", "--help", "+2");

  /** No safe fix exists: they lack -- on a target, and "$1" may be absolute. */
  private static final Set<String> UNPROTECTED = Set.of("find", "realpath");

  /** They take +2 for an offset or a line number even after --. */
  private static final Set<String> ALWAYS_READ_PLUS = Set.of("more", "od");

  /** BusyBox has these names, but cannot compress with them. */
  private static final Set<String> ONLY_UNPACK = Set.of("lzma", "xz");

  enum Setting {
    DASH("dash"),
    BASH("bash"),
    POSIXLY_CORRECT("dash"),
    BUSYBOX("busybox");

    private final String shell;

    Setting(String shell) {
      this.shell = shell;
    }
  }

  /** A script, in a folder that holds one file, whose name is also its argument. */
  private record Run(String script, String name) {
    String gave(String result) {
      return script.strip() + " with " + name + " gave " + result.replace("\n", " | ");
    }
  }

  /** Two runs that must end alike; the first may show a ./ that the second lacks, if allowed. */
  private record Pair(Run expected, Run actual, boolean ignoresPrefix) {}

  private final Fixer fixer = new Fixer(new Linter(new Catalog(), file -> Optional.empty()));
  private final List<Pair> pairs = new ArrayList<>();
  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource
  void safeFixesKeepWhatWorkedAndMakeAwkwardNamesWork(Setting setting) throws IOException {
    Scratch scratch = new Scratch(folder);
    scratch.assumeGnu();
    String shell = Programs.require(setting.shell).toString();
    List<String> applets =
        setting == Setting.BUSYBOX ? linkApplets(scratch, Path.of(shell)) : List.of();
    List<FileCommand> commands =
        FileCommands.all().stream()
            .filter(
                command ->
                    setting == Setting.BUSYBOX
                        ? applets.contains(command.utility())
                            && !ONLY_UNPACK.contains(command.utility())
                        : Programs.find(command.utility()).isPresent())
            .toList();
    for (int i = 0; i < commands.size(); i++) {
      plan(commands.get(i), setting, AWKWARD.get(i % AWKWARD.size()));
    }

    Map<Run, String> results = execute(scratch, setting, shell);

    List<String> wrong = new ArrayList<>();
    for (Pair pair : pairs) {
      String expected = results.get(pair.expected());
      String actual = results.get(pair.actual());
      if (pair.ignoresPrefix() ? !bare(expected).equals(bare(actual)) : !expected.equals(actual)) {
        wrong.add(pair.expected().gave(expected) + "\n  but " + pair.actual().gave(actual));
      }
    }
    assertThat(commands).hasSizeGreaterThan(50);
    assertThat(wrong).withFailMessage(() -> String.join("\n", wrong)).isEmpty();
    // Two runs that fail alike would prove nothing.
    assertThat(commands)
        .filteredOn(command -> !worked(results.get(new Run(command.with("\"$1\""), ORDINARY))))
        .extracting(FileCommand::utility)
        .as("commands that fail on an ordinary name")
        .isEmpty();
  }

  /**
   * @param chosen the awkward name for the forms that get only one, to keep the test quick
   */
  private void plan(FileCommand command, Setting setting, String chosen) {
    String argument = command.with("\"$1\"");
    String protectedByHand = command.with("\"./$1\"");
    String glob = command.with("*");
    String literal = command.with("-z9.txt");
    boolean protectable = !UNPROTECTED.contains(command.utility());

    pairs.add(new Pair(new Run(argument, ORDINARY), new Run(fix(argument), ORDINARY), false));
    pairs.add(new Pair(new Run(glob, ORDINARY), new Run(fix(glob), ORDINARY), false));
    if (protectable) {
      boolean allNames = setting == Setting.DASH || setting == Setting.BUSYBOX;
      for (String name : allNames ? AWKWARD : List.of(chosen)) {
        if (!name.startsWith("+") || !ALWAYS_READ_PLUS.contains(command.utility())) {
          expectFile(protectedByHand, argument, name);
          if (name.equals(chosen)) {
            expectFile(command.with("./*"), glob, name);
          }
        }
      }
    }
    expectFile(protectedByHand, literal, "-z9.txt");

    if (command.flag().isPresent() && command.template().endsWith(" @")) {
      String flag = command.flag().get();
      String late = command.with(ORDINARY + " " + flag);
      // Where options after operands never worked, the fix must give what was meant.
      String meant =
          command
              .with(ORDINARY)
              .replaceFirst("\\b" + command.utility() + " (?=[^;]*$)", "$0" + flag + " ");
      Run expected = new Run(setting == Setting.POSIXLY_CORRECT ? meant : late, ORDINARY);
      pairs.add(new Pair(expected, new Run(fix(late), ORDINARY), false));
    }
  }

  private void expectFile(String protectedByHand, String script, String name) {
    pairs.add(new Pair(new Run(protectedByHand, name), new Run(fix(script), name), true));
  }

  private String fix(String script) {
    return fixer.fix(Source.of("test.sh", script), Settings.defaults(), false).source().text();
  }

  /** The output, the status and the files that each run leaves. */
  private Map<Run, String> execute(Scratch scratch, Setting setting, String shell)
      throws IOException {
    Set<Run> distinct = new LinkedHashSet<>();
    pairs.forEach(pair -> distinct.addAll(List.of(pair.expected(), pair.actual())));
    List<Run> runs = List.copyOf(distinct);
    String environment =
        switch (setting) {
          case DASH, BASH -> "";
          case POSIXLY_CORRECT -> "export POSIXLY_CORRECT=1; ";
          case BUSYBOX -> "PATH=" + Scratch.quote(folder.resolve("applets").toString()) + "; ";
        };
    List<String> commands = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      Path work = Files.createDirectories(place(i).resolve("work"));
      Files.writeString(work.resolve(run.name()), "a b\nc d\ne f\n");
      Files.writeString(work.resolveSibling("other"), "a b\nc d\ne f\n");
      commands.add(
          environment
              + ("cd " + Scratch.quote(work.toString()) + " || exit; ")
              + ("set -- " + Scratch.quote(run.name()) + "\n")
              + (run.script() + "echo \"status $?\""));
    }
    List<String> outputs =
        scratch.outputs(
            setting == Setting.BUSYBOX ? List.of(shell, "ash") : List.of(shell), commands);
    Map<Run, String> results = new HashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      results.put(runs.get(i), outputs.get(i).replace(place(i).toString(), "") + files(place(i)));
    }
    return results;
  }

  private Path place(int run) {
    return folder.resolve("case" + run);
  }

  private static String files(Path place) throws IOException {
    StringBuilder listing = new StringBuilder();
    try (Stream<Path> paths = Files.walk(place)) {
      for (Path path : paths.sorted().toList()) {
        listing.append(place.relativize(path)).append(' ');
        listing.append(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)));
        if (Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)) {
          listing.append(' ').append(Files.readString(path, ISO_8859_1).hashCode());
        }
        listing.append('\n');
      }
    }
    return listing.toString();
  }

  private List<String> linkApplets(Scratch scratch, Path busybox) throws IOException {
    List<String> applets =
        scratch.outputs(List.of("sh"), List.of("busybox --list")).get(0).lines().toList();
    Path links = Files.createDirectory(folder.resolve("applets"));
    // JUnit warns of each link that leads out of its folder.
    Path copy = Files.copy(busybox, folder.resolve("busybox"));
    for (String applet : applets) {
      Files.createSymbolicLink(links.resolve(applet), copy);
    }
    return applets;
  }

  private static String bare(String result) {
    return result.replace("./", "");
  }

  private static boolean worked(String result) {
    return result.contains("status 0\n");
  }
}

package dev.argwise.catalog;

import dev.argwise.Programs;
import dev.argwise.catalog.Grammar.Dash;
import dev.argwise.catalog.Grammar.Delimiter;
import dev.argwise.catalog.Grammar.Order;
import dev.argwise.catalog.Grammar.Style;
import dev.argwise.catalog.Option.Arity;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the gnu and busybox sections against the installed programs.
 *
 * <p>An option is tried in front of two that no program has. The program then stops before it acts,
 * and the one that it complains of shows whether the option took a word.
 */
class InstalledProgramsTest {
  private static final String BOGUS = " --zz-first --zz-second";
  private static final Pattern REFUSAL =
      Pattern.compile(
          "(invalid|unrecognized|unknown) (option|switch|predicate)|unrecognized:|is ambiguous"
              + "|is unknown");
  private static final Pattern POSSIBILITY = Pattern.compile("(?<!option) '(--\\w[-\\w]*)'");
  private static final List<String> SH = List.of("sh");
  private static final List<Utility> ENTRIES = Entries.all();

  /**
   * Which awk or su is installed varies; watch would not end; the others do not say which option
   * they refuse.
   */
  private static final Set<String> UNTESTABLE =
      Set.of("awk", "nawk", "bsdtar", "su", "watch", "dirname", "hostid", "logname", "whoami");

  /** Probes that would mislead or never end, since the program has ways of its own. */
  private static final Pattern MISLEADING =
      Pattern.compile(
          String.join(
              "|",
              "exec env '(-S|--split-string)'",
              "exec gawk '(-P|--posix)'",
              "exec shred -\\)",
              "exec tar '(--HANG|--pax-option|-\\d)'",
              "exec taskset '(-p|--pid)'",
              "(getopt|tar) no-such-name",
              "busybox chmod '-[^Rcfv]'",
              "busybox unzip -- ",
              "busybox find . -print -(amin|cmin|samefile)",
              "busybox \\S+ '--(help|version)'"));

  private final Probes probes = new Probes(MISLEADING.asPredicate());
  private Scratch scratch;

  /** An entry's section, and how to run its program. */
  private record Installed(Utility utility, Platform platform, Grammar grammar, String command) {
    boolean mayLack(String option) {
      return Versions.mayLack(platform.id(), utility.name(), option);
    }

    boolean startsWithFile() {
      List<Operands.Slot> slots = grammar.operands().slots();
      return !slots.isEmpty() && slots.get(0).role().isFile();
    }
  }

  @BeforeEach
  void prepare(@TempDir Path folder) {
    scratch = new Scratch(folder);
    scratch.assumeGnu();
  }

  @ParameterizedTest
  @EnumSource(names = {"GNU", "BUSYBOX"})
  void listedOptionsAreAcceptedAndTakeTheirArguments(Platform platform) {
    Set<Map<String, Option>> tried = new HashSet<>();
    for (Installed program : withOptions(platform)) {
      // One program has several names, such as ls, dir and vdir.
      if (!tried.add(program.grammar().options())) {
        continue;
      }
      for (Option option : program.grammar().options().values()) {
        if (!program.mayLack(option.name())) {
          probe(program.command(), option, true);
        }
      }
    }
    probes.check(scratch, SH, 500);
  }

  /** These are the refusals that nonportable-option reports. */
  @ParameterizedTest
  @EnumSource(names = {"GNU", "BUSYBOX"})
  void otherPlatformsLettersAndUnlistedLongOptionsAreRefused(Platform platform) {
    List<Installed> programs = withOptions(platform);
    List<String> banners =
        scratch.outputs(
            SH,
            programs.stream()
                .map(p -> p.command() + (platform == Platform.GNU ? " --version" : " --help"))
                .toList());
    boolean anyDescribed = false;
    for (int i = 0; i < programs.size(); i++) {
      Installed program = programs.get(i);
      if (Versions.isLater(banners.get(i))
          || Versions.isBuiltOtherwise(platform.id(), program.utility().name())) {
        continue;
      }
      anyDescribed = true;
      for (String option : foreignOptions(program)) {
        if (option.length() == 2) {
          probes.add(
              program.command() + " " + Scratch.quote(option) + BOGUS,
              "it is refused",
              InstalledProgramsTest::refusesTheOption);
        }
      }
      // The empty prefix is ambiguous, and the GNU C library then names all the long options.
      probes.add(
          program.command() + " --=1" + BOGUS,
          "it has no other long options",
          output ->
              POSSIBILITY
                  .matcher(output)
                  .results()
                  .allMatch(found -> program.grammar().options().containsKey(found.group(1))));
    }
    probes.check(scratch, SH, anyDescribed ? 50 : 0);
  }

  @ParameterizedTest
  @EnumSource(names = {"GNU", "BUSYBOX"})
  void optionsAfterAnOperandAreReadAsTheOrderSays(Platform platform) {
    for (Installed program : withOptions(platform)) {
      if (Versions.isBuiltOtherwise(platform.id(), program.utility().name())) {
        continue;
      }
      Order order = program.grammar().order();
      boolean permutes = order == Order.PERMUTES || order == Order.MIXES;
      probes.add(
          program.command() + " no-such-name" + BOGUS,
          "the order is " + order,
          output -> refuses(output, "zz-first") == permutes);
    }
    probes.check(scratch, SH, 50);
  }

  @ParameterizedTest
  @EnumSource(names = {"GNU", "BUSYBOX"})
  void theDelimiterWorksWhereTheCatalogSaysSo(Platform platform) {
    for (Installed program : installed(platform)) {
      // This time the program runs, so only those that would act on a file of that name.
      if (program.startsWithFile() && program.grammar().style() != Style.FIND) {
        boolean works = program.grammar().delimiter() == Delimiter.ENDS_OPTIONS;
        probes.add(
            "(" + program.command() + " -- --zz-first); rm -rf ./--zz-first",
            "the delimiter is " + program.grammar().delimiter(),
            output ->
                works != (refuses(output, "zz-first") || output.matches("(?s).*[ ']--[:'].*")));
      }
    }
    probes.check(scratch, SH, 40);
  }

  @ParameterizedTest
  @EnumSource(names = {"GNU", "BUSYBOX"})
  void aLoneHyphenIsAStreamOrAFileAsTheCatalogSays(Platform platform) {
    for (Installed program : installed(platform)) {
      Dash dash = program.grammar().dash();
      if (program.startsWithFile() && (dash == Dash.STREAM || dash == Dash.FILE)) {
        probes.add(
            "("
                + program.command()
                + " -) >/dev/null; [ ! -e ./- ] || echo No such file before; rm -f ./-",
            "- is a " + dash,
            output -> output.contains("No such file") == (dash == Dash.FILE));
      }
    }
    probes.check(scratch, SH, 20);
  }

  @ParameterizedTest
  @EnumSource(names = {"GNU", "BUSYBOX"})
  void findHasItsPrimariesAndNoOthers(Platform platform) {
    Installed find =
        installed(platform).stream()
            .filter(program -> program.utility().name().equals("find"))
            .findFirst()
            .orElseThrow();
    Pattern missing =
        Pattern.compile("missing argument|requires an argument|needs an argument|invalid argument");
    for (Option option : find.grammar().options().values()) {
      String name = option.name();
      if (name.matches("-\\w[-\\w]+") && !name.matches("-(help|version)") && !find.mayLack(name)) {
        probes.add(
            find.command() + " . -print " + name + " >/dev/null",
            "its arity is " + option.arity(),
            output ->
                !REFUSAL.matcher(output).find()
                    && missing.matcher(output).find() == (option.arity() != Arity.NONE));
      }
    }
    for (String name : foreignOptions(find)) {
      if (name.matches("-\\w[-\\w]+")) {
        probes.add(
            find.command() + " . -print " + name + " 1",
            "it is refused",
            output -> REFUSAL.matcher(output).find());
      }
    }
    probes.check(scratch, SH, 60);
  }

  /** Their lists are incomplete, but a wrong arity would shift every word after the option. */
  @ParameterizedTest
  @ValueSource(strings = {"curl", "rsync", "wget", "make", "xz"})
  void installedToolsAgreeOnWhichOptionsTakeArguments(String name) {
    Programs.require(name);
    Grammar grammar = new Catalog().find(name).orElseThrow().programs().get(Platform.GNU);
    for (Option option : grammar.options().values()) {
      // Trying all the long ones would take many seconds, and a twin has the same arity.
      if (option.name().length() == 2 && option.arity() != Arity.OPTIONAL) {
        probe(name, option, false);
      }
    }
    probes.check(scratch, SH, 20);
  }

  @Test
  void gitSubcommandsAgreeOnWhichOptionsTakeArguments() {
    Programs.require("git");
    probes.add("git init -q", "git works", output -> !output.contains("fatal"));
    Set<String> common = Set.of("clone", "commit", "checkout", "fetch", "push", "tag", "merge");
    for (Utility entry : ENTRIES) {
      if (entry.name().startsWith("git ") && common.contains(entry.name().substring(4))) {
        for (Option option : entry.programs().get(Platform.GNU).options().values()) {
          probe(entry.name(), option, false);
        }
      }
    }
    probes.check(scratch, SH, 200);
  }

  private void probe(String command, Option option, boolean mustExist) {
    boolean takesNext = option.arity() == Arity.REQUIRED;
    probes.add(
        command + " " + Scratch.quote(option.name()) + BOGUS,
        "its arity is " + option.arity(),
        output -> {
          if (refusesTheOption(output)) {
            return !mustExist;
          }
          // An option such as --help ends the program before it sees the others.
          return refuses(output, "zz-first") ? !takesNext : takesNext || !output.contains("zz-");
        });
    if (option.arity() == Arity.OPTIONAL && option.name().startsWith("--")) {
      probes.add(
          command + " " + option.name() + "=1" + BOGUS,
          "it can take an argument",
          output -> !output.contains("doesn't allow an argument"));
    }
  }

  private static Optional<String> refusal(String output) {
    return output.lines().limit(3).filter(line -> REFUSAL.matcher(line).find()).findFirst();
  }

  private static boolean refuses(String output, String option) {
    return refusal(output).filter(line -> line.contains(option)).isPresent()
        || lacksLongOptions(output);
  }

  private static boolean lacksLongOptions(String output) {
    return output.contains("invalid option -- '-'");
  }

  private static boolean refusesTheOption(String output) {
    return refusal(output).isPresent() && !refuses(output, "zz-");
  }

  /** The options of the entry's other sections that this one lacks. */
  private static Set<String> foreignOptions(Installed program) {
    Set<String> foreign = new TreeSet<>();
    program
        .utility()
        .programs()
        .values()
        .forEach(other -> foreign.addAll(other.options().keySet()));
    foreign.removeAll(program.grammar().options().keySet());
    foreign.removeIf(
        name -> program.grammar().digits() != Grammar.Digits.NONE && name.matches("-\\d"));
    return foreign;
  }

  private List<Installed> withOptions(Platform platform) {
    return installed(platform).stream()
        .filter(program -> Set.of(Style.GETOPT, Style.BUNDLE).contains(program.grammar().style()))
        .filter(program -> program.grammar().delimiter() == Delimiter.ENDS_OPTIONS)
        .toList();
  }

  /** The installed programs whose lists of options claim to be complete. */
  private List<Installed> installed(Platform platform) {
    boolean busybox = platform == Platform.BUSYBOX;
    if (busybox) {
      Programs.require("busybox");
    }
    List<String> applets =
        busybox
            ? scratch.outputs(SH, List.of("busybox --list")).get(0).lines().toList()
            : List.of();
    return ENTRIES.stream()
        .filter(entry -> entry.programs().containsKey(platform))
        .filter(entry -> entry.programs().get(platform).complete())
        .filter(entry -> !UNTESTABLE.contains(entry.name()))
        .filter(
            entry ->
                busybox ? applets.contains(entry.name()) : Programs.find(entry.name()).isPresent())
        .map(
            entry ->
                new Installed(
                    entry,
                    platform,
                    entry.programs().get(platform),
                    busybox ? "busybox " + entry.name() : "exec " + entry.name()))
        .toList();
  }
}

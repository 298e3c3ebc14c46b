package dev.argwise.workspace.project;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Places;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.fallback.Commands;
import dev.argwise.host.Dockerfile;
import dev.argwise.host.FileType;
import dev.argwise.host.HostKind;
import dev.argwise.host.Piece;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.LimitExceeded;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Visitor;
import dev.argwise.syntax.Word;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file of a project that may run a script: another script, a Makefile, a workflow or the like.
 */
final class Referrer {
  private static final Set<String> LAUNCHERS =
      Set.of(
          "sh", "bash", "dash", "ksh", "sudo", "exec", "env", "time", "command", "nohup", "timeout",
          "bats");
  private static final Set<String> LOOK_UPS = Set.of("-v", "which", "type", "hash");
  private static final Set<String> ON_ANY_SYSTEM = Set.of("--", "--version", "--help");

  /**
   * A command that runs or sources a file.
   *
   * @param path what is spelled out of the file's pathname, after its last expansion
   * @param plain whether each argument starts with text, or with an absolute pathname
   * @param runsOn where the file that holds the command says that it runs
   */
  record Use(String path, boolean sources, boolean plain, Optional<RunsOn> runsOn) {}

  final String path;
  final String text;
  final Optional<HostKind> kind;

  /** Whether it is a file such as a systemd unit, which holds no shell code. */
  final boolean packaging;

  private final Catalog catalog;
  private @Nullable Set<String> words;
  private @Nullable List<Use> uses;
  private @Nullable List<Dockerfile.Stage> stages;
  private Optional<RunsOn> needs = Optional.empty();
  private boolean knowsMacs;
  private boolean usesGnu;
  private boolean usesBsd;
  private boolean needsMac;
  private boolean needsFreeBsd;
  private int searches;

  Referrer(String path, String text, boolean packaging, Catalog catalog) {
    this.path = path;
    this.text = text;
    this.kind = FileType.hostOf(path, text);
    this.packaging = packaging;
    this.catalog = catalog;
  }

  boolean is(HostKind wanted) {
    return kind.orElse(null) == wanted;
  }

  boolean isCi() {
    return is(HostKind.GITHUB_ACTIONS) || is(HostKind.GITLAB_CI);
  }

  boolean isScript() {
    return !packaging && (kind.isEmpty() || kind.get().isScript());
  }

  boolean isScriptButNoTest() {
    return isScript() && !catalog.places().is(Places.Listed.TEST, path);
  }

  String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** A few searches cost less than listing the words, and many cost more. */
  synchronized boolean mentions(String name) {
    boolean word = true;
    for (int i = 0; i < name.length(); i++) {
      word &= isInWord(name.charAt(i));
    }
    return ((words == null && ++searches < 8) || !word)
        ? text.contains(name)
        : words().contains(name);
  }

  private static boolean isInWord(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '.'
        || c == '_'
        || c == '-'
        || c == '+';
  }

  /** The system that its words show that it needs; a full analysis would cost too much here. */
  synchronized Optional<RunsOn> needs() {
    return knowsMacs() ? Optional.empty() : needs;
  }

  /** Whether a script or a Makefile has a command that a Mac lacks, and never speaks of Macs. */
  synchronized boolean assumesGnu() {
    return !knowsMacs() && usesGnu && (isScript() || is(HostKind.MAKEFILE));
  }

  /** Whether it runs a program that only Macs have, without asking which system it is on. */
  synchronized boolean needsMac() {
    words();
    return needsMac && !asksForSystem();
  }

  private boolean asksForSystem() {
    return words().contains("uname") || words().contains("OSTYPE");
  }

  /** Whether it has a command that GNU lacks, and does not ask which system it is on. */
  synchronized boolean assumesBsd() {
    words();
    return usesBsd && !usesGnu && isScript() && !asksForSystem();
  }

  /** Whether it runs a program of some distribution, and not one that the BSDs may have too. */
  boolean needsDistribution() {
    return needs().isPresent() && needs().get().doubtful().isEmpty();
  }

  synchronized boolean needsFreeBsd() {
    words();
    return needsFreeBsd;
  }

  synchronized boolean knowsMacs() {
    words();
    return knowsMacs;
  }

  private Set<String> words() {
    if (words != null) {
      return words;
    }
    Set<String> all = new HashSet<>();
    Set<String> tested = new HashSet<>();
    List<String> commands = new ArrayList<>();
    String previous = "";
    char[] chars = text.toCharArray();
    boolean comment = false;
    boolean first = true;
    for (int start = 0, at = 0; at <= chars.length; at++) {
      char c = at < chars.length ? chars[at] : '\n';
      if (isInWord(c)) {
        continue;
      }
      if (at > start && !comment) {
        String word = text.substring(start, at);
        all.add(word);
        if (LOOK_UPS.contains(previous)) {
          tested.add(word);
        } else if ((first || previous.equals("sudo")) && c == ' ') {
          commands.add(word);
        }
        usesGnu = usesGnu || isGnuOnly(previous, word, first, start, at);
        usesBsd = usesBsd || isBsdOnly(previous, word, at);
        previous = word;
        first = false;
      }
      comment = c != '\n' && (comment || (c == '#' && first));
      first |= c == '\n';
      start = at + 1;
    }
    words = all;
    judge(all, commands, tested);
    return all;
  }

  private boolean isGnuOnly(String previous, String word, boolean first, int start, int end) {
    if (word.charAt(0) == '-') {
      return catalog.places().is(Places.Listed.GNU_ONLY, previous + ":" + word)
          && !hasEmptyWord(end)
          && !ON_ANY_SYSTEM.contains(word);
    }
    boolean command = first || text.startsWith("(", start - 1) || text.startsWith("| ", start - 2);
    return command
        && text.startsWith(" ", end)
        && catalog.places().is(Places.Listed.GNU_ONLY, word);
  }

  private boolean isBsdOnly(String previous, String word, int end) {
    return word.charAt(0) == '-'
        && (word.equals("-i")
            ? previous.equals("sed") && hasEmptyWord(end)
            : catalog.places().is(Places.Listed.BSD_ONLY, previous + ":" + word));
  }

  /** The empty word after sed -i is there for a Mac. */
  private boolean hasEmptyWord(int at) {
    return text.startsWith(" ''", at) || text.startsWith(" \"\"", at);
  }

  private void judge(Set<String> all, List<String> commands, Set<String> tested) {
    // A text about MAC addresses has the word in other spellings too.
    boolean addresses = all.contains("MAC");
    for (String word : all) {
      char c = Character.toLowerCase(word.charAt(0));
      knowsMacs |=
          !(addresses && word.equalsIgnoreCase("mac"))
              && (c == 'd' || c == 'm' || c == 'o' || c == 'b' || c == 'h' || word.length() > 12)
              && catalog
                  .places()
                  .is(Places.Listed.MAC_WORD, word.toLowerCase(Locale.ROOT).replace(".", ""));
    }
    for (String command : new LinkedHashSet<>(commands)) {
      Optional<RunsOn> system =
          needs.isPresent() || tested.contains(command)
              ? Optional.empty()
              : catalog.places().of(Places.Sign.PROGRAM, command);
      needsMac |=
          system.isPresent() && system.get().isSure(Platform.MACOS) && !command.equals("brew");
      needsFreeBsd |= system.isPresent() && system.get().isSure(Platform.FREEBSD);
      boolean linux =
          system.isPresent() && (Systems.of(system.get().targets()) & Systems.LINUX) != 0;
      needs = linux ? system : needs;
    }
  }

  synchronized List<Dockerfile.Stage> stages() {
    if (stages == null) {
      try {
        stages =
            is(HostKind.DOCKERFILE)
                ? Dockerfile.stagesOf(Source.of(path, text), catalog)
                : List.of();
      } catch (LimitExceeded tooLarge) {
        stages = List.of();
      }
    }
    return stages;
  }

  synchronized List<Use> uses() {
    if (uses == null) {
      List<Use> found = new ArrayList<>();
      try {
        if (kind.isPresent()) {
          for (Piece piece : kind.get().pieces(Source.of(path, text), catalog)) {
            collect(piece.code().text(), piece.runsOn(), found);
          }
        } else if (!packaging) {
          collect(text, Optional.empty(), found);
        }
      } catch (LimitExceeded tooLarge) {
        found.clear();
      }
      uses = found;
    }
    return uses;
  }

  private static void collect(String code, Optional<RunsOn> runsOn, List<Use> found) {
    new Visitor() {
      @Override
      public void command(Command command) {
        if (command instanceof Command.Simple simple) {
          add(simple.words(), code, runsOn, found);
        }
        super.command(command);
      }
    }.command(Parser.parse(code, Dialect.BASH).body());
  }

  private static void add(List<Word> words, String code, Optional<RunsOn> runsOn, List<Use> found) {
    boolean sources =
        words.size() > 1
            && (words.get(0).prefix().equals(".") || words.get(0).prefix().equals("source"));
    int index = sources ? 1 : 0;
    while (!sources && index + 1 < words.size() && leadsToCommand(words.get(index), index)) {
      index++;
    }
    if (index < words.size()) {
      boolean plain = true;
      for (Word argument : words.subList(index + 1, words.size())) {
        plain &= isPlain(argument, code);
      }
      String written =
          code.substring(words.get(index).start(), words.get(index).end())
              .replace("\"", "")
              .replace("'", "");
      int expansion =
          Math.max(
              written.lastIndexOf('$'),
              Math.max(written.lastIndexOf(')'), written.lastIndexOf('}')));
      int slash = written.indexOf('/', Math.max(expansion, 0));
      if (expansion < 0 || slash >= 0) {
        found.add(
            new Use(expansion < 0 ? written : written.substring(slash), sources, plain, runsOn));
      }
    }
  }

  private static boolean leadsToCommand(Word word, int index) {
    String text = word.prefix();
    return LAUNCHERS.contains(Commands.baseName(text))
        || (index > 0
            && !text.isEmpty()
            && (text.startsWith("-") || text.contains("=") || Character.isDigit(text.charAt(0))));
  }

  private static boolean isPlain(Word argument, String code) {
    String written = code.substring(argument.start(), argument.end()).replace("\"", "");
    // A variable that a pathname is built on is taken for a folder of the caller's.
    return argument.prefix().isEmpty()
        ? argument.isLiteral()
            || written.indexOf('/') > 0
            || written.contains("PWD")
            || written.contains("pwd")
            || written.contains("mktemp")
        : "*?[".indexOf(written.charAt(0)) < 0;
  }

  /** Whether a workflow has a job on a Mac. Naming Darwin may only be cross-compiling. */
  boolean testsMacs() {
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.contains("macos") || lower.contains("osx");
  }

  boolean testsAlpine() {
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.contains("alpine") || lower.contains("busybox");
  }

  boolean readsKernelFiles() {
    return !knowsMacs() && (text.contains(" /proc/") || text.contains(" /sys/"));
  }
}

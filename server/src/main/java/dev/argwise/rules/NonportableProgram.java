package dev.argwise.rules;

import dev.argwise.catalog.Platform;
import dev.argwise.catalog.ProgramFacts.Fact;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.program.Construct;
import dev.argwise.rules.portability.Counterparts;
import dev.argwise.rules.portability.Portability;
import dev.argwise.rules.programs.Programs;
import dev.argwise.rules.programs.Programs.Found;
import dev.argwise.rules.programs.Trials;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.rules.safety.Safety;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Items;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import dev.argwise.text.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A construct in a pattern, a script, a set or a format that a target reads differently. */
final class NonportableProgram implements Rule {
  private final Portability portability;

  /** A construct, with the targets that misread it. */
  private record Fault(Found found, Fact fact, Set<Platform> platforms, Set<String> variants) {}

  NonportableProgram(Portability portability) {
    this.portability = portability;
  }

  @Override
  public RuleId id() {
    return RuleId.NONPORTABLE_PROGRAM;
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    Set<Integer> reported = new HashSet<>();
    Counterparts counterparts = new Counterparts(facts, portability);
    Trials trials = new Trials();
    for (Call call : facts.calls()) {
      List<Found> constructs =
          call.isPlain() && call.dialect().compareTo(Dialect.DASH) > 0
              ? Items.none()
              : Programs.in(call);
      if (constructs.isEmpty()) {
        continue;
      }
      List<Fault> faults = faults(call, constructs, settings.targets());
      if (trials.note(call, constructs)
          || faults.isEmpty()
          || call.copes()
          || call.runsElsewhere()
          || Guards.isForAnotherShell(call)
          || counterparts.existFor(call)) {
        continue;
      }
      Set<Construct> seen = new HashSet<>();
      for (Fault fault : faults) {
        if (!trials.cover(call, fault.found.construct())
            && seen.add(fault.found.construct())
            && reported.add(fault.found.span().start())) {
          Finding finding = finding(call, fault, faults, settings.targets());
          findings.add(
              trials.coverEcho(call)
                  ? finding.on(finding.grounds().with(Grounds.Chance.REMOTE))
                  : finding);
        }
      }
    }
  }

  private static List<Fault> faults(Call call, List<Found> constructs, Set<Platform> targets) {
    List<Fault> faults = new ArrayList<>(0);
    for (Found found : constructs) {
      Fact fact = call.catalog().programs().of(found.language(), found.construct()).orElse(null);
      Set<Platform> judged = call.platforms(targets, found.systems());
      Set<Platform> platforms = EnumSet.noneOf(Platform.class);
      for (Platform platform : fact == null ? Set.<Platform>of() : judged) {
        // A script that names dash gets it on every platform.
        boolean inDash = call.dialect() == Dialect.DASH && found.language().startsWith("sh-");
        if (inDash
            ? Objects.requireNonNull(fact).variants().contains("dash")
            : Objects.requireNonNull(fact).platforms().contains(platform.system())) {
          platforms.add(platform);
        }
      }
      Set<String> variants =
          fact != null
                  && judged.contains(Platform.GNU)
                  && call.dialect() != Dialect.DASH
                  && !platforms.contains(Platform.GNU)
              ? Guards.reaching(call, fact.variants())
              : Set.of();
      if (fact != null && !(platforms.isEmpty() && variants.isEmpty())) {
        faults.add(new Fault(found, fact, platforms, variants));
      }
    }
    return faults;
  }

  private Finding finding(Call call, Fault fault, List<Fault> all, Set<Platform> targets) {
    Found found = fault.found;
    String utility = call.utility().orElseThrow().name();
    boolean echo = found.language().endsWith("echo");
    Grounds grounds =
        new Grounds(
            fault.platforms,
            fault.variants,
            found.language().startsWith("sh-") ? "" : utility,
            chanceOf(call, fault, all, targets),
            // A script that does this once does it throughout, and is mended in one go.
            echo ? found.construct().name() : "");
    boolean elsewhere = !call.command().span().touches(found.span().start());
    List<Finding.Related> related =
        elsewhere
            ? List.of(
                new Finding.Related(call.source(), call.name().span(), utility + " gets it", true))
            : List.of();
    List<Fix> fixes = echo ? EchoFix.of(call) : fixes(call, fault, all, targets);
    return new Finding(
        id(),
        Severity.WARNING,
        found.span(),
        message(utility, fault, call.platforms(targets)),
        related,
        Safety.judge(call, targets, CommandRule.permitted(call, fixes)),
        grounds);
  }

  private static Grounds.Chance chanceOf(
      Call call, Fault fault, List<Fault> all, Set<Platform> targets) {
    Construct construct = fault.found.construct();
    if ((construct == Construct.ECHO_OPTION_N && !call.isCaptured() && isPrompt(call))
        || construct == Construct.LAZY_REPEAT
        || (construct == Construct.ECHO_BACKSLASH && writesCode(call))) {
      return Grounds.Chance.REMOTE;
    }
    // On a Mac alone, \< has only ever been a sign.
    if ((construct == Construct.WORD_EDGE && Systems.of(targets) == Systems.MACOS)
        || Guards.tried(call, fault.found.text())) {
      return Grounds.Chance.UNREACHED;
    }
    Grounds.Chance chance =
        Allowances.chanceOf(
            call, fault.platforms.isEmpty() ? Set.of(Platform.GNU) : fault.platforms);
    boolean slight =
        (fault.found.language().endsWith("echo") && isMessage(call)) || isSlight(construct, all);
    // What sed misses stays in its output.
    Grounds.Chance less =
        fault.found.language().equals("sed")
            ? Grounds.Chance.IN_SMALL_PROJECT
            : Grounds.Chance.IN_SCRATCH_FOLDER;
    return slight && chance.compareTo(less) < 0 ? less : chance;
  }

  private static boolean isSlight(Construct construct, List<Fault> all) {
    for (Fault fault : all) {
      if (fault.found.construct() == construct && !fault.found.slight()) {
        return false;
      }
    }
    return true;
  }

  /** A prompt or a note of progress is still read with -n before it. */
  private static boolean isPrompt(Call call) {
    String text = call.source().text(call.arguments().get(call.arguments().size() - 1).span());
    return text.length() < 2
        || " .:?".indexOf(text.charAt(text.length() - 2)) >= 0
        || text.endsWith(".");
  }

  private static String message(String utility, Fault fault, Set<Platform> judged) {
    List<String> names = new ArrayList<>();
    for (Platform platform : fault.platforms) {
      if (platform == platform.system() || !fault.platforms.contains(platform.system())) {
        names.add(platform.title());
      }
    }
    for (String variant : fault.variants) {
      names.add(
          switch (variant) {
            case "bash" -> "Fedora (bash as sh)";
            case "old-mawk" -> "Debian 12 (mawk)";
            default -> "Debian (" + variant + ")";
          });
    }
    Set<Platform> others = new TreeSet<>(judged);
    others.removeAll(fault.platforms);
    String subject =
        names.size() == 1 && fault.variants.isEmpty()
            ? names.get(0) + " " + utility
            : utility + " on " + Spelling.list(names);
    String unlike =
        fault.platforms.contains(Platform.GNU) && !others.isEmpty()
            ? ", unlike " + Platform.titles(others)
            : "";
    String advice =
        fault.found.portable().isEmpty() ? fault.fact.advice() : "write " + fault.found.portable();
    return subject
        + " "
        + fault.fact.phrase().replace("%", fault.found.text())
        + unlike
        + "; "
        + advice;
  }

  /** One fix for every use of the construct in the command. */
  private List<Fix> fixes(Call call, Fault fault, List<Fault> all, Set<Platform> targets) {
    TreeMap<Integer, Edit> edits = new TreeMap<>();
    Set<Platform> cured =
        new HashSet<>(fault.platforms.isEmpty() ? Set.of(Platform.GNU) : fault.platforms);
    // Where GNU is no target, the author may mean what the platform reads.
    // Where GNU systems differ among themselves, the output of some would change.
    boolean same =
        fault.fact.same()
            && fault.fact.variants().isEmpty()
            && call.platforms(targets).contains(Platform.GNU);
    for (Fault other : all) {
      Optional<Edit> edit = other.found.edit();
      if (edit.isEmpty() || !other.fact.same()) {
        cured.removeAll(other.platforms);
      }
      if (other.found.construct() == fault.found.construct() && edit.isPresent()) {
        edits.put(edit.get().span().start(), edit.get());
        same &=
            !other.found.followsExpansion()
                && call.command().span().touches(edit.get().span().start());
      }
    }
    boolean works = false;
    for (Platform platform : cured) {
      works |= portability.worksOn(call.line().orElseThrow(), platform);
    }
    return fault.found.edit().isEmpty()
        ? List.of()
        : List.of(
            new Fix(
                "Write " + fault.found.portable() + (edits.size() > 1 ? ", and the like" : ""),
                same && works ? FixKind.RESPELL_PROGRAM : FixKind.GUESS,
                new ArrayList<>(edits.values())));
  }

  /** The escape may be for the command that is being written. */
  private static boolean writesCode(Call call) {
    String text = call.source().text(new Span(call.name().end(), call.command().end()));
    return text.contains("echo ") || text.contains("printf ") || text.contains("PS1=");
  }

  /** Whether people read what echo prints, to whom a stray -e is only a blemish. */
  private static boolean isMessage(Call call) {
    String text = call.words().get(call.words().size() - 1).text();
    return !call.isCaptured() && text.strip().indexOf(' ') > 0;
  }
}

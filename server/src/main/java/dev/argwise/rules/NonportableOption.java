package dev.argwise.rules;

import dev.argwise.catalog.Habit;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.RunsOn;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.invocation.CommandLine;
import dev.argwise.rules.portability.Counterparts;
import dev.argwise.rules.portability.Portability;
import dev.argwise.rules.portability.Portability.Problem;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.rules.safety.Safety;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An option, value, form or utility that a platform which reaches the command does not have. */
final class NonportableOption implements Rule {
  private final Portability portability;

  NonportableOption(Portability portability) {
    this.portability = portability;
  }

  @Override
  public RuleId id() {
    return RuleId.NONPORTABLE_OPTION;
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    Counterparts counterparts = new Counterparts(facts, portability);
    Set<String> reported = new HashSet<>();
    Set<String> tried = new HashSet<>();
    for (Call call : facts.utilityCalls()) {
      if (!call.isBuiltin() && call.utility().isPresent()) {
        List<Problem> problems = problems(call, settings.targets(), counterparts);
        for (Problem problem : problems) {
          // Each text of a variable is a call of its own, with the same words after it.
          if (call.expectsFailure()) {
            tried.add(problem.message());
          }
          boolean fresh =
              !call.isIndirect() || reported.add(problem.span().start() + problem.message());
          if (fresh
              && call.owns(problem.span())
              && !Allowances.removesBackup(call, problem.platforms())) {
            findings.add(
                finding(
                    call,
                    problem,
                    call.isConditional() && tried.contains(problem.message()),
                    isCurable(problem, problems) ? settings.targets() : Set.of()));
          }
        }
      }
    }
  }

  private List<Problem> problems(Call call, Set<Platform> targets, Counterparts counterparts) {
    CommandLine line = call.line().orElse(null);
    if (line == null || call.invocation().isEmpty() || call.runsElsewhere()) {
      return List.of();
    }
    List<Problem> problems = new ArrayList<>(0);
    if (portability.mayDiffer(line, call.invocation().orElseThrow())) {
      Set<Platform> platforms = call.platforms(targets);
      problems.addAll(portability.absence(line, platforms));
      if (!problems.isEmpty()
          && (call.lookedUp(line.utility().name()) || Guards.isAskedFor(call))) {
        problems.clear();
      }
      problems.addAll(portability.differences(call.source(), line, platforms));
    }
    List<Call.Spelled> spellings = call.spellings(targets);
    for (Call.Spelled spelled :
        counterparts.existAmong(spellings) ? List.<Call.Spelled>of() : spellings) {
      List<Problem> earlier = List.copyOf(problems);
      for (Problem problem :
          portability.differences(call.source(), spelled.line(), spelled.platforms())) {
        if (!hasPlaceOf(earlier, problem)) {
          problems.add(problem);
        }
      }
    }
    return problems.isEmpty() || call.copes() || counterparts.existFor(call) ? List.of() : problems;
  }

  private static boolean hasPlaceOf(List<Problem> problems, Problem problem) {
    for (Problem other : problems) {
      if (other.span().start() == problem.span().start()) {
        return true;
      }
    }
    return false;
  }

  /** Whether the fixes of a command would leave it working on some platform that has a problem. */
  private static boolean isCurable(Problem problem, List<Problem> all) {
    Set<Platform> cured = new HashSet<>(problem.platforms());
    for (Problem other : all) {
      if (other.fix().isEmpty() || other.fix().get().kind() == FixKind.GUESS) {
        cured.removeAll(other.platforms());
      }
    }
    return !cured.isEmpty();
  }

  /**
   * @param tried whether the script has tried the same in silence before
   * @param targets those to judge its fix for; none if that is only half a cure
   */
  private Finding finding(Call call, Problem problem, boolean tried, Set<Platform> targets) {
    Fix fix = problem.fix().orElse(null);
    List<Fix> fixes = fix != null && call.permits(fix.edits()) ? List.of(fix) : List.of();
    List<Finding.Related> related =
        problem.written().isEmpty()
            ? List.of()
            : List.of(
                new Finding.Related(call.source(), problem.written().get(), "it is written here"));
    return new Finding(
        id(),
        Severity.WARNING,
        problem.span(),
        problem.message(),
        related,
        targets.isEmpty() ? Fix.unsafe(fixes) : Safety.judge(call, targets, fixes),
        Grounds.failingOn(
                problem.platforms(),
                Set.of(),
                problem.absent() && problem.platforms().contains(Platform.BUSYBOX)
                    ? RunsOn.ANY_PACKAGE
                    : call.utility().orElseThrow().name())
            .with(chanceOf(call, problem, tried)));
  }

  private static Grounds.Chance chanceOf(Call call, Problem problem, boolean tried) {
    Grounds.Chance chance = Allowances.chanceOf(call, problem.platforms());
    if (chance == Grounds.Chance.UNREACHED) {
      return chance;
    } else if (tried || call.invocation().orElseThrow().has("--version")) {
      return Grounds.Chance.REMOTE;
    } else if (chance != Grounds.Chance.LIKELY) {
      return chance;
    } else if (Allowances.stillWorks(call, problem.platforms())) {
      return Grounds.Chance.IN_SCRATCH_FOLDER;
    }
    return call.isInBranch() && call.runsOnAnySystem() ? Grounds.Chance.BEHIND_CONDITION : chance;
  }

  @Override
  public boolean onceReported(Call call) {
    return call.line().isPresent()
        && !(portability.worksOn(call.line().get(), Platform.GNU)
            && portability.worksOn(call.line().get(), Platform.MACOS)
            && portability.worksOn(call.line().get(), Platform.BUSYBOX)
            && !call.catalog().describe(call.name().text()).is(Habit.ONCE_MISJUDGED));
  }
}

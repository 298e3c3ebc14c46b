package dev.argwise.rules;

import dev.argwise.catalog.Platform;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.reach.Reach;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.rules.portability.Counterparts;
import dev.argwise.rules.portability.Portability;
import dev.argwise.rules.portability.Portability.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** An option, value, form or utility that a platform which reaches the command does not have. */
final class NonportableOption implements Rule {
  /** A command that a wrapper runs with other utilities than the system's, up to an offset. */
  private record Wrapped(int end, Set<Platform> platforms) {}

  private final Portability portability = new Portability();

  @Override
  public RuleId id() {
    return RuleId.NONPORTABLE_OPTION;
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    TreeMap<Integer, Wrapped> wrapped = new TreeMap<>();
    Counterparts counterparts = new Counterparts(facts, portability);
    Set<Platform> possible = possiblePlatforms(facts.source().text(), settings.targets());
    for (Call call : facts.calls()) {
      CommandLine line = call.line().orElse(null);
      if (line == null || isBuiltin(line)) {
        continue;
      }
      Map.Entry<Integer, Wrapped> outer = wrapped.floorEntry(line.name().start());
      noteWrapped(call, line, wrapped);
      // Most commands work everywhere, and then where they run need not be worked out.
      if (Collections.disjoint(line.utility().absent(), possible)
          && portability.differences(facts.source(), line, possible).isEmpty()) {
        continue;
      }
      Reach reach = call.reach();
      Set<Platform> platforms = reach.platforms(settings.targets());
      if (outer != null && line.name().start() < outer.getValue().end()) {
        platforms = outer.getValue().platforms();
      }
      if (reach.coped() || platforms.isEmpty()) {
        continue;
      }
      List<Problem> problems = new ArrayList<>(0);
      if (!reach.lookedUp(line.utility().name())) {
        problems.addAll(portability.absence(line, platforms));
      }
      problems.addAll(portability.differences(facts.source(), line, platforms));
      if (problems.isEmpty() || counterparts.existFor(call)) {
        continue;
      }
      for (Problem problem : problems) {
        Fix fix = problem.fix().orElse(null);
        List<Fix> fixes = fix != null && call.permits(fix.edits()) ? List.of(fix) : List.of();
        findings.add(new Finding(id(), Severity.WARNING, problem.span(), problem.message(), fixes));
      }
    }
  }

  /** The targets, and the platforms that a branch of the script can be for. */
  private static Set<Platform> possiblePlatforms(String script, Set<Platform> targets) {
    Set<Platform> possible = Platform.defaults();
    possible.addAll(targets);
    if (script.contains("BSD") || script.contains("bsd")) {
      possible.addAll(List.of(Platform.FREEBSD, Platform.OPENBSD, Platform.NETBSD));
    }
    return possible;
  }

  /** What differs between shells is ShellCheck's to report. */
  private static boolean isBuiltin(CommandLine line) {
    return line.shell().isPresent() && !line.utility().builtins().isEmpty();
  }

  /** BusyBox runs its own applets on any platform; what another root holds is not known. */
  private static void noteWrapped(Call call, CommandLine line, Map<Integer, Wrapped> wrapped) {
    boolean busybox = line.utility().name().equals("busybox");
    if (busybox || line.utility().name().equals("chroot")) {
      for (List<Argument> words : call.invocation().orElseThrow().commands()) {
        Set<Platform> platforms = busybox ? EnumSet.of(Platform.BUSYBOX) : Set.of();
        wrapped.put(
            words.get(0).start(), new Wrapped(words.get(words.size() - 1).end(), platforms));
      }
    }
  }
}

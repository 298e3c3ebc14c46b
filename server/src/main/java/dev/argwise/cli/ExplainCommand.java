package dev.argwise.cli;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Utility;
import dev.argwise.flow.Call;
import dev.argwise.lint.Linter;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Settings;
import dev.argwise.report.OptionTable;
import dev.argwise.report.Readings;
import dev.argwise.report.Style;
import dev.argwise.report.TerminalPage;
import dev.argwise.report.Visible;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.RulePage;
import dev.argwise.syntax.Shebang;
import dev.argwise.text.Source;
import dev.argwise.text.Spelling;
import dev.argwise.workspace.InvalidSettings;
import dev.argwise.workspace.SettingsFiles;
import dev.argwise.workspace.SettingsLayer;
import dev.argwise.workspace.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * {@code argwise explain}: the rules, a rule's page, a utility's options, or how each target reads
 * a command.
 */
final class ExplainCommand implements Subcommand {
  private static final Flag TARGET =
      Flag.list(
          "--target",
          "TARGET,...",
          Vocabulary.targets(),
          "Systems to compare; by default those of argwise.toml, or gnu, macos and busybox");
  private static final Flag SHELL =
      Flag.choice(
          "--shell",
          "SHELL",
          List.of("sh", "dash", "ash", "bash", "ksh"),
          "The shell that reads the command; sh by default");

  @Override
  public Usage usage() {
    return new Usage(
        "[RULE | UTILITY | COMMAND]",
        """
        Prints a rule's page, a utility's options on each target, or how each target
        reads each word of a command. Without an operand, lists the rules. The command
        is parsed, never run.

          argwise explain dash-operand
          argwise explain rm
          argwise explain 'sed -i s/a/b/ f'
          argwise explain --target gnu,openbsd 'find . -print0 | xargs -0 rm -v'
        """,
        List.of(TARGET, SHELL),
        Vocabulary.rules(),
        true);
  }

  @Override
  public int run(Arguments given, Context context) throws UsageError {
    List<String> words = given.operands();
    if (words.isEmpty()) {
      listRules(context.out());
      return 0;
    }
    String first = words.get(0);
    Optional<RuleId> rule = RuleId.byId(first);
    // After a rule or a quoted command come our own flags; after a bare name, the command's words.
    boolean whole = rule.isPresent() || first.chars().anyMatch(Character::isWhitespace);
    Arguments later = new Arguments(usage(), whole ? words.subList(1, words.size()) : List.of());
    if (!later.operands().isEmpty()) {
      throw new UsageError(
          "unexpected operand '" + later.operands().get(0) + "'; give one rule or one command");
    } else if (later.has(Arguments.HELP)) {
      context.out().print(Help.of("explain", usage()));
      return 0;
    } else if (rule.isPresent()) {
      RulePage page = RulePage.of(rule.get());
      boolean color = context.wantsColor(context.out());
      context
          .out()
          .print(
              color || context.out().isTerminal()
                  ? TerminalPage.render(page.withoutLinks(), new Style(color))
                  : page.markdown());
      return 0;
    }
    String command = whole || words.size() == 1 ? first : joined(words);
    String shell = later.value(SHELL).or(() -> given.value(SHELL)).orElse("sh");
    Settings settings = settings(later.has(TARGET) ? later : given, context);
    Optional<Utility> utility = named(command);
    if (utility.isPresent()) {
      OptionTable.of(
              utility.get(),
              Shebang.of("#!/bin/" + shell).orElseThrow().dialect().orElseThrow(),
              settings.rules().targets())
          .forEach(context.out()::println);
    } else {
      explain(command, shell, settings, context.out());
    }
    return 0;
  }

  private static void listRules(Output out) {
    for (RuleId rule : RuleId.values()) {
      out.println(rule.id());
      StringBuilder line = new StringBuilder("   ");
      for (String word : RulePage.of(rule).summary().replace("`", "").split(" ", -1)) {
        if (line.length() + word.length() >= 80) {
          out.println(line.toString());
          line.setLength(3);
        }
        line.append(' ').append(word);
      }
      out.println(line.toString());
    }
    out.println("\nargwise explain RULE prints a rule's page.");
  }

  /** The command whose words these are, now that a shell has taken their quotes away. */
  private static String joined(List<String> words) {
    List<String> quoted = new ArrayList<>();
    for (String word : words) {
      boolean plain = word.matches("[\\w./,:=+%@{}-]+");
      quoted.add(plain ? word : "'" + word.replace("'", "'\\''") + "'");
    }
    return String.join(" ", quoted);
  }

  private static Settings settings(Arguments arguments, Context context) throws UsageError {
    try {
      Optional<Set<Platform>> targets =
          arguments.has(TARGET)
              ? Optional.of(Vocabulary.targets(arguments.values(TARGET)))
              : Optional.empty();
      SettingsLayer flags =
          new SettingsLayer(
              targets,
              Optional.empty(),
              Optional.empty(),
              Optional.empty(),
              Map.of(),
              Optional.of(EnumSet.allOf(RuleId.class)),
              Optional.empty());
      return new SettingsFiles().settingsFor(context.directory().resolve("-"), flags);
    } catch (InvalidSettings invalid) {
      throw new UsageError(invalid.messageFrom(context.directory()));
    }
  }

  private static void explain(String command, String shell, Settings settings, Output out)
      throws UsageError {
    Source source = Source.of("command", "#!/usr/bin/env " + shell + "\n" + command + "\n");
    Outcome outcome = new Linter(new Catalog(), file -> Optional.empty()).lint(source, settings);
    if (!(outcome instanceof Outcome.Checked checked)) {
      throw new UsageError(
          outcome instanceof Outcome.Refused refused
              ? refused.reason()
              : ((Outcome.Skipped) outcome).reason());
    }
    if (!checked.facts().script().problems().isEmpty()) {
      throw new UsageError(
          "cannot parse the command: " + checked.facts().script().problems().get(0).message());
    }
    List<Call> calls = new ArrayList<>(checked.facts().calls());
    calls.sort(Comparator.comparingInt(call -> call.name().start()));
    if (calls.stream().noneMatch(call -> call.line().isPresent())) {
      throw new UsageError(nothingToExplain(command, calls));
    }
    String gap = "";
    for (Call call : calls) {
      out.print(gap);
      gap = "\n";
      if (call.line().isPresent()) {
        Readings.table(call, settings.rules().targets()).forEach(out::println);
      } else {
        out.println(Visible.text(source.text(call.name().span())) + " is not in the catalog.");
      }
    }
    for (Finding finding : checked.findings()) {
      out.println(gap + finding.rule().id() + ": " + Visible.text(finding.message()));
      gap = "";
    }
  }

  private static String nothingToExplain(String command, List<Call> calls) {
    if (calls.isEmpty()) {
      return "there is no command to explain";
    }
    Call call = calls.get(0);
    String name = call.source().text(call.name().span());
    if (!name.equals(command)) {
      return "the catalog has no facts about '" + name + "'";
    }
    Optional<String> nearest = Spelling.nearest(name, Vocabulary.rules());
    return "'"
        + name
        + "' is neither a rule nor a utility in the catalog; "
        + (nearest.isPresent()
            ? "did you mean '" + nearest.get() + "'?"
            : "argwise explain lists the rules");
  }

  /** The utility or subcommand whose name is all of the command. */
  private static Optional<Utility> named(String command) {
    Catalog catalog = new Catalog();
    List<String> words = List.of(command.split(" ", -1));
    Optional<Utility> utility =
        words.get(0).matches("[\\w.+-]+") ? catalog.find(words.get(0)) : Optional.empty();
    for (String word : words.subList(1, words.size())) {
      utility =
          utility
              .filter(parent -> parent.subcommands() && word.matches("[a-z][a-z-]*"))
              .flatMap(parent -> catalog.subcommand(parent, word));
    }
    return utility;
  }
}

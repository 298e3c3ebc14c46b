package dev.argwise.lint;

import dev.argwise.catalog.Platform;
import dev.argwise.lint.DirectiveComment.Entry;
import dev.argwise.lint.DirectiveComment.Name;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.syntax.Script;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a script's {@code # argwise} and {@code # shellcheck} comments ask for. */
public final class Directives {
  /**
   * A rule that is switched off for the findings that start in a range, or at its end.
   *
   * @param index the place of the rule's name among the entry's values
   */
  private record Suppression(
      RuleId rule, Span covered, DirectiveComment comment, Entry entry, int index) {}

  /** The name of a rule in a suppression comment. */
  public record Mention(RuleId rule, Span span) {}

  private final Source source;
  private final Coverage coverage;
  private final List<Suppression> suppressions = new ArrayList<>();
  private final List<Finding> mistakes = new ArrayList<>();
  private final Set<Platform> targets = EnumSet.noneOf(Platform.class);
  private Optional<String> shell = Optional.empty();

  private Directives(Source source, Coverage coverage) {
    this.source = source;
    this.coverage = coverage;
  }

  public static Directives of(Source source, Script script) {
    return of(source, script.comments(), new CommandLines(source, script));
  }

  static Directives of(Source source, List<Script.Comment> comments, Coverage coverage) {
    Directives directives = new Directives(source, coverage);
    for (Script.Comment comment : comments) {
      if (DirectiveComment.mayBe(comment.text())) {
        Optional<DirectiveComment> directive = DirectiveComment.of(source.text(), comment);
        if (directive.isPresent()) {
          directives.read(directive.get());
        }
      }
    }
    return directives;
  }

  /** The targets that the file names, which replace those of the settings. */
  public Optional<Set<Platform>> targets() {
    return targets.isEmpty() ? Optional.empty() : Optional.of(EnumSet.copyOf(targets));
  }

  /** The shell that a ShellCheck directive before the first command names, such as "bash". */
  public Optional<String> shell() {
    return shell;
  }

  boolean suppressesAny() {
    return !suppressions.isEmpty();
  }

  /** The rule whose name a suppression comment has at an offset. */
  public Optional<Mention> mentionAt(int offset) {
    for (Suppression suppression : suppressions) {
      Span span = suppression.entry().values().get(suppression.index()).span();
      if (span.touches(offset)) {
        return Optional.of(new Mention(suppression.rule(), span));
      }
    }
    return Optional.empty();
  }

  /**
   * The findings that no comment suppresses, in their order, followed by those of
   * unused-suppression at its default level, if it is enabled.
   *
   * @param excused the findings that are not reported, but that a suppression may be there for
   */
  List<Finding> filter(List<Finding> findings, List<Finding> excused, Settings settings) {
    if (suppressions.isEmpty() && mistakes.isEmpty()) {
      return findings;
    }
    BitSet used = new BitSet();
    List<Finding> kept = unsuppressed(findings, used);
    unsuppressed(excused, used);
    if (settings.enabled().contains(RuleId.UNUSED_SUPPRESSION)) {
      List<Finding> idle = new ArrayList<>(mistakes);
      // A syntax error can hide the very command that a comment is about.
      if (coverage.isSound()) {
        for (int i = used.nextClearBit(0); i < suppressions.size(); i = used.nextClearBit(i + 1)) {
          reportUnused(suppressions.get(i), settings, idle);
        }
      }
      kept.addAll(unsuppressed(idle, used));
    }
    return kept;
  }

  private void read(DirectiveComment comment) {
    for (Entry entry : comment.entries()) {
      if (comment.shellCheck()) {
        readShellCheck(comment, entry);
      } else if (!DirectiveComment.KEYS.contains(entry.key().text())) {
        mistakes.add(DirectiveFindings.unknownKey(entry.key()));
      } else if (entry.values().isEmpty()) {
        mistakes.add(DirectiveFindings.withoutValue(entry));
      } else if (entry.key().text().equals(DirectiveComment.TARGET)) {
        readTargets(comment, entry);
      } else {
        readRules(comment, entry);
      }
    }
  }

  private void readShellCheck(DirectiveComment comment, Entry entry) {
    boolean atTop = coverage.isAtTop(comment.span().start());
    String key = entry.key().text();
    for (int i = 0; i < entry.values().size(); i++) {
      String value = entry.values().get(i).text();
      if (key.equals("shell") && atTop && shell.isEmpty()) {
        shell = Optional.of(value);
      } else if (key.equals(DirectiveComment.DISABLE)
          && ShellCheckCodes.includes(value, ShellCheckCodes.BARE_GLOB)) {
        suppressions.add(
            new Suppression(RuleId.UNGUARDED_GLOB, covered(comment, atTop), comment, entry, i));
      }
    }
  }

  private void readTargets(DirectiveComment comment, Entry entry) {
    for (int i = 0; i < entry.values().size(); i++) {
      Name name = entry.values().get(i);
      Optional<Platform> platform = Platform.byId(name.text());
      if (platform.isPresent()) {
        targets.add(platform.get());
      } else {
        mistakes.add(DirectiveFindings.unknownTarget(name, comment.removal(source, entry, i)));
      }
    }
  }

  private void readRules(DirectiveComment comment, Entry entry) {
    Span covered = covered(comment, isForWholeFile(entry));
    for (int i = 0; i < entry.values().size(); i++) {
      Name name = entry.values().get(i);
      Optional<RuleId> rule = RuleId.byId(name.text());
      if (rule.isPresent()) {
        suppressions.add(new Suppression(rule.get(), covered, comment, entry, i));
      } else {
        mistakes.add(DirectiveFindings.unknownRule(name, comment.removal(source, entry, i)));
      }
    }
  }

  private static boolean isForWholeFile(Entry entry) {
    return entry.key().text().equals(DirectiveComment.DISABLE_FILE);
  }

  private Span covered(DirectiveComment comment, boolean wholeFile) {
    if (wholeFile) {
      return new Span(0, source.text().length());
    }
    return coverage.of(comment.span().start(), comment.endsCode(source));
  }

  /** Sorts the findings by rule and place, so that each suppression hides one run of them. */
  private List<Finding> unsuppressed(List<Finding> findings, BitSet used) {
    long[] keys = new long[findings.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(findings.get(i).rule(), findings.get(i).span().start());
    }
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    BitSet hidden = new BitSet();
    for (int i = 0; i < suppressions.size(); i++) {
      Suppression suppression = suppressions.get(i);
      int from = countBelow(sorted, key(suppression.rule(), suppression.covered().start()));
      int to = countBelow(sorted, key(suppression.rule(), suppression.covered().end()) + 1);
      if (from < to) {
        hidden.set(from, to);
        used.set(i);
      }
    }
    List<Finding> kept = new ArrayList<>();
    for (int i = 0; i < keys.length; i++) {
      if (!hidden.get(countBelow(sorted, keys[i]))) {
        kept.add(findings.get(i));
      }
    }
    return kept;
  }

  @SuppressWarnings("EnumOrdinal") // Any number that tells the rules apart will do.
  private static long key(RuleId rule, int offset) {
    return (long) rule.ordinal() << Integer.SIZE | offset;
  }

  private static int countBelow(long[] sorted, long limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void reportUnused(Suppression suppression, Settings settings, List<Finding> findings) {
    RuleId rule = suppression.rule();
    if (suppression.comment().shellCheck()
        || rule == RuleId.UNUSED_SUPPRESSION
        || !settings.enabled().contains(rule)) {
      return;
    }
    Entry entry = suppression.entry();
    Name name = entry.values().get(suppression.index());
    Edit removal = suppression.comment().removal(source, entry, suppression.index());
    findings.add(
        DirectiveFindings.unused(rule, name, isForWholeFile(entry), removal, settings.rules()));
  }
}

package dev.argwise.report;

import dev.argwise.catalog.Platform;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.text.Source;
import dev.argwise.workspace.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The totals of a run, or of one script's part in it. */
public final class Summary {
  private static final int MIN_FINDINGS_FOR_HINT = 2;

  private final Map<RuleId, Integer> byRule = new EnumMap<>(RuleId.class);
  private final Map<Severity, Integer> bySeverity = new EnumMap<>(Severity.class);
  private final Set<String> errors = new LinkedHashSet<>();
  private final Map<RuleId, Integer> folded = new EnumMap<>(RuleId.class);
  private final Map<RuleId, String> firstFolded = new EnumMap<>(RuleId.class);
  private boolean fixesHidden;
  private boolean names;
  private int files;
  private int findings;
  private int filesWithFindings;
  private int safeFixes;
  private int unsafeFixes;
  private int fixed;
  private int fixedFiles;
  private int baselined;
  private int foreignOptions;

  /** Counts a script that was checked. */
  public void countScript() {
    files++;
  }

  /** Notes that the names of files and folders were checked too. */
  public void countNames() {
    names = true;
  }

  /**
   * Counts the findings that are reported for one file.
   *
   * @param defaultTargets whether no one chose the targets, so that a hint at them may help
   */
  public void countFindings(List<Finding> reported, boolean defaultTargets) {
    findings += reported.size();
    filesWithFindings += reported.isEmpty() ? 0 : 1;
    for (Finding finding : reported) {
      increase(byRule, finding.rule(), 1);
      increase(bySeverity, finding.severity(), 1);
      Set<Platform> failing = finding.grounds().platforms();
      foreignOptions +=
          defaultTargets
                  && finding.severity() != Severity.INFO
                  && failing.contains(Platform.MACOS)
                  && !failing.contains(Platform.GNU)
              ? 1
              : 0;
    }
  }

  /** Notes a finding that is only counted, and not shown. */
  public void fold(Source source, Finding finding) {
    increase(folded, finding.rule(), 1);
    if (!firstFolded.containsKey(finding.rule())) {
      firstFolded.put(finding.rule(), Place.label(source, finding.span()));
    }
  }

  /**
   * Counts the fixes that --fix would apply to one script, and the findings that have only unsafe
   * ones.
   *
   * @param someHidden whether a baseline hides findings of the script
   */
  public void countFixable(int safe, int unsafe, boolean someHidden) {
    safeFixes += safe;
    unsafeFixes += unsafe;
    fixesHidden |= someHidden && safe > 0;
  }

  /** Counts the fixes that were applied to one script, or that its patch holds. */
  public void countFixed(int fixes) {
    fixed += fixes;
    fixedFiles++;
  }

  public void countBaselined(int accepted) {
    baselined += accepted;
  }

  /** Records why part of the job was not done, and returns whether that is news. */
  public boolean addError(String message) {
    return errors.add(message);
  }

  /** Adds another's counts; not its errors. */
  public void add(Summary other) {
    for (Map.Entry<RuleId, Integer> rule : other.byRule.entrySet()) {
      increase(byRule, rule.getKey(), rule.getValue());
    }
    for (Map.Entry<Severity, Integer> level : other.bySeverity.entrySet()) {
      increase(bySeverity, level.getKey(), level.getValue());
    }
    for (Map.Entry<RuleId, String> first : other.firstFolded.entrySet()) {
      increase(folded, first.getKey(), other.folded.getOrDefault(first.getKey(), 0));
      firstFolded.putIfAbsent(first.getKey(), first.getValue());
    }
    fixesHidden |= other.fixesHidden;
    files += other.files;
    findings += other.findings;
    filesWithFindings += other.filesWithFindings;
    safeFixes += other.safeFixes;
    unsafeFixes += other.unsafeFixes;
    fixed += other.fixed;
    fixedFiles += other.fixedFiles;
    baselined += other.baselined;
    foreignOptions += other.foreignOptions;
  }

  public int files() {
    return files;
  }

  public Set<String> errors() {
    return errors;
  }

  public boolean hasFindingsAtOrAbove(Severity level) {
    for (Severity found : bySeverity.keySet()) {
      if (found.compareTo(level) >= 0) {
        return true;
      }
    }
    return false;
  }

  int findings() {
    return findings;
  }

  /** The closing lines of a report for people. */
  public String text(Style style) {
    StringBuilder out = new StringBuilder();
    Map<RuleId, Integer> shown = new EnumMap<>(byRule);
    for (Map.Entry<RuleId, Integer> rule : folded.entrySet()) {
      increase(shown, rule.getKey(), -rule.getValue());
    }
    int hidden = folded.isEmpty() ? 0 : bySeverity.getOrDefault(Severity.INFO, 0);
    out.append(findings - hidden < 2 ? "" : table(shown, Map.of()) + "\n");
    out.append(
        folded.isEmpty()
            ? ""
            : "Info, which --level info shows in full:\n" + table(folded, firstFolded) + "\n");
    if (fixedFiles > 0) {
      String line = "Applied " + count(fixed, "fix") + " to " + count(fixedFiles, "file") + ".";
      out.append(style.paint(Style.GREEN, line)).append('\n');
    }
    out.append(style.paint(Style.BOLD, verdict())).append('\n');
    if (baselined > 0) {
      out.append("The baseline hides ").append(count(baselined, "finding")).append(".\n");
    }
    if (safeFixes > 0) {
      out.append("--fix fixes ").append(safeFixes);
      out.append(fixesHidden ? " (with those that the baseline hides)" : "");
      out.append(unsafeFixes > 0 ? ", and --unsafe-fixes " + unsafeFixes + " more" : "");
      out.append("; --diff shows the changes first.\n");
    } else if (unsafeFixes > 0) {
      out.append("--unsafe-fixes fixes ").append(unsafeFixes);
      out.append("; add --diff to see the changes first.\n");
    }
    // Info findings are left out of the comparison, since they fail no one's build.
    int serious = findings - bySeverity.getOrDefault(Severity.INFO, 0);
    if (foreignOptions >= MIN_FINDINGS_FOR_HINT && 2 * foreignOptions >= serious) {
      out.append(style.paint(Style.CYAN, "Only for Linux?"));
      out.append(" Put targets = [\"gnu\"] in argwise.toml, or pass --target gnu,\n");
      out.append("to stop the findings about macOS.\n");
    }
    return out.toString();
  }

  /** The closing line after a patch. */
  public String patchText() {
    String change =
        fixedFiles == 0
            ? "Nothing to fix in " + count(files, "file")
            : "The patch applies " + count(fixed, "fix") + " to " + count(fixedFiles, "file");
    return change + "; no file was changed.\n";
  }

  /** Such as "1 file" and "2 fixes". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : noun.endsWith("x") ? "es" : "s");
  }

  private String verdict() {
    String checked = "Checked " + (names ? "the names and " : "") + count(files, "file") + ": ";
    String trouble = errors.isEmpty() ? "." : ". Not everything could be done; see the errors.";
    if (findings == 0 && files == 0 && !names) {
      return errors.isEmpty() ? "Found no scripts to check." : "Checked no scripts" + trouble;
    } else if (findings == 0) {
      return checked + (baselined > 0 ? "no new findings" : "no findings") + trouble;
    }
    List<String> levels = new ArrayList<>();
    for (Severity level : List.of(Severity.ERROR, Severity.WARNING, Severity.INFO)) {
      int number = bySeverity.getOrDefault(level, 0);
      if (number > 0) {
        levels.add(level == Severity.INFO ? number + " info" : count(number, level.id()));
      }
    }
    String where = files > 1 && !names ? " in " + count(filesWithFindings, "file") : "";
    return checked + String.join(", ", levels) + (fixed > 0 ? " left" : "") + where + trouble;
  }

  /** A line for each rule with findings, or a JSON array. */
  public String statistics(boolean asJson) {
    if (!asJson) {
      return table(byRule, Map.of());
    }
    List<String> items = new ArrayList<>();
    for (Map.Entry<RuleId, Integer> rule : byRule.entrySet()) {
      items.add(
          new Json()
              .object()
              .field("rule", rule.getKey().id())
              .field("count", rule.getValue())
              .end()
              .toString());
    }
    return "[" + String.join(", ", items) + "]\n";
  }

  /** The commonest first. */
  private static String table(Map<RuleId, Integer> counts, Map<RuleId, String> places) {
    StringBuilder out = new StringBuilder();
    Map<RuleId, Integer> left = new EnumMap<>(counts);
    for (int most; !left.isEmpty() && (most = Collections.max(left.values())) > 0; ) {
      String number = Integer.toString(most);
      for (RuleId rule : RuleId.values()) {
        if (left.remove(rule, most)) {
          out.append(" ".repeat(Math.max(0, 6 - number.length())))
              .append(number)
              .append("  ")
              .append(rule.id());
          out.append(
                  places.containsKey(rule)
                      ? (most > 1 ? ", first at " : ", at ") + places.get(rule)
                      : "")
              .append('\n');
        }
      }
    }
    return out.toString();
  }

  private static <K> void increase(Map<K, Integer> counts, K key, int amount) {
    counts.put(key, counts.getOrDefault(key, 0) + amount);
  }
}

package dev.argwise.lsp;

import dev.argwise.lint.Outcome;
import dev.argwise.lint.Suppressing;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionKind;

/** The ways to be rid of some findings: their fixes, then their suppressions. */
final class QuickFixes {
  private final Map<List<Edit>, Offer> offers = new LinkedHashMap<>();

  private QuickFixes() {}

  static List<Offer> of(List<Finding> findings, Source file, Outcome.Checked checked) {
    if (findings.isEmpty()) {
      return List.of();
    }
    QuickFixes fixes = new QuickFixes();
    findings.forEach(fixes::addFixes);
    Suppressing comments = new Suppressing(file, checked);
    findings.forEach(finding -> fixes.addSuppressions(finding, comments));
    return List.copyOf(fixes.offers.values());
  }

  private void addFixes(Finding finding) {
    List<Fix> fixes = new ArrayList<>(finding.fixes());
    fixes.sort(Comparator.comparing(fix -> !fix.safe()));
    for (int i = 0; i < fixes.size(); i++) {
      Fix fix = fixes.get(i);
      // An editor applies a preferred fix without showing it.
      add(Offer.title(fix), fix.edits(), i == 0 && fix.safe(), finding);
    }
  }

  private void addSuppressions(Finding finding, Suppressing comments) {
    RuleId rule = finding.rule();
    String title = "Suppress " + rule.id();
    // A comment above an unused suppression would only be a second one to keep.
    if (rule != RuleId.UNUSED_SUPPRESSION) {
      comments
          .here(rule, finding.span().start())
          .ifPresent(edit -> add(title + " here", List.of(edit), false, finding));
    }
    comments
        .inFile(rule)
        .ifPresent(edit -> add(title + " in this file", List.of(edit), false, finding));
  }

  /** Findings often share a fix, such as one {@code --}; it is offered once for all of them. */
  private void add(String title, List<Edit> edits, boolean preferred, Finding finding) {
    Offer known = offers.get(edits);
    List<Finding> findings = known == null ? new ArrayList<>() : known.findings();
    findings.add(finding);
    if (known == null || (preferred && !known.preferred())) {
      offers.put(edits, new Offer(title, CodeActionKind.QuickFix, edits, preferred, findings));
    }
  }
}

package dev.argwise.lint;

import dev.argwise.rules.Finding;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;

/** The findings of one script, which is refused before they can fill the heap. */
final class BoundedFindings extends AbstractList<Finding> {
  private final List<Finding> findings = new ArrayList<>();

  @Override
  public boolean add(Finding finding) {
    Finding.checkCount(findings.size());
    return findings.add(finding);
  }

  @Override
  public Finding get(int index) {
    return findings.get(index);
  }

  @Override
  public int size() {
    return findings.size();
  }
}

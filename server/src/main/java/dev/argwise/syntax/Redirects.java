package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.List;

/** The redirections of one command, whose here-documents are filled in at the end of the line. */
final class Redirects {
  private final List<Redirect> all = new ArrayList<>(2);
  private Items<Redirect> finished = Items.none();

  void add(Redirect redirect) {
    all.add(redirect);
  }

  int size() {
    return all.size();
  }

  Redirect get(int index) {
    return all.get(index);
  }

  void set(int index, Redirect redirect) {
    all.set(index, redirect);
    if (!finished.isEmpty()) {
      finished.replace(index, redirect);
    }
  }

  int end() {
    return all.get(all.size() - 1).end();
  }

  /** The list for the tree. */
  Items<Redirect> finish() {
    finished = Items.copyOf(all);
    return finished;
  }
}

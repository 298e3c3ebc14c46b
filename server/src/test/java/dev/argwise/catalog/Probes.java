package dev.argwise.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Commands, each with what the catalog predicts of its output. */
final class Probes {
  private record Probe(String command, String claim, Predicate<String> holds) {}

  private final List<Probe> probes = new ArrayList<>();
  private final Predicate<String> skipped;

  Probes(Predicate<String> skipped) {
    this.skipped = skipped;
  }

  void add(String command, String claim, Predicate<String> holds) {
    if (!skipped.test(command)) {
      probes.add(new Probe(command, claim, holds));
    }
  }

  /** Runs the commands, and fails with all the claims that are wrong. */
  void check(Scratch scratch, List<String> shell, int atLeast) {
    assertThat(probes.size()).as("number of probes").isGreaterThanOrEqualTo(atLeast);
    List<String> outputs = scratch.outputs(shell, probes.stream().map(Probe::command).toList());
    List<String> wrong = new ArrayList<>();
    for (int i = 0; i < probes.size(); i++) {
      Probe probe = probes.get(i);
      if (!probe.holds().test(outputs.get(i))) {
        String firstLine = outputs.get(i).lines().findFirst().orElse("no output");
        wrong.add(probe.command() + ": the catalog says " + probe.claim() + "; got " + firstLine);
      }
    }
    assertThat(wrong).withFailMessage(() -> String.join("\n", wrong)).isEmpty();
  }
}

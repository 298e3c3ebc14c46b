package dev.argwise.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.catalog.Catalog;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.Severity;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FixerTest {
  private final Linter linter = new Linter(new Catalog(), file -> Optional.empty());

  @Test
  void findingsThatShareAnEditGetItOnce() {
    assertThat(fix("rm *.o *.a\n", false).source().text()).isEqualTo("rm -- *.o *.a\n");
  }

  @Test
  void fixesThatConflictAreAppliedInTurn() {
    Fixer.Result result = fix("rm *.o -r -f\n", false);

    assertThat(result.source().text()).isEqualTo("rm -r -f -- *.o\n");
    assertThat(((Outcome.Checked) result.outcome()).findings()).isEmpty();
  }

  @Test
  void unsafeFixesWaitToBeAskedFor() {
    assertThat(fix("#!/bin/bash\ntrue\n", false).fixes()).isZero();
    assertThat(fix("#!/bin/bash\ntrue\n", true).source().text())
        .startsWith("#!/usr/bin/env bash\n");
  }

  @Test
  void thousandsOfFixesAreAllApplied() {
    Fixer.Result result = fix("rm build -rf\n# argwise disable=syntax-error\n".repeat(3000), false);

    assertThat(result.source().text()).isEqualTo("rm -rf build\n".repeat(3000));
    assertThat(result.fixes()).isEqualTo(6000);
  }

  @Test
  void aScriptThatIsNotCheckedStaysAsItIs() {
    Fixer.Result result = fix("#!/bin/zsh\nrm build -rf\n", true);

    assertThat(result.edits()).isEmpty();
    assertThat(result.outcome()).isInstanceOf(Outcome.Skipped.class);
  }

  @Test
  void aFixThatWouldBreakTheSyntaxIsLeftOutAndTheOthersAreApplied() {
    Fixer.Result result =
        fixWith(
            ": a a b a a\n",
            text ->
                IntStream.range(0, text.length())
                    .filter(at -> "ab".indexOf(text.charAt(at)) >= 0)
                    .mapToObj(
                        at -> new Edit(new Span(at, at + 1), text.charAt(at) == 'a' ? "x" : "'"))
                    .toList());

    assertThat(result.source().text()).isEqualTo(": x x b x x\n");
    assertThat(result.fixes()).isEqualTo(4);
  }

  @Test
  void fixesThatNeverSettleComeToAnEnd() {
    assertThat(fixWith(": \n", text -> List.of(Edit.insert(2, "x"))).fixes()).isBetween(2, 100);
  }

  @Test
  void fixesThatUndoEachOtherChangeNothing() {
    Fixer.Result result =
        fixWith(
            ": \n", text -> List.of(text.contains("x") ? Edit.delete(2, 3) : Edit.insert(2, "x")));

    assertThat(result.source().text()).isEqualTo(": \n");
    assertThat(result.fixes()).isZero();
    assertThat(result.edits()).isEmpty();
  }

  private Fixer.Result fix(String text, boolean unsafe) {
    Fixer.Result result =
        new Fixer(linter).fix(Source.of("a.sh", text), Settings.defaults(), unsafe);
    assertThat(Edit.apply(text, result.edits())).isEqualTo(result.source().text());
    return result;
  }

  /** Fixes as if there were one rule, which finds these edits to make. */
  private Fixer.Result fixWith(String text, Function<String, List<Edit>> rule) {
    Function<Source, Outcome> lint =
        source -> {
          Outcome.Checked real = (Outcome.Checked) linter.lint(source, Settings.defaults());
          List<Finding> findings =
              rule.apply(source.text()).stream().map(FixerTest::finding).toList();
          return new Outcome.Checked(
              real.kind(), real.parts(), findings, false, real.directives(), real.whereabouts());
        };
    Source source = Source.of("a.sh", text);
    return Fixer.fix(source, lint, lint.apply(source), Severity.INFO, false);
  }

  private static Finding finding(Edit edit) {
    List<Fix> fixes = List.of(new Fix("Edit", true, edit));
    return new Finding(RuleId.DASH_OPERAND, Severity.WARNING, edit.span(), "found", fixes);
  }
}

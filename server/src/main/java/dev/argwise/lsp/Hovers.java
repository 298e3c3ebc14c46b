package dev.argwise.lsp;

import dev.argwise.catalog.Platform;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.lint.Directives;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RulePage;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;

/** Explains the word of a command, or the name of a rule, that the pointer is on. */
final class Hovers {
  /** A word of a catalogued command. */
  private record Target(Call call, Argument word) {
    int length() {
      return word.end() - word.start();
    }
  }

  /** The smallest word, for the command that a wrapper runs rather than for the wrapper. */
  private static final Comparator<Target> INNERMOST =
      Comparator.comparingInt(Target::length)
          .thenComparingInt(target -> -target.call().name().start());

  private final boolean markdown;

  Hovers(boolean markdown) {
    this.markdown = markdown;
  }

  Optional<Hover> at(Analysis analysis, Position position) {
    if (analysis.facts().isEmpty()) {
      return Optional.empty();
    }
    Facts facts = analysis.facts().get();
    Positions positions = analysis.document().positions();
    int offset = positions.offset(position);
    Markup text = new Markup(markdown);
    Optional<Directives.Mention> mention =
        Directives.of(facts.source(), facts.script()).mentionAt(offset);
    if (mention.isPresent()) {
      text.prose(RulePage.of(mention.get().rule()).markdown());
      return Optional.of(new Hover(text.build(), positions.range(mention.get().span())));
    }
    Optional<Target> target = targetAt(facts, offset);
    target.ifPresent(found -> explain(found, analysis.targets(), text));
    List<Finding> findings =
        analysis.findings().stream().filter(finding -> finding.span().touches(offset)).toList();
    findings.stream()
        .map(Finding::rule)
        .distinct()
        .forEach(
            rule ->
                text.prose("\n").code(rule.id()).prose(": " + RulePage.of(rule).summary() + "\n"));
    Optional<Span> span =
        target
            .map(found -> found.word().span())
            .or(() -> findings.stream().map(Finding::span).findFirst());
    return span.map(found -> new Hover(text.build(), positions.range(found)));
  }

  private static Optional<Target> targetAt(Facts facts, int offset) {
    return facts.calls().stream()
        .filter(call -> call.line().isPresent() && call.command().span().touches(offset))
        .flatMap(
            call ->
                Stream.concat(Stream.of(call.name()), call.arguments().stream())
                    .filter(word -> !word.appended() && word.span().touches(offset))
                    .map(word -> new Target(call, word)))
        .min(INNERMOST);
  }

  private void explain(Target target, Set<Platform> targets, Markup text) {
    Call call = target.call();
    int index =
        call.arguments().stream().map(Argument::start).toList().indexOf(target.word().start());
    text.prose("How ").code(call.line().orElseThrow().utility().name()).prose(" reads ");
    if (index < 0) {
      text.prose("its arguments");
    } else {
      text.code(call.source().text(target.word().span()));
    }
    text.prose(":\n\n");
    Map<String, List<String>> platforms = new LinkedHashMap<>();
    for (Platform platform : targets) {
      platforms
          .computeIfAbsent(reading(call, index, platform), alike -> new ArrayList<>())
          .add(platform.title());
    }
    platforms.forEach(
        (reading, titles) -> text.prose("- " + String.join(", ", titles) + ": " + reading + "\n"));
  }

  /**
   * @param index that of the argument; negative for the utility's name
   */
  private String reading(Call call, int index, Platform platform) {
    Optional<Invocation> reading = call.readingOn(platform);
    if (reading.isEmpty()) {
      return call.line().orElseThrow().utility().absent().contains(platform)
          ? "does not have this utility"
          : "not known";
    }
    Markup text = new Markup(markdown);
    if (index < 0) {
      Readings.describe(reading.get(), text);
    } else {
      Readings.describe(reading.get().tokens().get(index), reading.get(), text);
    }
    return text.build().getValue();
  }
}

package dev.argwise.lsp;

import dev.argwise.catalog.Platform;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.lint.Directives;
import dev.argwise.lint.Outcome;
import dev.argwise.lint.Part;
import dev.argwise.rules.RulePage;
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

/** Explains the name of a rule, or a word of a command that the targets read differently. */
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
    Outcome.Checked checked = analysis.checked().orElse(null);
    if (checked == null) {
      return Optional.empty();
    }
    Positions positions = analysis.document().positions();
    int offset = positions.offset(position);
    Markup text = new Markup(markdown);
    Optional<Directives.Mention> mention = checked.directives().mentionAt(offset);
    if (mention.isPresent()) {
      text.prose(RulePage.of(mention.get().rule()).withoutLinks());
      return Optional.of(new Hover(text.build(), positions.range(mention.get().span())));
    }
    Part part = checked.partAt(offset).orElse(null);
    if (part == null) {
      return Optional.empty();
    }
    return targetAt(part.facts(), part.fromFile(offset))
        .filter(target -> explain(target, part, analysis.targets(part), text))
        .map(target -> new Hover(text.build(), positions.range(part.inFile(target.word().span()))));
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

  /** Returns whether there is anything to tell: that the targets read the word differently. */
  private boolean explain(Target target, Part part, Set<Platform> targets, Markup text) {
    Call call = target.call();
    int index =
        call.arguments().stream().map(Argument::start).toList().indexOf(target.word().start());
    text.prose("How ").code(call.line().orElseThrow().utility().name()).prose(" reads ");
    if (index < 0) {
      text.prose("its arguments");
    } else {
      text.code(part.inFilesWords(call.source().text(target.word().span())));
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
    return platforms.size() > 1
        && (index >= 0
            || targets.stream().anyMatch(call.line().orElseThrow().utility().absent()::contains));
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

package dev.argwise.rules.portability;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.portability.Clause;
import dev.argwise.catalog.portability.Quirk;
import dev.argwise.catalog.portability.Quirks;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Says what goes wrong with a command on some platforms. Threads may share it. */
public final class Portability {
  /**
   * One cause, with the platforms that it affects and the portable spelling in its message.
   *
   * @param written where the word stands that a variable brings into the command
   */
  public record Problem(
      Span span,
      String message,
      Optional<Fix> fix,
      Optional<Span> written,
      Set<Platform> platforms,
      boolean absent) {}

  private static final int MOST_REMEMBERED = 4096;
  private static final int LONGEST_REMEMBERED = 200;

  private final Quirks quirks = new Quirks();

  /** The forms of commands that were found alike on some platforms; scripts repeat a few. */
  private final Set<String> alike = ConcurrentHashMap.newKeySet();

  /** False if no platform can lack the utility or read it otherwise, as one without options. */
  public boolean mayDiffer(CommandLine line, Invocation meant) {
    return !line.utility().absent().isEmpty()
        || meant.first(Token.Kind.OPTION) < meant.tokens().size()
        || meant.grammar().style() == Grammar.Style.BUNDLE
        || !QuirkMatcher.possible(quirks.of(line.utility()), line.arguments()).isEmpty();
  }

  /** One problem if some of the platforms are certain to lack the utility, or else none. */
  public List<Problem> absence(CommandLine line, Set<Platform> platforms) {
    List<Platform> lacking = new ArrayList<>(0);
    for (Platform platform : platforms) {
      // A BusyBox system may have the utility from another package, unless it is BusyBox alone.
      boolean certain = platform != Platform.BUSYBOX || platforms.size() == 1;
      if (certain && line.utility().absent().contains(platform)) {
        lacking.add(platform);
      }
    }
    if (lacking.isEmpty()) {
      return List.of();
    }
    String names = Platform.titles(lacking);
    String message =
        names
            + (names.contains(" and ") ? " have no utility " : " has no utility ")
            + line.utility().name();
    for (Quirk quirk : quirks.of(line.utility())) {
      if (quirk.clauses().get(0).subject() == Clause.Subject.ABSENT) {
        message = withAdvice(message, quirk.advice());
      }
    }
    return List.of(
        new Problem(
            line.name().span(),
            message,
            Optional.empty(),
            Optional.empty(),
            Set.copyOf(lacking),
            true));
  }

  /** The options, values and forms that the platforms lack, or read otherwise than was meant. */
  public List<Problem> differences(Source source, CommandLine line, Set<Platform> platforms) {
    String form = form(line, platforms);
    Invocation meant =
        platforms.isEmpty() || alike.contains(form) ? null : line.intended(platforms).orElse(null);
    if (meant == null) {
      return List.of();
    }
    List<Quirk> known = quirks.of(line.utility());
    List<Problem> problems = new ArrayList<>(0);
    for (Difference difference : new Comparison(line, meant, platforms, known).differences()) {
      int index = difference.spot().index();
      Argument word = index < 0 ? line.name() : line.arguments().get(index);
      if (word.appended()) {
        word = line.name();
      }
      Remedies.Suggestion suggestion =
          new Remedies(source.text(), line, meant, platforms, known).suggest(difference);
      String message = withAdvice(difference.describe(line.utility().name()), suggestion.advice());
      boolean placed = word.indirect() && word.word().end() > 0;
      Optional<Span> written = placed ? Optional.of(word.word().span()) : Optional.empty();
      problems.add(
          new Problem(
              word.span(), message, suggestion.fix(), written, difference.platforms(), false));
    }
    if (problems.isEmpty() && form.length() <= LONGEST_REMEMBERED) {
      if (alike.size() >= MOST_REMEMBERED) {
        alike.clear();
      }
      alike.add(form);
    }
    return problems;
  }

  /** All that a comparison looks at, as a text. */
  private static String form(CommandLine line, Set<Platform> platforms) {
    StringBuilder form = new StringBuilder(line.utility().name()).append(line.fed() ? '<' : ' ');
    form.append(line.shell().isPresent() ? line.shell().get().name() : "");
    for (Platform platform : platforms) {
      form.append(' ').append(platform.name());
    }
    for (int i = 0; i < line.arguments().size() && form.length() <= LONGEST_REMEMBERED; i++) {
      Argument word = line.arguments().get(i);
      String shape = QuirkMatcher.shape(word);
      form.append(word.quoted() ? '"' : word.appended() ? '+' : '=')
          .append(word.holds() == Argument.Holds.OPERAND ? "" : word.holds().name())
          .append(shape.length())
          .append(':')
          .append(shape);
    }
    return form.toString();
  }

  /** Whether a platform has the utility, and reads the command as it is meant. */
  public boolean worksOn(CommandLine line, Platform platform) {
    Set<Platform> only = EnumSet.of(platform);
    Invocation meant = line.intended(only).orElse(null);
    return meant != null
        && !line.utility().absent().contains(platform)
        && new Comparison(line, meant, only, quirks.of(line.utility())).differences().isEmpty();
  }

  private static String withAdvice(String message, Optional<String> advice) {
    return advice.isPresent() && !message.endsWith(Difference.STRAY_EQUALS)
        ? message + "; " + advice.get()
        : message;
  }
}

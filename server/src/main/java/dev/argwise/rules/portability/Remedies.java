package dev.argwise.rules.portability;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Option;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.portability.Quirk;
import dev.argwise.catalog.portability.Quirk.Remedy;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.OptionUse;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.text.Edit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the portable spelling for a difference: in the quirks, or as a long option's short twin.
 */
final class Remedies {
  /** What to tell the author, and the change if it can be made. */
  record Suggestion(Optional<String> advice, Optional<Fix> fix) {}

  private final CommandLine line;
  private final Invocation meant;
  private final Set<Platform> platforms;
  private final List<Quirk> quirks;
  private final Edits edits;

  Remedies(
      String text,
      CommandLine line,
      Invocation meant,
      Set<Platform> platforms,
      List<Quirk> quirks) {
    this.line = line;
    this.meant = meant;
    this.platforms = platforms;
    this.quirks = quirks;
    this.edits = new Edits(text, meant.tokens());
  }

  Suggestion suggest(Difference difference) {
    Quirk quirk = difference.quirk().orElse(null);
    if (quirk == null) {
      quirk = adviceFor(difference);
      Remedy twin = quirk != null && quirk.remedy().isPresent() ? null : shortTwin(difference);
      if (twin != null) {
        return new Suggestion(Optional.of("use " + twin.text()), fix(difference, twin));
      }
    }
    if (quirk == null) {
      return new Suggestion(Optional.empty(), Optional.empty());
    }
    Remedy remedy = quirk.remedy().orElse(null);
    boolean helps =
        remedy != null
            && (remedy.change() != Remedy.Change.OPTION || isPortable(difference, remedy));
    return new Suggestion(
        quirk.advice(), remedy != null && helps ? fix(difference, remedy) : Optional.empty());
  }

  private @Nullable Quirk adviceFor(Difference difference) {
    QuirkMatcher matcher = new QuirkMatcher(meant, true);
    for (Quirk quirk : quirks) {
      if (quirk.effects().isEmpty() && quirk.advice().isPresent()) {
        for (Spot spot : matcher.spots(quirk)) {
          if (spot.key().equals(difference.spot().key())) {
            return quirk;
          }
        }
      }
    }
    return null;
  }

  private @Nullable Remedy shortTwin(Difference difference) {
    OptionUse use = difference.spot().option().orElseThrow();
    Option twin = meant.grammar().options().get(use.canonical());
    if (twin == null || twin.name().equals(use.name())) {
      return null;
    }
    boolean given = use.attached().isPresent() || use.wordsTaken() > 0;
    boolean fits =
        switch (twin.arity()) {
          case NONE -> !given;
          case OPTIONAL -> use.wordsTaken() == 0;
          case REQUIRED, TWO -> given;
        };
    Remedy remedy = new Remedy(Remedy.Change.OPTION, twin.name(), true);
    return fits && isPortable(difference, remedy) ? remedy : null;
  }

  /** Whether the replacement of an option works on every platform, and as the option did. */
  private boolean isPortable(Difference difference, Remedy remedy) {
    int index = difference.spot().index();
    OptionUse use = difference.spot().option().orElseThrow();
    List<Argument> words = new ArrayList<>(line.arguments());
    Argument old = words.get(index);
    String attached = remedy.text().replace(" ", "") + use.attached().orElse("");
    words.set(index, new Argument(old.word(), attached, old.literal(), old.holds()));
    CommandLine changed = line.withArguments(words);
    Invocation reading = changed.intended(EnumSet.of(meant.platform())).orElseThrow();
    Token token = reading.tokens().get(index);
    return token.kind() == Token.Kind.OPTION
        && !token.hasUnknownOption()
        && new Comparison(changed, reading, platforms, quirks).agreeOn(index);
  }

  private Optional<Fix> fix(Difference difference, Remedy remedy) {
    boolean indirect = false;
    for (Argument word : line.arguments()) {
      indirect |= word.indirect();
    }
    if (indirect && remedy.change() != Remedy.Change.OPTION) {
      return Optional.empty();
    }
    List<Edit> all = new ArrayList<>();
    boolean safe = remedy.safe();
    for (Spot spot : difference.spots()) {
      Optional<Edit> edit =
          switch (remedy.change()) {
            case OPTION -> option(spot, difference.spot(), remedy.text());
            case SUFFIX -> edits.suffix(spot, remedy.text());
            case JOIN -> edits.join(spot);
            case FIRST_OPERAND -> edits.firstOperand(line.name(), remedy.text());
            case LAST_OPERAND -> edits.lastOperand(line.name(), remedy.text());
            case STDIN -> isSoleFile() ? edits.redirect(spot) : Optional.empty();
          };
      if (edit.isEmpty()
          || (!all.isEmpty() && edit.get().span().start() < all.get(all.size() - 1).span().end())) {
        return Optional.empty();
      }
      all.add(edit.get());
      // The variable may serve other commands too.
      safe &= spot.index() < 0 || !line.arguments().get(spot.index()).indirect();
    }
    boolean operand =
        remedy.change() == Remedy.Change.FIRST_OPERAND
            || remedy.change() == Remedy.Change.LAST_OPERAND;
    return Optional.of(
        new Fix(
            title(difference, remedy),
            !safe ? FixKind.GUESS : operand ? FixKind.DEFAULT_OPERAND : FixKind.RESPELL_OPTION,
            all));
  }

  private Optional<Edit> option(Spot spot, Spot first, String replacement) {
    // The remedy was chosen for the first use, and may not suit one of another form.
    if (spot.option().orElseThrow().attached().isPresent()
        != first.option().orElseThrow().attached().isPresent()) {
      return Optional.empty();
    }
    boolean attaches = false;
    for (Grammar grammar : line.utility().programs().values()) {
      Option option = grammar.options().get(replacement);
      attaches |= option != null && option.arity() != Option.Arity.REQUIRED;
    }
    return edits.option(spot, replacement, attaches);
  }

  /** Only a shell redirects, and it would do so for the wrapper of a command. */
  private boolean isSoleFile() {
    return line.shell().isPresent() && meant.tokens(Token.Kind.OPERAND).size() == 1;
  }

  private static String title(Difference difference, Remedy remedy) {
    String name = difference.spot().option().isPresent() ? difference.spot().key() : "";
    return switch (remedy.change()) {
      case OPTION -> "Replace " + name + " with " + remedy.text();
      case SUFFIX -> name.isEmpty() ? "Append " + remedy.text() : "Write " + name + remedy.text();
      case JOIN -> "Attach the argument to " + name;
      case FIRST_OPERAND, LAST_OPERAND -> "Add the operand " + remedy.text();
      case STDIN -> "Redirect standard input from the file";
    };
  }
}

package dev.argwise.rules;

import dev.argwise.catalog.Places;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.value.FirstCharacter;
import dev.argwise.flow.value.Folder;
import dev.argwise.flow.value.Origin;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Trail;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.Grounds.Chance;
import dev.argwise.syntax.WordPart;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** How likely a value is to start with a hyphen in earnest, by its origin and its use. */
final class Chances {
  private Chances() {}

  /** The grounds of the likeliest of some operands that start with an expansion. */
  static Grounds ofOperands(Call call, Invocation invocation, List<Token> operands) {
    Grounds likeliest = null;
    for (Token operand : operands) {
      Grounds grounds = of(call, invocation, operand, call.first(operand.argument()));
      likeliest =
          likeliest == null || grounds.chance().compareTo(likeliest.chance()) < 0
              ? grounds
              : likeliest;
    }
    return Objects.requireNonNull(likeliest);
  }

  static Grounds of(Call call, Invocation invocation, Token operand, FirstCharacter start) {
    Trail trail = start.trail().orElse(null);
    if (trail == null || !start.fromOutside()) {
      // Of several literals, some test that the analysis cannot follow may keep this one away.
      return start.dash() && !isOnlyText(call, operand.argument())
          ? Grounds.of(Chance.IN_NEW_FILE, "")
          : Grounds.NONE;
    }
    Origin origin = trail.origin();
    Optional<Trail.Place> place = trail.root().place();
    String key =
        place.isPresent()
            ? place.get().source().name() + ":" + place.get().span().start()
            : origin.description() + origin.position();
    Chance chance =
        switch (origin.kind()) {
          case EVENT ->
              call.catalog().places().is(Places.Listed.HOLDS_NO_FILE, origin.description())
                  ? Chance.IN_SCRATCH_FOLDER
                  : Chance.LIKELY;
          case GLOB, LISTING -> inFolder(origin.folder().orElse(Folder.CALLERS));
          case ARGUMENT ->
              !takesAnyValue(call, invocation, operand, trail)
                  ? Chance.REMOTE
                  : (operand.role().isFile() ? call.isInFunction() : !isFreeText(call, operand))
                      ? Chance.BY_PARAMETER
                      : Chance.BY_ARGUMENT;
          case STANDARD_INPUT, NETWORK ->
              !takesAnyValue(call, invocation, operand, trail)
                  ? Chance.REMOTE
                  : operand.role().isFile() && origin.kind() == Origin.Kind.STANDARD_INPUT
                      ? Chance.IN_SCRATCH_FOLDER
                      : Chance.LIKELY;
          default -> Chance.REMOTE;
        };
    // Where one of many values is a literal with a hyphen, a test most likely keeps that one away.
    return Grounds.of(start.dash() && chance == Chance.REMOTE ? Chance.IN_NEW_FILE : chance, key);
  }

  /** Whether a word has one text, in which the hyphen is seen to come first. */
  private static boolean isOnlyText(Call call, Argument word) {
    List<Text> texts = word.appended() ? List.of() : call.texts(word);
    return texts.size() == 1 && texts.get(0).spelling().startsWith("-");
  }

  /** A library gets its arguments through a function, whatever it uses them for. */
  static Grounds ofSourced(Facts.SourcedUse use, Invocation invocation) {
    Grounds grounds = of(use.call(), invocation, invocation.tokens().get(use.index()), use.first());

    return grounds.chance() == Chance.BY_ARGUMENT ? grounds.with(Chance.BY_PARAMETER) : grounds;
  }

  static Grounds ofGlob(Call call, Argument glob) {
    return Grounds.of(
        call.expectsFailure() ? Chance.REMOTE : inFolder(call.workingFolder()),
        call.source().name() + ":" + glob.start());
  }

  private static Chance inFolder(Folder folder) {
    return folder == Folder.CALLERS
        ? Chance.IN_CALLERS_FOLDER
        : folder.isOpenToOthers() ? Chance.IN_OTHER_FOLDER : Chance.REMOTE;
  }

  /** Whether the value is free text or any file, and not a folder, a version, a name or a ref. */
  private static boolean takesAnyValue(
      Call call, Invocation invocation, Token operand, Trail trail) {
    Places places = call.catalog().places();
    for (Trail step = trail; step.previous().isPresent(); step = step.previous().get()) {
      if (places.is(Places.Listed.HOLDS_NO_FILE, step.subject().toLowerCase(Locale.ROOT))) {
        return false;
      }
    }
    Role role = operand.role();
    if (role == Role.PATTERN && searchesRefs(call)) {
      return false;
    } else if (role == Role.PATTERN || role == Role.FORMAT) {
      return !places.is(Places.Listed.TAKES_NO_FILES, invocation.utility().name())
          || invocation.utility().name().endsWith("grep");
    }
    return role.isFile()
        && !places.is(Places.Listed.TAKES_NO_FILES, invocation.utility().name())
        && isWhole(call, operand.argument());
  }

  /** What a command looks up by a name such as $theme is one of a few words. */
  private static boolean isFreeText(Call call, Token operand) {
    Optional<WordPart.Parameter> variable =
        operand.argument().appended() ? Optional.empty() : operand.argument().word().parameter();
    String name = variable.isPresent() ? variable.get().name().toLowerCase(Locale.ROOT) : "";
    return name.length() < 2 || call.catalog().places().is(Places.Listed.HOLDS_TEXT, name);
  }

  private static boolean isWhole(Call call, Argument word) {
    for (Text text : word.appended() ? List.<Text>of() : call.texts(word)) {
      if (!text.hasCharacters() && !text.isKnown()) {
        return true;
      }
    }
    return word.appended();
  }

  /** What is looked for among the branches or tags of git is one of them. */
  private static boolean searchesRefs(Call call) {
    List<List<Argument>> pipeline = call.pipelineSoFar();
    List<Argument> first = pipeline.get(pipeline.size() - 1);
    return first.size() > 1
        && first.get(0).is("git")
        && (first.get(1).is("branch") || first.get(1).is("tag"));
  }
}

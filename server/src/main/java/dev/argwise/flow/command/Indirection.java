package dev.argwise.flow.command;

import dev.argwise.catalog.CommandName;
import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Operands;
import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.fallback.Commands;
import dev.argwise.flow.graph.Solver;
import dev.argwise.flow.value.Reach;
import dev.argwise.flow.value.Text;
import dev.argwise.flow.value.Value;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.WordPart;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds what a command runs when its name comes from a variable or an array. */
public final class Indirection {
  private static final int MOST_NAMES = 6;

  /** As in DRY_RUN=echo. */
  private static final Set<String> SKIPPING = Set.of("echo", ":", "true", "false");

  /** One text of the name, with the words that it gives. */
  private record Candidate(
      List<Argument> fields, int systems, CommandName name, boolean wraps, boolean skips) {
    Candidate(List<Argument> fields, int systems, CommandName name) {
      this(fields, systems, name, wraps(name), SKIPPING.contains(name.text()));
    }

    private static boolean wraps(CommandName name) {
      Grammar grammar =
          name.utility().isEmpty() ? null : name.utility().get().programs().get(Platform.GNU);
      List<Operands.Slot> slots = grammar == null ? List.of() : grammar.operands().slots();
      return !slots.isEmpty() && slots.get(slots.size() - 1).role() == Role.COMMAND;
    }
  }

  private Indirection() {}

  /**
   * The commands that a site may be. There are none where one system can get utilities that have
   * nothing in common, since tests that are not followed may give each its own options.
   */
  public static List<Site> of(Site site, Solver solver) {
    Argument word = site.words.get(0);
    if (word.appended() || Words.isAllArguments(word.word()) || hasSlash(word.word().parts())) {
      return List.of();
    }
    Value value = solver.of(site.cellOf(word));
    FileContext file = site.position.file();
    List<Candidate> candidates = new ArrayList<>();
    boolean certain = true;
    int vanishes = 0;
    for (Text text : value.texts()) {
      List<Argument> fields = Fields.fields(text, word, file.source());
      certain &= fields.isEmpty() ? text.isKnown() : fields.get(0).literal();
      if (fields.isEmpty()) {
        vanishes |= text.systems();
      } else if (fields.get(0).literal() && !fields.get(0).is("")) {
        String name = Commands.baseName(fields.get(0).text());
        candidates.add(
            new Candidate(fields, text.systems(), file.reader().catalog().describe(name)));
      }
    }
    boolean onlyPrefixes = !candidates.isEmpty() || isNamedSudo(word);
    Reach probes = Reach.EVERYWHERE.withProbesOf(value.reach());
    for (Candidate one : candidates) {
      if (one.wraps && !one.fields.get(one.fields.size() - 1).literal()) {
        return List.of(); // What it wraps is out of sight.
      }
      onlyPrefixes &= one.wraps() || one.skips();
      certain &= !one.skips() && (one.wraps() || candidates.size() == 1);
      for (Candidate other : candidates) {
        if ((one.systems & other.systems & ~(Systems.OTHER | Systems.UNNAMED)) == 0
            || one.skips()
            || other.skips()) {
          continue;
        }
        if (!one.name.plain().equals(other.name.plain()) && !(one.wraps() && other.wraps())) {
          return List.of();
        } else if (!one.name.text().equals(other.name.text()) && !one.wraps()) {
          // Who chooses between sed and gsed has the ways of sed in mind.
          probes = probes.and(Reach.probing(one.name.plain()));
        }
      }
    }
    List<Argument> rest = site.words.subList(1, site.words.size());
    List<Site> sites = new ArrayList<>();
    for (Candidate candidate : candidates.subList(0, Math.min(candidates.size(), MOST_NAMES))) {
      if (!candidate.skips() && !isFunction(site, candidate.fields.get(0))) {
        List<Argument> words = new ArrayList<>(candidate.fields);
        words.addAll(rest);
        Site spelled = site.spelled(words, probes.on(candidate.systems), certain);
        if (spelled.line() != null) {
          sites.add(spelled);
        }
      }
    }
    // An empty variable before a command is meant as a prefix only if nothing else fits it.
    boolean unspelled = candidates.isEmpty() && word.word().isSplit();
    if (onlyPrefixes
        && (vanishes != 0 || unspelled)
        && !rest.isEmpty()
        && rest.get(0).literal()
        && !isFunction(site, rest.get(0))) {
      sites.add(site.spelled(rest, probes.on(unspelled ? Systems.ALL : vanishes), certain));
    }
    return sites;
  }

  private static boolean isFunction(Site site, Argument name) {
    return site.lookUp == Site.LookUp.SHELL
        && site.position.file().functions().contains(name.text());
  }

  private static boolean isNamedSudo(Argument word) {
    Optional<WordPart.Parameter> variable = word.word().parameter();
    return variable.isPresent() && variable.get().name().toLowerCase(Locale.ROOT).contains("sudo");
  }

  /** A program that is found by a pathname of the script's making is the project's own. */
  private static boolean hasSlash(List<WordPart> parts) {
    for (WordPart part : parts) {
      if ((part instanceof WordPart.Literal literal && literal.text().indexOf('/') >= 0)
          || (part instanceof WordPart.DoubleQuoted quoted && hasSlash(quoted.parts()))) {
        return true;
      }
    }
    return false;
  }
}

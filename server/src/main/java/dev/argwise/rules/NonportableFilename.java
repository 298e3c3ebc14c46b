package dev.argwise.rules;

import dev.argwise.catalog.Platform;
import dev.argwise.flow.Facts;
import dev.argwise.flow.value.Text;
import dev.argwise.pathname.Collisions;
import dev.argwise.pathname.Flaw;
import dev.argwise.pathname.Pathnames;
import dev.argwise.pathname.PosixNames;
import dev.argwise.rules.names.CaseCollisions;
import dev.argwise.rules.names.NameUse;
import dev.argwise.rules.names.NameUses;
import dev.argwise.rules.names.Renaming;
import dev.argwise.rules.names.WrittenAt;
import dev.argwise.rules.names.WrittenName;
import dev.argwise.rules.names.WrittenName.Component;
import dev.argwise.rules.safety.Fix;
import dev.argwise.syntax.Word;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A name that the script creates, or refers to by a relative path, and that fails elsewhere. */
final class NonportableFilename implements Rule {
  /**
   * Names that a system chose, and that a script cannot change even where it makes sure of them.
   */
  private static final Set<String> SYSTEM_NAMES =
      Set.of("Application Support", "Program Files", "Program Files (x86)", "lost+found");

  /** Bounds the memory that the search for names that differ only in case takes. */
  private static final int MOST_COMPARED = 100_000;

  @Override
  public RuleId id() {
    return RuleId.NONPORTABLE_FILENAME;
  }

  @Override
  public void check(Facts facts, RuleSettings settings, List<Finding> findings) {
    new Check(facts, settings.targets().contains(Platform.POSIX)).run(findings);
  }

  /** What is wrong with a component, as the end of "the name ...". */
  private record Fault(
      Component component, int index, String reason, boolean grave, boolean onlyWindows) {
    Fault(Component component, int index, String reason, boolean grave) {
      this(component, index, reason, grave, false);
    }

    boolean isWarning() {
      return grave && component.created();
    }
  }

  private static final class Check {
    private final Facts facts;
    private final boolean posix;
    private final List<NameUse> uses;

    private final Set<String> reported = new HashSet<>();
    private @Nullable Renaming renaming;

    Check(Facts facts, boolean posix) {
      this.facts = facts;
      this.posix = posix;
      this.uses = NameUses.of(facts);
    }

    void run(List<Finding> findings) {
      CaseCollisions tree = new CaseCollisions(facts);
      int compared = 0;
      List<Fault> ofCreated = new ArrayList<>();
      List<Fault> ofOthers = new ArrayList<>();
      for (NameUse use : uses) {
        List<WrittenName> possible = WrittenName.of(use, facts);

        for (WrittenName name : possible) {
          List<Component> components = name.components();
          Fault fault = gravest(components);
          if (fault != null && !standsForNullDevice(name, use)) {
            Finding.checkCount(ofCreated.size() + ofOthers.size());
            (fault.component().created() ? ofCreated : ofOthers).add(fault);
          }
          // Several values of one word are more often alternatives than neighbours.
          Optional<CaseCollisions.Collision> collision =
              possible.size() == 1 && compared++ < MOST_COMPARED
                  ? tree.add(name, components)
                  : Optional.empty();
          if (collision.isPresent() && reported.add("/" + collision.get().later().key())) {
            findings.add(finding(collision.get()));
          }
        }
        if (use.access() == NameUse.Access.ENTERS) {
          tree.changeDirectory();
        }
      }
      // A name is reported once, and where it is created if it is.
      ofCreated.addAll(ofOthers);
      for (Fault fault : ofCreated) {
        if (isFirst(fault)) {
          findings.add(finding(fault));
        }
      }
    }

    /** A variable that holds /dev/null holds NUL only on Windows. */
    private boolean standsForNullDevice(WrittenName name, NameUse use) {
      for (Text text :
          name.text().equalsIgnoreCase("nul") ? facts.texts(use.argument()) : List.<Text>of()) {
        if (text.spelling().equals("/dev/null")) {
          return true;
        }
      }
      return false;
    }

    private @Nullable Fault gravest(List<Component> components) {
      Fault gravest = null;
      for (Component component : components) {
        if ((component.created() || component.name().isRelative())
            && (posix || !Pathnames.isHarmless(component.text()))
            && !isChosenBySystem(component.text())
            && (component.created()
                || !(component.text().startsWith("--")
                    || PastedCharacters.explain(component.text())))) {
          Fault fault = fault(component);
          if (fault != null && (gravest == null || rank(fault) > rank(gravest))) {
            gravest = fault;
          }
        }
      }
      return gravest;
    }

    private static boolean isChosenBySystem(String name) {
      int instance = name.indexOf('@');
      boolean systemdUnit =
          instance >= 0
              && (name.indexOf(".service", instance) > 0
                  || name.indexOf(".socket", instance) > 0
                  || name.indexOf(".timer", instance) > 0);
      // To bsdtar, @ starts the name of an archive whose entries are copied.
      return systemdUnit || instance == 0 || SYSTEM_NAMES.contains(name);
    }

    private static int rank(Fault fault) {
      return (fault.component().created() ? 2 : 0) + (fault.grave() ? 1 : 0);
    }

    private @Nullable Fault fault(Component component) {
      String text = component.text();
      // The hyphen or plus of a name that is only read is left to dash-operand.
      boolean signed = !component.created() && (text.startsWith("-") || text.startsWith("+"));
      Flaw flaw = Flaw.of(signed ? "_" + text.substring(1) : text).orElse(null);
      if (posix && (flaw == null || !flaw.breaks())) {
        int length = Pathnames.length(text);
        if (length > PosixNames.NAME_MAX) {
          String reason = "has " + length + " bytes, where POSIX promises only ";
          return new Fault(component, -1, reason + PosixNames.NAME_MAX, true);
        }
        String path = component.name().text();
        boolean last = component.start() + text.length() + 1 >= path.length();
        int whole = last ? Pathnames.length(path) : 0;
        if (whole > PosixNames.PATH_MAX) {
          String reason = "ends a path of " + whole + " bytes, where POSIX promises only ";
          return new Fault(component, -1, reason + PosixNames.PATH_MAX, true);
        }
      }
      return flaw == null
          ? null
          : new Fault(
              component,
              flaw.index(),
              flaw.reason(),
              flaw.breaks(),
              flaw.kind() == Flaw.Kind.WINDOWS);
    }

    /** Names that take their flaw from the same assignment count as one. */
    private boolean isFirst(Fault fault) {
      Optional<WrittenAt> origin = fault.component().origin(Math.max(0, fault.index()));
      boolean newName = reported.add(fault.component().key());
      boolean newPlace =
          fault.index() < 0 || origin.isEmpty() || reported.add("//" + origin.get().key());
      return newName && newPlace;
    }

    private Finding finding(Fault fault) {
      Component component = fault.component();
      Word word = component.name().use().word();
      List<Finding.Related> related = new ArrayList<>();
      Optional<WrittenAt> origin = component.origin(Math.max(0, fault.index()));
      if (origin.isPresent()) {
        Text.Known piece = origin.get().piece();
        Span span = piece.part().span();
        boolean inWord = piece.source() == facts.source() && word.span().touches(span.start());
        if (!inWord && span.end() <= piece.source().text().length()) {
          related.add(new Finding.Related(piece.source(), span, "the name comes from here"));
        }
      }
      return new Finding(
          RuleId.NONPORTABLE_FILENAME,
          fault.isWarning() ? Severity.WARNING : Severity.INFO,
          word.span(),
          message(component, fault.reason()),
          related,
          component.created() && fault.index() >= 0 ? fixes(component) : List.of(),
          Grounds.of(chanceOf(fault, !related.isEmpty()), ""));
    }

    /**
     * @param indirect whether a variable brings the flaw in, by a way that a run may never take
     */
    private Grounds.Chance chanceOf(Fault fault, boolean indirect) {
      Component component = fault.component();
      if (posix) {
        return Grounds.Chance.LIKELY;
      } else if (fault.onlyWindows() && !component.key().equalsIgnoreCase("nul")) {
        return Grounds.Chance.ON_WINDOWS;
      }
      // A hyphen that is written after a folder's name was chosen knowingly.
      boolean chosen = component.start() > 0 && component.text().startsWith("-");
      return indirect || chosen ? Grounds.Chance.IN_SCRATCH_FOLDER : Grounds.Chance.LIKELY;
    }

    private Finding finding(CaseCollisions.Collision collision) {
      String earlier = Pathnames.quote(collision.earlier().key());
      String reason =
          Collisions.reason(collision.later().text(), collision.earlier().text(), earlier);
      Span other = collision.earlier().name().use().word().span();
      return new Finding(
          RuleId.NONPORTABLE_FILENAME,
          Severity.WARNING,
          collision.later().name().use().word().span(),
          message(collision.later(), reason),
          List.of(new Finding.Related(facts.source(), other, earlier + " is used here")),
          List.of(),
          Grounds.of(Grounds.Chance.ON_MACS_OR_WINDOWS, ""));
    }

    private static String message(Component component, String reason) {
      NameUse use = component.name().use();
      return (use.isRedirection() ? "The redirection" : use.utility())
          + (component.created() ? " creates " : " refers to ")
          + Pathnames.quote(component.key())
          + ", a name that "
          + reason;
    }

    private List<Fix> fixes(Component component) {
      NameUse use = component.name().use();
      if (use.isRedirection()
          && use.editable()
          && use.word().literal().orElse("").equalsIgnoreCase("NUL")) {
        return List.of(new Fix("Use /dev/null", false, new Edit(use.word().span(), "/dev/null")));
      }
      Optional<String> newName = Renaming.newName(component.key());
      if (newName.isEmpty()) {
        return List.of();
      }
      if (renaming == null) {
        renaming = new Renaming(facts, uses);
      }
      Optional<List<Edit>> edits = renaming.edits(component);
      String title = "Rename to " + Pathnames.quote(newName.get()) + " throughout the script";
      return edits.isPresent() ? List.of(new Fix(title, false, edits.get())) : List.of();
    }
  }
}

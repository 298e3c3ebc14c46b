package dev.argwise.flow.value;

import static dev.argwise.flow.value.FirstCharacter.DASH;
import static dev.argwise.flow.value.FirstCharacter.FROM_OUTSIDE;
import static dev.argwise.flow.value.FirstCharacter.LONE_DASH;
import static dev.argwise.flow.value.FirstCharacter.NAME;
import static dev.argwise.flow.value.FirstCharacter.NONE;
import static dev.argwise.flow.value.FirstCharacter.OPAQUE;
import static dev.argwise.flow.value.FirstCharacter.OUTSIDE;
import static dev.argwise.flow.value.FirstCharacter.PASSED;
import static dev.argwise.flow.value.FirstCharacter.PLAIN;
import static dev.argwise.flow.value.FirstCharacter.SLASH;

import dev.argwise.catalog.Systems;
import dev.argwise.syntax.Node;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the analysis knows of a string. The texts say the most, but only of what the script spells
 * out; the first characters are known of any string, and lead back to its origin.
 */
@SuppressWarnings("ReferenceEquality") // An operation that changes nothing returns its input.
public final class Value {
  private static final int WITH_SLASH = 1;
  private static final int WITHOUT_SLASH = 1 << 1;
  private static final int ENDS_IN_BLANK = 1 << 2;
  private static final int SAMPLED = 1 << 3;

  /** It comes from uname or OSTYPE, however it was trimmed since. */
  public static final int NAMES_SYSTEM = 1 << 4;

  /** It is called something like host_os, or was cut from a value that depends on the system. */
  public static final int MAY_NAME_SYSTEM = 1 << 5;

  /** As a pathname it is relative; the bits above this one are those of each {@link Folder}. */
  private static final int RELATIVE = 1 << 6;

  private static final int FOLDERS = -RELATIVE;
  private static final int MARKS = SAMPLED | NAMES_SYSTEM | MAY_NAME_SYSTEM;

  /** No string at all: the value of what is not worked out yet. */
  public static final Value NOTHING =
      new Value(NONE, NONE, NONE, NONE, 0, Texts.NONE, Reach.NOWHERE);

  public static final Value EMPTY = of(FirstCharacter.of(FirstCharacter.EMPTY), Texts.EMPTY, 0);

  /** Some word or number that starts with no hyphen or slash. */
  public static final Value WORD = of(FirstCharacter.of(PLAIN), Texts.OPAQUE, RELATIVE);

  public static final Value UNKNOWN =
      from(FirstCharacter.UNKNOWN, Trail.from(Origin.Kind.UNKNOWN, "too many calls to follow"));

  final FirstCharacter lead;

  /** How its last pathname component starts. */
  private final FirstCharacter last;

  /** How its fields after the first start, if it is split at blanks. */
  private final FirstCharacter later;

  /** The opaque kinds that occur anywhere in it. */
  private final FirstCharacter inside;

  private final int shape;
  final Text[] texts;

  /** The probes that it is a result of. For a test, the systems that pass it too. */
  private final Reach reach;

  private Value(
      FirstCharacter lead,
      FirstCharacter last,
      FirstCharacter later,
      FirstCharacter inside,
      int shape,
      Text[] texts,
      Reach reach) {
    this.lead = lead;
    this.last = last;
    this.later = later;
    this.inside = inside;
    this.shape = shape;
    this.texts = texts;
    this.reach = reach;
  }

  private static Value of(FirstCharacter start, Text[] texts, int shape) {
    return new Value(
        start, start, NONE, start.without(~OPAQUE), shape | WITHOUT_SLASH, texts, Reach.EVERYWHERE);
  }

  /** The outcome of a test, which is the empty string wherever the test passes. */
  public static Value of(Reach reach) {
    return reach == Reach.EVERYWHERE ? EMPTY : EMPTY.with(EMPTY.lead, Texts.EMPTY, 0, reach);
  }

  /** A string that the script does not spell out, of some kinds of {@link FirstCharacter}. */
  public static Value from(int kinds, Trail origin) {
    Origin.Kind kind = origin.origin().kind();
    return of(
        new FirstCharacter(kinds, origin),
        kind == Origin.Kind.ENVIRONMENT
            ? new Text[] {Text.of(Systems.ALL, Text.INHERITED)}
            : Texts.OPAQUE,
        kinds == NAME
            ? RELATIVE
            : bit(
                kind == Origin.Kind.SCRIPT_PATH
                    ? Folder.SCRIPTS
                    : kind == Origin.Kind.ENVIRONMENT || kind == Origin.Kind.UNKNOWN
                        ? Folder.CONFIGURED
                        : Folder.GIVEN));
  }

  public static Value literal(Text.Known piece) {
    String text = piece.text();
    int slash = -1;
    int later = 0;
    boolean blank = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      slash = c == '/' ? i : slash;
      later |= blank && c > ' ' ? FirstCharacter.kindAt(text, i) : 0;
      blank = c <= ' ';
    }
    FirstCharacter lead = FirstCharacter.of(text);
    return new Value(
        lead,
        FirstCharacter.of(FirstCharacter.kindAt(text, slash + 1)),
        FirstCharacter.of(later),
        NONE,
        (slash < 0 ? WITHOUT_SLASH : WITH_SLASH)
            | (blank ? ENDS_IN_BLANK : 0)
            | (text.isEmpty() ? 0 : lead.has(SLASH) ? bit(Folder.NAMED) : RELATIVE),
        new Text[] {Text.of(Systems.ALL, piece)},
        Reach.EVERYWHERE);
  }

  /** The names that a glob matches, given this value as its text. */
  public Value matchesOf(String pattern, Trail origin) {
    FirstCharacter name = new FirstCharacter(NAME, origin);
    String component = pattern.substring(pattern.lastIndexOf('/', pattern.length() - 2) + 1);
    return new Value(
        Patterns.wildcardMatchesDash(pattern) ? name : FirstCharacter.of(pattern),
        Patterns.wildcardMatchesDash(component) ? name : FirstCharacter.of(component),
        NONE,
        name,
        shape,
        texts,
        reach);
  }

  public FirstCharacter first() {
    return lead;
  }

  /** The few texts that it can have, in which an opaque piece stands for anything. */
  public List<Text> texts() {
    return Arrays.asList(texts);
  }

  /** The text, if there is just one and it is all known. */
  public @Nullable String constant() {
    return texts.length == 1 && texts[0].isKnown() ? texts[0].spelling() : null;
  }

  public Reach reach() {
    return reach;
  }

  public boolean isNothing() {
    return texts.length == 0;
  }

  /** Whether it names the system, or is the outcome of a test of that. */
  public boolean tellsSystem() {
    return is(NAMES_SYSTEM) || (reach != Reach.EVERYWHERE && !isNothing());
  }

  /** Whether it may be an option, or a word that the script spells out, and so record a test. */
  public boolean isFlag() {
    for (Text text : texts) {
      if (text.isKnown() && text.hasCharacters()) {
        return true;
      }
    }
    return lead.has(DASH) || later.has(DASH);
  }

  /** Whether the script spells out any of it. */
  public boolean hasCharacters() {
    for (Text text : texts) {
      if (text.hasCharacters()) {
        return true;
      }
    }
    return false;
  }

  public boolean is(int mark) {
    return (shape & mark) != 0;
  }

  /** Whether some text occurs on other systems than another does. */
  public boolean dependsOnSystem() {
    for (int i = 1; i < texts.length && !is(SAMPLED); i++) {
      if (texts[i].systems != texts[0].systems) {
        return true;
      }
    }
    return false;
  }

  /** The most exposed folder that it may start from; the caller's if it is relative. */
  public Folder folder() {
    Folder[] folders = Folder.values();
    int highest = Integer.numberOfTrailingZeros(Integer.highestOneBit(shape) / RELATIVE) - 1;
    return is(RELATIVE) || !is(FOLDERS) ? Folder.CALLERS : folders[highest];
  }

  /** Either value; this very object if the other adds nothing. */
  public Value or(Value other) {
    return join(other, false);
  }

  /** Like {@link #or} for the next round of a loop, which may only combine the same pieces anew. */
  public Value widenedBy(Value other) {
    return join(other, true);
  }

  private Value join(Value other, boolean widens) {
    if (other == this || other == NOTHING || this == NOTHING) {
      return this == NOTHING ? other : this;
    }
    Text[] all = texts;
    int newShape = shape | other.shape;
    if (other.texts != texts) {
      Texts union = new Texts(texts);
      for (Text text : other.texts) {
        if (widens) {
          union.add(text, true);
        } else {
          union.add(text);
        }
      }
      all = union.all();
      newShape |= union.sampled ? SAMPLED : 0;
    }
    FirstCharacter newLead = lead.or(other.lead);
    FirstCharacter newLast =
        last == lead && other.last == other.lead ? newLead : last.or(other.last);
    FirstCharacter newLater = later.or(other.later);
    FirstCharacter newInside = inside.or(other.inside);
    Reach newReach = reach.or(other.reach);
    return newLead == lead
            && newLast == last
            && newLater == later
            && newInside == inside
            && newShape == shape
            && all == texts
            && newReach == reach
        ? this
        : new Value(newLead, newLast, newLater, newInside, newShape, all, newReach);
  }

  public Value followedBy(Value next) {
    if (isNothing() || next.isNothing()) {
      return NOTHING;
    }
    FirstCharacter newLast = next.is(WITH_SLASH) ? next.last : NONE;
    int newShape =
        ((shape | next.shape) & (WITH_SLASH | MARKS))
            | (shape & next.shape & WITHOUT_SLASH)
            | (next.shape & ENDS_IN_BLANK)
            | (next.lead.has(FirstCharacter.EMPTY) ? shape & ENDS_IN_BLANK : 0)
            | ((is(FOLDERS) ? shape : next.shape) & FOLDERS);
    Texts product = new Texts(Texts.NONE);
    product.addProduct(texts, next.texts);
    return new Value(
        joined(lead, next.lead),
        next.is(WITHOUT_SLASH) ? newLast.or(joined(last, next.last)) : newLast,
        later
            .replace(LONE_DASH, DASH)
            .or(next.later)
            .or(is(ENDS_IN_BLANK) ? next.lead.without(FirstCharacter.EMPTY) : NONE),
        inside.or(next.inside),
        newShape | (product.sampled ? SAMPLED : 0),
        product.all(),
        reach.or(next.reach));
  }

  private static FirstCharacter joined(FirstCharacter first, FirstCharacter second) {
    FirstCharacter own = first.without(FirstCharacter.EMPTY);
    // A hyphen after what is seldom empty is there to join it to more.
    FirstCharacter next = own.kinds == 0 ? second : second.replace(LONE_DASH, PLAIN);
    return own.replace(LONE_DASH, DASH).or(first.has(FirstCharacter.EMPTY) ? next : NONE);
  }

  /** An array that goes on with more elements. It starts as any of them does. */
  public Value thenElements(Value next) {
    if (isNothing() || next.isNothing()) {
      return NOTHING;
    }
    Text gap = Text.of(Systems.ALL, Text.GAP);
    Text[] heads = new Text[texts.length];
    for (int i = 0; i < heads.length; i++) {
      heads[i] = texts[i].pieces.length == 0 ? texts[i] : texts[i].followedBy(gap);
    }
    Texts product = new Texts(Texts.NONE);
    product.addProduct(heads, next.texts);
    Value any = or(next.withTexts(texts));
    return any.with(any.lead, product.all(), product.sampled ? SAMPLED : 0, any.reach);
  }

  /** The value as one element of an array, whose texts remember how it starts. */
  public Value asElement(WordPart part) {
    boolean known = true;
    for (Text text : texts) {
      known &= text.pieces.length == 0 || text.pieces[0] instanceof Text.Known;
    }
    return known || dependsOnSystem() || texts[0].hasCharacters()
        ? this
        : withTexts(new Text[] {Text.of(systems(), new Text.Opaque(part, this))});
  }

  /** Output that goes on with another line. */
  public Value thenLine(Value next) {
    if (isNothing() || next.isNothing() || next == EMPTY || this == EMPTY) {
      return this == EMPTY || next.isNothing() ? next : this;
    }
    Texts lines = new Texts(Texts.NONE);
    for (Text text : texts) {
      for (int i = 0; i < next.texts.length && (text.systems & next.systems()) != 0; i++) {
        Text line = next.texts[i];
        Text both = text.isEmpty() ? line : line.isEmpty() ? text : Texts.OPAQUE[0];
        lines.add(both.on(text.systems & line.systems));
      }
    }
    FirstCharacter first = lead.without(FirstCharacter.EMPTY);
    return new Value(
        first.or(lead.has(FirstCharacter.EMPTY) ? next.lead : NONE),
        last.without(FirstCharacter.EMPTY).or(next.last),
        later.or(next.later).or(first.kinds != 0 ? next.lead.without(FirstCharacter.EMPTY) : NONE),
        inside.or(next.inside),
        shape | next.shape | (next.dependsOnSystem() ? MAY_NAME_SYSTEM : 0),
        lines.all().length == 0 ? next.texts : lines.all(),
        reach.or(next.reach));
  }

  /** This value, or the other where this one is empty. */
  public Value orIfEmpty(Value other) {
    Value present = Narrowing.apply(this, Narrowing.ALL & ~Narrowing.EMPTY);
    return lead.has(FirstCharacter.EMPTY | OPAQUE)
        ? present.or(other.under(Reach.EVERYWHERE.on(systemsWhere(true))))
        : present;
  }

  /** The other value where this one is set, and else the empty string. */
  public Value chooses(Value other) {
    return isNothing()
        ? this
        : other.under(reach.on(systemsWhere(false))).or(EMPTY.under(reach.on(systemsWhere(true))));
  }

  /** The systems on which it may be empty, or may be more; all, unless it depends on the system. */
  private int systemsWhere(boolean empty) {
    int systems = 0;
    for (Text text : texts) {
      boolean blank = text.isEmpty() || text.isInherited();
      systems |= (empty ? !text.hasCharacters() : !blank) ? text.systems : 0;
    }
    return dependsOnSystem() && systems != 0 ? systems : Systems.ALL;
  }

  /** The value, given that it is made only where a test has passed. */
  public Value under(Reach test) {
    if (test == Reach.EVERYWHERE || isNothing()) {
      return this;
    }
    Text[] restricted = texts;

    for (int i = 0; i < texts.length; i++) {

      if ((texts[i].systems & ~test.systems()) != 0) {
        restricted = restricted == texts ? Arrays.copyOf(texts, texts.length) : restricted;
        restricted[i] = texts[i].on(texts[i].systems & test.systems());
      }
    }
    return with(lead, restricted, 0, isFlag() ? reach.withProbesOf(test) : reach);
  }

  /** The value as the output of some probes. */
  public Value probing(Reach probes) {
    return with(lead, texts, 0, reach.withProbesOf(probes));
  }

  /** Any of the fields that splitting at blanks gives. */
  public Value anyField() {
    return later == NONE && !is(ENDS_IN_BLANK)
        ? this
        : new Value(lead.or(later), last, NONE, inside, shape & ~ENDS_IN_BLANK, texts, reach);
  }

  /** The value as an unquoted expansion gives it, before any glob in it is matched. */
  public Value unquoted() {
    Text[] all = texts;
    for (int i = 0; i < texts.length; i++) {
      Text text = texts[i].unquoted();
      if (text != texts[i]) {
        all = all == texts ? Arrays.copyOf(texts, texts.length) : all;
        all[i] = text;
      }
    }
    return withTexts(all);
  }

  /** The value as a command prints it, so that its texts are no longer those of one place. */
  public Value printed() {
    Texts all = new Texts(Texts.NONE);
    for (Text text : texts) {
      all.add(text.printed());
    }
    return withTexts(all.all());
  }

  /** One word picked from a list, which is no longer the script's arguments handed on. */
  public Value single(Text.Cut cut) {
    return map(PASSED, OUTSIDE).split(cut);
  }

  /** The value with each element, field or line as a text of its own. */
  public Value split(Text.Cut cut) {
    boolean several = cut != Text.Cut.NOWHERE_ELSE;
    for (Text text : texts) {
      several |= text.hasElements();
    }
    if (!several) {
      return this;
    }
    Texts items = new Texts(Texts.NONE);
    for (Text text : texts) {
      List<Text> parts = text.split(cut);
      for (Text item : parts.isEmpty() ? List.of(Texts.EMPTY[0].on(text.systems)) : parts) {
        items.add(item);
      }
    }
    return withTexts(items.all());
  }

  /** The value as an argument of a function that has options, to which a hyphen is no surprise. */
  public Value expectedAsOption() {
    return map(DASH, FirstCharacter.TESTED_DASH);
  }

  /** The value as the argument that follows one of the script's options. */
  public Value asOptionValue() {
    return map(DASH, PLAIN).relabelled(Origin.Kind.ARGUMENT, Origin.Kind.OPTION_VALUE);
  }

  /** One of the arguments that are left when those with the script's own options are gone. */
  public Value afterOptions() {
    return lead.has(DASH) ? map(DASH, PLAIN).blurred(null) : this;
  }

  /** The value as seen from a function that nothing calls. */
  public Value obscured() {
    return map(FROM_OUTSIDE, FirstCharacter.UNKNOWN);
  }

  /** The value after an edit that keeps its start, but not its text. */
  public Value blurred(@Nullable WordPart by) {
    if (isNothing() || (texts == Texts.OPAQUE && by == null)) {
      return this;
    }
    Text text = by == null ? Texts.OPAQUE[0] : Text.of(Systems.ALL, new Text.Opaque(by, null));
    return with(
        lead, new Text[] {text.on(systems())}, dependsOnSystem() ? MAY_NAME_SYSTEM : 0, reach);
  }

  /** Another value, which still says of the system what this one does. */
  public Value editedInto(Value result) {
    int marks = (shape & MARKS & ~SAMPLED) | (dependsOnSystem() ? MAY_NAME_SYSTEM : 0);
    return isNothing() || result.isNothing()
        ? NOTHING
        : result.with(result.lead, result.texts, marks, result.reach.withProbesOf(reach));
  }

  public Value lastComponent() {
    FirstCharacter component =
        last.without(FirstCharacter.EMPTY)
            .or(last.has(FirstCharacter.EMPTY) ? inside.or(FirstCharacter.of(PLAIN)) : NONE);
    return editedInto(
        of(component.replace(FROM_OUTSIDE, NAME).replace(SLASH, PLAIN), Texts.OPAQUE, RELATIVE));
  }

  /** What is left when something is cut from the front, which can uncover any character. */
  public Value tail() {
    FirstCharacter uncovered = inside.replace(PASSED, OUTSIDE);
    if (lead.has(FirstCharacter.TESTED_DASH) && !lead.has(OPAQUE)) {
      uncovered = uncovered.relabelled(Origin.Kind.ARGUMENT, Origin.Kind.OPTION_VALUE);
    }
    Trail cut = Trail.from(Origin.Kind.UNKNOWN, "a part of a string");
    FirstCharacter start = uncovered.or(new FirstCharacter(FirstCharacter.UNKNOWN, cut));
    return editedInto(of(start, Texts.OPAQUE, bit(Folder.CONFIGURED)));
  }

  /** What is left when something is cut from the end. */
  public Value head() {
    FirstCharacter newLast = inside.or(FirstCharacter.of(PLAIN));
    return editedInto(
        new Value(lead, newLast, NONE, inside, shape & ~ENDS_IN_BLANK, Texts.OPAQUE, reach));
  }

  /** The absolute form of this pathname, given the working directory. */
  public Value resolvedIn(Value directory) {
    boolean relative = is(RELATIVE) || !is(FOLDERS);
    int base =
        namesSubfolder() && directory.is(bit(Folder.CALLERS))
            ? (directory.shape & ~bit(Folder.CALLERS)) | bit(Folder.INNER)
            : directory.shape;
    int folders = ((shape & ~RELATIVE) | (relative ? base : 0)) & FOLDERS;
    return isNothing()
        ? this
        : new Value(
            FirstCharacter.of(SLASH),
            last,
            NONE,
            inside,
            WITH_SLASH | folders,
            Texts.OPAQUE,
            reach);
  }

  /** Whether each of its texts starts with the name of a folder that the script spells out. */
  private boolean namesSubfolder() {
    for (Text text : texts) {
      String path =
          text.spelling().startsWith("./") ? text.spelling().substring(2) : text.spelling();
      if (path.isEmpty() || path.equals(".") || "*?[{~\0".indexOf(path.charAt(0)) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** The working directory after a change from another to this pathname. */
  public Value entered(Value before) {
    return isNothing() ? this : before.withFolders(resolvedIn(before).shape & FOLDERS);
  }

  /** The same string, known to name something in a folder. */
  public Value rootedIn(Folder folder) {
    return withFolders(bit(folder));
  }

  private Value withFolders(int folders) {
    return isNothing()
        ? this
        : new Value(lead, last, later, inside, (shape & ~FOLDERS) | folders, texts, reach);
  }

  /** An absolute pathname, with this value's last component, that starts from a folder. */
  public Value in(Folder folder) {
    return new Value(
        FirstCharacter.of(SLASH),
        last,
        NONE,
        inside,
        WITH_SLASH | bit(folder),
        Texts.OPAQUE,
        reach);
  }

  /** The value after a step of its trail. */
  public Value through(String holder, Source source, Node where) {
    if (!lead.worries() && !last.worries() && !later.worries() && !inside.worries()) {
      return this;
    }
    Trail.Place place = new Trail.Place(source, where.span());
    FirstCharacter newLead = lead.through(holder, place);
    return new Value(
        newLead,
        last == lead ? newLead : last.through(holder, place),
        later.through(holder, place),
        inside == lead ? newLead : inside.through(holder, place),
        shape,
        texts,
        reach);
  }

  /** The value, with a closer word on the kind of its origin. */
  public Value relabelled(Origin.Kind from, Origin.Kind to) {
    return new Value(
        lead.relabelled(from, to),
        last.relabelled(from, to),
        later.relabelled(from, to),
        inside.relabelled(from, to),
        shape,
        texts,
        reach);
  }

  public Value marked(int mark) {
    return with(lead, texts, mark, reach);
  }

  /** A value that starts as this one does, and has the texts of another. */
  public Value spelledAs(Value other) {
    return other.isNothing() ? other : with(lead, other.texts, 0, reach.withProbesOf(other.reach));
  }

  Value withTexts(Text[] others) {
    return with(lead, others, 0, reach);
  }

  Value with(FirstCharacter newLead, Text[] newTexts, int marks, Reach newReach) {
    return isNothing()
            || (newLead == lead && newTexts == texts && (marks & ~shape) == 0 && newReach == reach)
        ? this
        : new Value(newLead, last, later, inside, shape | marks, newTexts, newReach);
  }

  int systems() {
    int systems = 0;
    for (Text text : texts) {
      systems |= text.systems;
    }
    return systems;
  }

  private Value map(int some, int others) {
    if (((lead.kinds | last.kinds | later.kinds | inside.kinds) & some) == 0) {
      return this;
    }
    FirstCharacter newLead = lead.replace(some, others);
    return new Value(
        newLead,
        last == lead ? newLead : last.replace(some, others),
        later.replace(some, others),
        inside == lead ? newLead : inside.replace(some, others),
        shape,
        texts,
        reach);
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  private static int bit(Folder folder) {
    return RELATIVE << (1 + folder.ordinal());
  }
}

package dev.argwise.rules.names;

import static dev.argwise.pathname.Pathnames.UNKNOWN;

import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.pathname.Collisions;
import dev.argwise.pathname.Flaw;
import dev.argwise.pathname.Pathnames;
import dev.argwise.pathname.PortableSpelling;
import dev.argwise.rules.names.WrittenName.Component;
import dev.argwise.syntax.Word;
import dev.argwise.text.Edit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives a flawed component its portable spelling wherever the script writes it. Names that share a
 * variable's text, or that a pattern joins, change together or not at all.
 */
public final class Renaming {
  /** Each pattern is compared with each name. */
  private static final int MOST_PATTERNS = 256;

  /** Among more expansions than this, too many may be the name to be sure of them all. */
  private static final int MOST_EXPANSIONS = 5000;

  /** The text before and after a name's unknowns, where that has a flaw and is more than it. */
  private record Ends(String prefix, String suffix) {
    static Ends of(String key) {
      int first = key.indexOf(UNKNOWN);
      int last = key.lastIndexOf(UNKNOWN);
      boolean prefix = first > 1 && Flaw.of(key.substring(0, first + 1)).isPresent();
      boolean suffix =
          last >= 0 && last < key.length() - 2 && Flaw.of(key.substring(last)).isPresent();
      return new Ends(prefix ? key.substring(0, first) : "", suffix ? key.substring(last + 1) : "");
    }

    boolean cover(String name) {
      return (!prefix.isEmpty() && name.startsWith(prefix))
          || (!suffix.isEmpty() && name.endsWith(suffix));
    }
  }

  private final Facts facts;
  private final Map<String, List<Component>> flawed = new HashMap<>();
  private final Map<String, Set<String>> keysByOrigin = new HashMap<>();
  private final Map<String, Ends> patterns = new HashMap<>();

  /** For each name in any case, the keys that are spelled so now or would be afterwards. */
  private final Map<String, Set<String>> claims = new HashMap<>();

  private final Set<String> done = new HashSet<>();
  private final boolean tooLarge;

  public Renaming(Facts facts, List<NameUse> uses) {
    this.facts = facts;
    int expansions = 0;
    for (Call call : facts.calls()) {
      for (Word word : call.command().words()) {
        expansions += word.isLiteral() ? 0 : 1;
      }
    }
    this.tooLarge = expansions > MOST_EXPANSIONS;
    List<WrittenName> all = new ArrayList<>();
    for (List<NameUse> some :
        tooLarge ? List.<List<NameUse>>of() : List.of(uses, Mentions.of(facts))) {
      for (NameUse use : some) {
        all.addAll(WrittenName.of(use, facts));
      }
    }
    Set<Integer> passedOn = partsPassedOn(all);
    for (WrittenName name : all) {
      boolean certain = name.use().access() != NameUse.Access.MENTIONS;
      for (Component component : name.components()) {
        if (certain || (looksLikeFile(name.text()) && !isPassedOn(component, passedOn))) {
          index(component);
        }
      }
    }
  }

  /** The starts of the parts that reach some name from another word, as through a variable. */
  private Set<Integer> partsPassedOn(List<WrittenName> names) {
    Set<Integer> starts = new HashSet<>();
    for (WrittenName name : names) {
      name.addPartsFromElsewhere(facts.source(), starts);
    }
    return starts;
  }

  /** Such text may be only the start of a name, so its spelling is left to the words it reaches. */
  private static boolean isPassedOn(Component component, Set<Integer> passedOn) {
    if (Flaw.of(component.text()).isEmpty()) {
      return false;
    }
    for (WrittenAt origin : Respelling.changed(component)) {
      if (isOwn(origin, component.name()) && passedOn.contains(origin.piece().part().start())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOwn(WrittenAt origin, WrittenName name) {
    return name.use().word().span().touches(origin.piece().part().start());
  }

  /** The new name, with {@code UNKNOWN} where the old one has it. */
  public static Optional<String> newName(String component) {
    Optional<List<String>> spelling = PortableSpelling.of(component);
    return spelling.isPresent() ? Optional.of(String.join("", spelling.get())) : Optional.empty();
  }

  /**
   * The edits; nothing if some use cannot be changed, the new name is taken, or the edits of an
   * earlier call already cover the name.
   */
  public Optional<List<Edit>> edits(Component renamed) {
    if (tooLarge || patterns.size() > MOST_PATTERNS || !done.add(renamed.key())) {
      return Optional.empty();
    }
    Respelling respelling = new Respelling(facts.source());
    Deque<String> pending = new ArrayDeque<>();
    pending.add(renamed.key());
    boolean possible = true;
    while (!pending.isEmpty()) {
      String key = pending.remove();
      Set<String> linked = sameFiles(key);
      Optional<String> newName = newName(key);
      possible &=
          newName.isPresent()
              && claims.getOrDefault(Collisions.key(newName.get()), Set.of()).size() == 1;
      for (Component component : flawed.getOrDefault(key, List.of())) {
        possible &= component.name().use().editable() && respelling.add(component);
        for (WrittenAt origin : Respelling.changed(component)) {
          Set<String> sharing = keysByOrigin.remove(origin.key());
          linked.addAll(sharing == null ? Set.of() : sharing);
        }
      }
      for (String other : linked) {
        if (done.add(other)) {
          pending.add(other);
        }
      }
    }
    return possible ? respelling.edits() : Optional.empty();
  }

  /** A bare word such as con or aux is more likely something else. */
  private static boolean looksLikeFile(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '.' || !Pathnames.isPortable(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private void index(Component component) {
    String key = component.key();
    if (Flaw.of(key).isEmpty()) {
      put(claims, Collisions.key(key), key);
      return;
    }
    List<Component> same = flawed.get(key);
    if (same == null) {
      same = new ArrayList<>();
      flawed.put(key, same);
      put(claims, Collisions.key(newName(key).orElse(key)), key);
      Ends ends = Ends.of(key);
      if (ends.cover(key)) {
        patterns.put(key, ends);
      }
    }
    same.add(component);
    for (WrittenAt origin : Respelling.changed(component)) {
      put(keysByOrigin, origin.key(), key);
    }
  }

  /** The names that may be the same file, as "log:$n", log:* and log:1 may. */
  private Set<String> sameFiles(String key) {
    Set<String> keys = new HashSet<>();
    for (Map.Entry<String, Ends> pattern : patterns.entrySet()) {
      if (pattern.getValue().cover(key)) {
        keys.add(pattern.getKey());
      }
    }
    Ends own = patterns.get(key);
    if (own != null) {
      for (String other : flawed.keySet()) {
        if (own.cover(other)) {
          keys.add(other);
        }
      }
    }
    return keys;
  }

  private static void put(Map<String, Set<String>> map, String key, String value) {
    Set<String> values = map.get(key);
    if (values == null) {
      values = new HashSet<>();
      map.put(key, values);
    }
    values.add(value);
  }
}

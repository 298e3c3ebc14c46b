package dev.argwise.rules.names;

import dev.argwise.flow.Facts;
import dev.argwise.pathname.Collisions;
import dev.argwise.pathname.Pathnames;
import dev.argwise.rules.names.NameUse.Access;
import dev.argwise.rules.names.WrittenName.Component;
import dev.argwise.syntax.WordPart;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The tree of the names that a script has used so far, as a file system that ignores case sees it.
 */
public final class CaseCollisions {
  /** Two spellings of one place in the tree; the script creates at least one of them. */
  public record Collision(Component earlier, Component later) {}

  private static final class Directory {
    final Map<String, Component> spellings = new HashMap<>();
    final Map<String, Directory> children = new HashMap<>();

    Directory child(String key) {
      Directory child = children.get(key);
      if (child == null) {
        child = new Directory();
        children.put(key, child);
      }
      return child;
    }
  }

  private final Facts facts;
  private final Directory roots = new Directory();
  private @Nullable Alternatives alternatives;

  public CaseCollisions(Facts facts) {
    this.facts = facts;
  }

  /** Forgets the relative names, which later ones no longer lie beside. */
  public void changeDirectory() {
    roots.children.remove(".");
  }

  /** Takes the names in the order of the text. */
  public Optional<Collision> add(WrittenName name, List<Component> components) {
    Directory directory = roots.child(root(name));
    String expansions = "";
    for (int i = 0; i < components.size(); i++) {
      Component component = components.get(i);
      String text = component.text();
      if (text.equals(".")) {
        continue;
      }
      if (text.indexOf(Pathnames.UNKNOWN) >= 0) {
        // The same expansions are taken to give the same text.
        expansions = expansions.isEmpty() ? expansions(name.use().word().parts()) : expansions;
        if (expansions.isEmpty()) {
          break;
        }
        directory = directory.child(expansions);
      }
      String key = Collisions.key(text);
      Component earlier = directory.spellings.get(key);
      boolean differs = earlier != null && !earlier.text().equals(text);
      if (earlier != null && differs && (earlier.created() || component.created())) {
        return name.use().access() == Access.REMOVES || areAlternatives(earlier.name(), name)
            ? Optional.empty()
            : Optional.of(new Collision(earlier, component));
      }
      if (i == components.size() - 1 && name.use().access() == Access.REMOVES) {
        directory.spellings.remove(key);
        directory.children.remove(key);
        break;
      }
      if (earlier == null || (component.created() && !earlier.created())) {
        directory.spellings.put(key, component);
      }
      directory = directory.child(key);
    }
    return Optional.empty();
  }

  private boolean areAlternatives(WrittenName one, WrittenName other) {
    if (alternatives == null) {
      alternatives = new Alternatives(facts.script());
    }
    return alternatives.exclude(one.use().word(), other.use().word());
  }

  private static String root(WrittenName name) {
    String text = name.text();
    int slash = text.indexOf('/');
    if (text.startsWith("~")) {
      return slash < 0 ? text : text.substring(0, slash);
    }
    return name.isRelative() ? "." : slash == 0 ? "/" : "$";
  }

  private String expansions(List<WordPart> parts) {
    StringBuilder found = new StringBuilder();
    for (WordPart part : parts) {
      if (part instanceof WordPart.DoubleQuoted quoted) {
        found.append(expansions(quoted.parts()));
      } else if (part instanceof WordPart.Parameter parameter && parameter.operator().isEmpty()) {
        found.append("/$").append(parameter.name());
      } else if (!(part instanceof WordPart.Literal || part instanceof WordPart.Quoted)) {
        found.append('/').append(facts.source().text(part.span()));
      }
    }
    return found.toString();
  }
}

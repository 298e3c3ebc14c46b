package dev.argwise.host;

import dev.argwise.syntax.LimitExceeded;
import dev.argwise.syntax.Parser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** A node of a YAML document, with its place. What is asked for and not there is an empty node. */
final class Yaml {
  static final Yaml MISSING = new Yaml(0);

  /** Aliases may repeat a node without bound, so whoever follows them counts up to this. */
  static final int MOST_VISITS = 200_000;

  private final int start;
  private final Map<String, Yaml> entries = new LinkedHashMap<>();
  private final List<Yaml> items = new ArrayList<>(0);
  private @Nullable YamlScalar scalar;

  private Yaml(int start) {
    this.start = start;
  }

  /** The last document of a text; an empty node if it does not parse. */
  static Yaml parse(String text) {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    try {
      Reader reader = new Reader(text, new Parse(settings).parseString(text).iterator());
      Yaml root = MISSING;
      while (reader.events.hasNext()) {
        if (reader.events.next() instanceof DocumentStartEvent) {
          Yaml document = reader.node(reader.events.next(), 0, false);
          root = document.entries.isEmpty() ? root : document;
        }
      }
      return root;
    } catch (YamlEngineException malformed) {
      return MISSING;
    }
  }

  Yaml get(String key) {
    return entries.getOrDefault(key, MISSING);
  }

  boolean has(String key) {
    return entries.containsKey(key);
  }

  Map<String, Yaml> entries() {
    return entries;
  }

  /** The items of a sequence; any other node that is there stands for a sequence of itself. */
  List<Yaml> items() {
    return items.isEmpty() && (scalar != null || !entries.isEmpty()) ? List.of(this) : items;
  }

  /** The text of a scalar, and else the empty string. */
  String text() {
    return scalar == null ? "" : scalar.value();
  }

  /** The text of a scalar, or of one key of a mapping, as an image may be given. */
  String textOr(String key) {
    return scalar == null ? get(key).text() : text();
  }

  /** Nothing if it is no scalar, or its text cannot be matched with the file. */
  Optional<MappedText> code() {
    return scalar == null ? Optional.empty() : scalar.mapped();
  }

  int start() {
    return start;
  }

  private static final class Reader {
    final Iterator<Event> events;
    private final String text;
    private final Map<String, Yaml> anchors = new HashMap<>();
    private int codePoints;
    private int offset;
    private int nodes;

    Reader(String text, Iterator<Event> events) {
      this.text = text;
      this.events = events;
    }

    Yaml node(Event event, int depth, boolean inFlow) {
      count(1);
      if (depth > Parser.MAX_NESTING) {
        throw new LimitExceeded("it is nested more than " + Parser.MAX_NESTING + " deep");
      } else if (event instanceof AliasEvent alias) {
        return anchors.getOrDefault(alias.getAlias().getValue(), MISSING);
      }
      Yaml node = new Yaml(offset(event.getStartMark()));
      if (event instanceof ScalarEvent scalar) {
        node.scalar =
            new YamlScalar(
                text,
                node.start,
                offset(event.getEndMark()),
                scalar.getScalarStyle(),
                inFlow,
                scalar.getValue());
      } else if (event instanceof CollectionStartEvent collection) {
        for (Event next = events.next();
            !(next instanceof CollectionEndEvent);
            next = events.next()) {
          Yaml child = node(next, depth + 1, collection.isFlow());
          if (event instanceof MappingStartEvent) {
            put(node, child.text(), node(events.next(), depth + 1, collection.isFlow()));
          } else if (collection.getTag().isEmpty()) {
            node.items.add(child);
          }
        }
      }
      // Only now, so that no node can hold itself.
      if (event instanceof NodeEvent named && named.getAnchor().isPresent()) {
        anchors.put(named.getAnchor().get().getValue(), node);
      }
      return node;
    }

    private void put(Yaml mapping, String key, Yaml value) {
      if (!key.equals("<<")) {
        mapping.entries.put(key, value);
        return;
      }
      for (Yaml merged : value.items()) {
        count(1 + merged.entries.size());
        for (Map.Entry<String, Yaml> entry : merged.entries.entrySet()) {
          mapping.entries.putIfAbsent(entry.getKey(), entry.getValue());
        }
      }
    }

    private void count(int more) {
      nodes += more;
      if (nodes > MOST_VISITS) {
        throw tooLarge();
      }
    }

    /** The library counts code points. */
    private int offset(Optional<Mark> mark) {
      int index = mark.orElseThrow().getIndex();
      offset = text.offsetByCodePoints(offset, index - codePoints);
      codePoints = index;
      return offset;
    }
  }

  static LimitExceeded tooLarge() {
    return new LimitExceeded(
        "it has more than 200,000 nodes, with those that its aliases stand for");
  }
}

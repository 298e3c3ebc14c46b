package dev.argwise.rules.names;

import dev.argwise.flow.value.Text;
import dev.argwise.pathname.Pathnames;
import dev.argwise.pathname.PortableSpelling;
import dev.argwise.rules.names.WrittenName.Component;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Turns new spellings of components into edits. It writes only characters that need no quotes. */
final class Respelling {
  private record Change(WrittenAt origin, String text) {}

  private final Source source;

  /** By the start of the part, then by the index in its text. */
  private final Map<Integer, TreeMap<Integer, Change>> changes = new TreeMap<>();

  Respelling(Source source) {
    this.source = source;
  }

  /** Where the characters are written that the portable spelling changes. */
  static List<WrittenAt> changed(Component component) {
    List<WrittenAt> origins = new ArrayList<>();
    List<String> spelling = PortableSpelling.of(component.text()).orElse(List.of());
    for (int i = 0; i < spelling.size(); i++) {
      if (differs(component, spelling, i) && component.origin(i).isPresent()) {
        origins.add(component.origin(i).get());
      }
    }
    return origins;
  }

  /** False if a character that must change is not written in this script. */
  boolean add(Component component) {
    List<String> spelling = PortableSpelling.of(component.text()).orElse(List.of());
    for (int i = 0; i < spelling.size(); i++) {
      if (differs(component, spelling, i)) {
        WrittenAt origin = component.origin(i).orElse(null);
        if (origin == null || origin.piece().source() != source) {
          return false;
        }
        Optional<String> text =
            origin.length() > 1 ? DateOutput.portable(origin.text()) : Optional.of(spelling.get(i));
        if (text.isEmpty()) {
          return false;
        }
        int part = origin.piece().part().start();
        TreeMap<Integer, Change> ofPart = changes.getOrDefault(part, new TreeMap<>());
        ofPart.put(origin.index(), new Change(origin, text.get()));
        changes.put(part, ofPart);
      }
    }
    return !spelling.isEmpty();
  }

  Optional<List<Edit>> edits() {
    List<Edit> edits = new ArrayList<>();
    for (TreeMap<Integer, Change> ofPart : changes.values()) {
      List<Change> all = new ArrayList<>(ofPart.values());
      Text.Known piece = all.get(0).origin().piece();
      if (all.get(0).origin().exactSpan().isPresent()) {
        for (Change change : all) {
          add(new Edit(change.origin().exactSpan().orElseThrow(), change.text()), piece, edits);
        }
        continue;
      }
      List<Edit> within = new ArrayList<>();
      for (Change change : all) {
        int index = change.origin().index();
        within.add(new Edit(new Span(index, index + change.origin().length()), change.text()));
      }
      String text = Edit.apply(piece.text(), within);
      if (!needsNoQuotes(text)) {
        return Optional.empty();
      }
      add(new Edit(piece.part().span(), text), piece, edits);
    }
    return distinct(edits);
  }

  /** A text may be reached both whole and as the fields that it is split into. */
  private static Optional<List<Edit>> distinct(List<Edit> edits) {
    TreeMap<Long, Edit> byPlace = new TreeMap<>();
    for (Edit edit : edits) {
      Edit other =
          byPlace.put(((long) edit.span().start() << Integer.SIZE) | edit.span().end(), edit);
      if (other != null && !other.text().equals(edit.text())) {
        return Optional.empty();
      }
    }
    int end = 0;
    for (Edit edit : byPlace.values()) {
      if (edit.span().start() < end) {
        return Optional.empty();
      }
      end = edit.span().end();
    }
    return Optional.of(new ArrayList<>(byPlace.values()));
  }

  /** Puts braces around a variable that the new text would run into, as in "$a b". */
  private void add(Edit edit, Text.Known piece, List<Edit> edits) {
    String text = source.text();
    int end = edit.span().start();
    int name = end;
    while (end == piece.part().start() && name > 0 && isInVariableName(text.charAt(name - 1))) {
      name--;
    }
    boolean afterVariable =
        name < end && text.startsWith("$", name - 1) && !Character.isDigit(text.charAt(name));
    boolean free = edits.isEmpty() || edits.get(edits.size() - 1).span().end() < name;
    edits.add(
        afterVariable && free
            ? new Edit(
                new Span(name, edit.span().end()),
                "{" + text.substring(name, end) + "}" + edit.text())
            : edit);
  }

  private static boolean differs(Component component, List<String> spelling, int index) {
    String text = spelling.get(index);
    return text.length() != 1 || text.charAt(0) != component.text().charAt(index);
  }

  private static boolean isInVariableName(char c) {
    return c != '.' && c != '-' && Pathnames.isPortable(c);
  }

  private static boolean needsNoQuotes(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != '/' && !Pathnames.isPortable(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}

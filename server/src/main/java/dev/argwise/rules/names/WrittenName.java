package dev.argwise.rules.names;

import static dev.argwise.pathname.Pathnames.UNKNOWN;

import dev.argwise.flow.Facts;
import dev.argwise.flow.value.Text;
import dev.argwise.rules.names.NameUse.Access;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pathname that a word may give, with {@code UNKNOWN} for each expansion and wildcard. */
public final class WrittenName {
  private final NameUse use;
  private final String text;
  private final Speller speller;

  /** For each character, its index in the speller's text; null if the name is all of that. */
  private final int @Nullable [] indexes;

  /**
   * A component of the name.
   *
   * @param start its index in the name's text
   * @param created whether the use may create it
   */
  public record Component(WrittenName name, int start, String text, boolean created) {
    /** The same for all components that spell the same name. */
    public String key() {
      StringBuilder key = new StringBuilder();
      for (int i = 0; i < text.length(); i++) {
        if (text.charAt(i) != UNKNOWN || i == 0 || text.charAt(i - 1) != UNKNOWN) {
          key.append(text.charAt(i));
        }
      }
      return key.toString();
    }

    public Optional<WrittenAt> origin(int index) {
      // The suffix that split adds is in the component, but not in the name as written.
      int at = start + index;
      return at < name.text.length()
          ? name.speller.origin(name.indexes == null ? name.use.skipped() + at : name.indexes[at])
          : Optional.empty();
    }
  }

  WrittenName(NameUse use, String text, Speller speller, int @Nullable [] indexes) {
    this.use = use;
    this.text = text;
    this.speller = speller;
    this.indexes = indexes;
  }

  /** The names of ordinary local files that a word may give. */
  public static List<WrittenName> of(NameUse use, Facts facts) {
    List<WrittenName> all = new ArrayList<>(1);
    List<Text> texts = facts.texts(use.argument());
    for (Text text : texts) {
      if (!isBare(text, use) && (texts.size() == 1 || !holdsOptions(text, use))) {
        new Speller(use, text, facts).addNames(all);
      }
    }
    if (all.size() == 1 && all.get(0).isOrdinaryFile()) {
      return all;
    }
    List<WrittenName> names = new ArrayList<>(0);
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isOrdinaryFile()) {
        names.add(all.get(i));
      }
    }
    return names;
  }

  void addPartsFromElsewhere(Source source, Set<Integer> starts) {
    speller.addPartsFromElsewhere(source, starts);
  }

  /** Whether the script spells none of a name, and takes no earlier name away with it. */
  private static boolean isBare(Text text, NameUse use) {
    return use.access() != Access.REMOVES
        && text.pieces().size() == 1
        && text.pieces().get(0) instanceof Text.Opaque only
        && !(only.part() instanceof WordPart.Substitution);
  }

  /**
   * Whether a variable brings in an option or a command line. Where it has other values too, some
   * test that the analysis cannot follow keeps this one away.
   */
  private static boolean holdsOptions(Text text, NameUse use) {
    for (Text.Piece piece : text.pieces()) {
      if (piece instanceof Text.Known known
          && !use.word().span().touches(known.part().start())
          && ((known.text().startsWith("-") && !Speller.followsExpansion(known))
              || known.text().contains(" -"))) {
        return true;
      }
    }
    return false;
  }

  public NameUse use() {
    return use;
  }

  public String text() {
    return text;
  }

  /** Whether it certainly starts from the working directory. */
  public boolean isRelative() {
    char first = text.charAt(0);
    return first != '/' && first != '~' && first != UNKNOWN;
  }

  /** Without a home directory at the start. */
  public List<Component> components() {
    List<Component> components = new ArrayList<>(4);
    boolean directory = use.utility().equals("mkdir");
    for (int start = 0; start < text.length(); ) {
      int slash = text.indexOf('/', start);
      int end = slash < 0 ? text.length() : slash;
      if (end > start && (start > 0 || text.charAt(0) != '~')) {
        boolean last = slash < 0 || (directory && slash == text.length() - 1);
        boolean created = use.access() == Access.CREATES_ALL || (last && use.creates());
        String name = text.substring(start, end);
        boolean prefix = last && use.access() == Access.CREATES_PREFIXED;
        components.add(new Component(this, start, prefix ? name + UNKNOWN : name, created));
      }
      start = end + 1;
    }
    return components;
  }

  private boolean isOrdinaryFile() {
    boolean stream = text.equals("-") && !use.isRedirection();
    boolean option = text.startsWith("-") && (use.exposed() || use.access() == Access.MENTIONS);
    // A quoted star that is only read was meant as a pattern, which is a matter of quoting.
    boolean pattern = !use.creates() && text.indexOf('*') >= 0;
    return !stream
        && !pattern
        && !option
        && !isKernels()
        && !isWindowsPath()
        && !text.contains("://")
        && !meansOther();
  }

  /** Also under another root, as in "$root/sys/bus/pci". */
  private boolean isKernels() {
    int root = 0;
    while (root < text.length() && text.charAt(root) == UNKNOWN) {
      root++;
    }
    return text.startsWith("/sys/", root)
        || text.startsWith("/proc/", root)
        || (text.startsWith("/dev/", root) && !text.startsWith("/dev/shm/", root));
  }

  private boolean isWindowsPath() {
    return text.startsWith(":/", 1) || text.startsWith(":\\", 1) || text.startsWith("\\\\");
  }

  /** Words that the utility reads as something else where it also takes a file. */
  private boolean meansOther() {
    return switch (use.utility()) {
      case "awk", "gawk", "mawk", "nawk" ->
          text.indexOf('=') > 0 && text.lastIndexOf('/', text.indexOf('=')) < 0;
      case "rsync", "scp" -> text.contains(":") || text.contains("@") || hasWildcard();
      case "pushd", "more", "less", "vi", "ex", "tail", "sort", "pr", "uniq", "od" ->
          text.startsWith("+");
      default ->
          use.utility().startsWith("git ")
              && !use.creates()
              && (text.startsWith(":") || hasWildcard());
    };
  }

  private boolean hasWildcard() {
    return text.contains("*") || text.contains("?") || text.contains("[");
  }
}

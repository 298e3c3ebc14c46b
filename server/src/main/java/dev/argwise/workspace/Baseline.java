package dev.argwise.workspace;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.MalformedJsonException;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.text.Source;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * The findings that a project has accepted for now: for each script, how many of each rule on lines
 * with each {@link Fingerprints fingerprint}. Scripts are named relative to the baseline's folder.
 * It is thread-safe.
 */
public final class Baseline {
  private static final int VERSION = 1;
  private static final int MAX_BYTES = 64 << 20;

  /** A finding about a file's own name has this in place of a fingerprint. */
  private static final String NAME_KEY = RuleId.NONPORTABLE_FILENAME.id() + " name";

  private final Path file;
  private final Path folder;

  /** By script, then by rule and fingerprint, with a space between them. */
  private final Map<String, Map<String, Integer>> counts = new TreeMap<>();

  /** An empty one, to be stored in the file at this absolute path. */
  public Baseline(Path file) {
    this.file = file;
    this.folder = Objects.requireNonNullElse(withRealFolder(file).getParent(), file);
  }

  public static Baseline read(Path file) throws InvalidSettings {
    Baseline baseline = new Baseline(file);
    try {
      String text = Encoding.readText(file, MAX_BYTES);
      // First the version alone: a later format may give the other fields another shape.
      int version = version(text);
      if (version != VERSION) {
        throw new InvalidSettings(
            file,
            0,
            version > VERSION
                ? "the baseline has format version " + version + ", which needs a newer argwise"
                : "not an argwise baseline: it has no format version");
      }
      baseline.readEntries(text);
      return baseline;
    } catch (NoSuchFileException missing) {
      throw new InvalidSettings(file, 0, "no such baseline; create it with --write-baseline");
    } catch (MalformedJsonException
        | EOFException
        | IllegalStateException
        | NumberFormatException malformed) {
      throw malformed(file, String.valueOf(malformed.getMessage()));
    } catch (IOException failure) {
      throw new InvalidSettings(file, 0, FileNames.reason(failure));
    }
  }

  /** The findings beyond those accepted. Among equal ones, the last count as new. */
  public List<Finding> newAmong(Path script, Source source, List<Finding> findings) {
    if (findings.isEmpty()) {
      return findings;
    }
    Map<String, Integer> left = accepted(nameOf(script));
    Fingerprints fingerprints = new Fingerprints(source);
    List<Finding> fresh = new ArrayList<>();
    for (Finding finding : findings) {
      String key = finding.rule().id() + " " + fingerprints.ofLine(finding);
      int count = left.getOrDefault(key, 0);
      if (count > 0) {
        left.put(key, count - 1);
      } else {
        fresh.add(finding);
      }
    }
    return fresh;
  }

  /** Accepts these findings of a script in place of those it had for the rules that were run. */
  public void accept(Path script, Source source, List<Finding> findings, Set<RuleId> rules) {
    String name = nameOf(script);
    Map<String, Integer> entries = accepted(name);
    for (Iterator<String> keys = entries.keySet().iterator(); keys.hasNext(); ) {
      String key = keys.next();
      RuleId rule = RuleId.byId(key.substring(0, key.indexOf(' '))).orElse(null);
      if (rule == null || (rules.contains(rule) && !key.equals(NAME_KEY))) {
        keys.remove();
      }
    }
    Fingerprints fingerprints = new Fingerprints(source);
    for (Finding finding : findings) {
      String key = finding.rule().id() + " " + fingerprints.ofLine(finding);
      entries.put(key, entries.getOrDefault(key, 0) + 1);
    }
    synchronized (this) {
      counts.put(name, entries);
    }
  }

  /** Whether the name of this file or folder is accepted. */
  public boolean hasName(Path path) {
    return accepted(relativeName(withRealFolder(path))).containsKey(NAME_KEY);
  }

  public synchronized void acceptName(Path path) {
    String name = relativeName(withRealFolder(path));
    Map<String, Integer> entries = accepted(name);
    entries.put(NAME_KEY, 1);
    counts.put(name, entries);
  }

  /** Stores it, without the scripts that no longer exist, and returns the number of findings. */
  public synchronized int write() throws IOException {
    int total = 0;
    List<String> lines = new ArrayList<>();
    for (Map.Entry<String, Map<String, Integer>> script : counts.entrySet()) {
      if (!exists(script.getKey())) {
        continue;
      }
      for (Map.Entry<String, Integer> entry : new TreeMap<>(script.getValue()).entrySet()) {
        int space = entry.getKey().indexOf(' ');
        Json json = new Json().object();
        json.field("path", script.getKey()).field("rule", entry.getKey().substring(0, space));
        json.field("fingerprint", entry.getKey().substring(space + 1));
        lines.add("\n    " + json.field("count", entry.getValue()).end());
        total += entry.getValue();
      }
    }
    String findings = "\"findings\": [" + String.join(",", lines) + "\n  ]";
    String text = "{\n  \"version\": " + VERSION + ",\n  " + findings + "\n}\n";
    AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    return total;
  }

  private synchronized Map<String, Integer> accepted(String name) {
    return new HashMap<>(counts.getOrDefault(name, Map.of()));
  }

  private boolean exists(String name) {
    try {
      return Files.exists(folder.resolve(FileNames.path(name)), LinkOption.NOFOLLOW_LINKS);
    } catch (InvalidPathException fromAnotherSystem) {
      return true;
    }
  }

  /** Links are resolved, so that a script has one name however it was reached. */
  private String nameOf(Path script) {
    Path real = real(script);
    return relativeName(real.startsWith(folder) ? real : withRealFolder(script));
  }

  private String relativeName(Path real) {
    boolean sameDrive = Objects.equals(real.getRoot(), folder.getRoot());
    return FileNames.name(sameDrive ? folder.relativize(real) : real);
  }

  private static Path withRealFolder(Path path) {
    Path parent = path.getParent();
    return parent == null ? path : real(parent).resolve(path.getFileName());
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException missing) {
      return path.normalize();
    }
  }

  private static int version(String text) throws IOException {
    JsonReader json = reader(text);
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("version")) {
        return json.nextInt();
      }
      json.skipValue();
    }
    return 0;
  }

  private void readEntries(String text) throws IOException {
    JsonReader json = reader(text);
    json.beginObject();
    while (json.hasNext()) {
      if (json.nextName().equals("findings")) {
        json.beginArray();
        while (json.hasNext()) {
          readEntry(json);
        }
        json.endArray();
      } else {
        json.skipValue();
      }
    }
    json.endObject();
  }

  private void readEntry(JsonReader json) throws IOException {
    String path = "";
    String rule = "";
    String fingerprint = "";
    int count = 0;
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "path" -> path = json.nextString();
        case "rule" -> rule = json.nextString();
        case "fingerprint" -> fingerprint = json.nextString();
        case "count" -> count = json.nextInt();
        default -> json.skipValue();
      }
    }
    json.endObject();
    if (path.isEmpty() || rule.isEmpty() || fingerprint.isEmpty() || count < 1) {
      throw new MalformedJsonException(
          "an entry needs a path, rule, fingerprint and count " + json);
    }
    Map<String, Integer> entries = counts.getOrDefault(path, new HashMap<>());
    String key = rule + " " + fingerprint;
    entries.put(key, Math.max(count, entries.getOrDefault(key, 0)));
    counts.put(path, entries);
  }

  private static JsonReader reader(String text) {
    JsonReader json = new JsonReader(new StringReader(text));
    json.setStrictness(Strictness.STRICT);
    return json;
  }

  /** Gson's messages are for programmers, and have the only record of the line. */
  private static InvalidSettings malformed(Path file, String message) {
    String marker = " at line ";
    int start = message.indexOf(marker) + marker.length();
    int end = message.indexOf(" column ", start);
    int line =
        start >= marker.length() && end > start ? Integer.parseInt(message, start, end, 10) : 0;
    return new InvalidSettings(
        file, line, "not a valid argwise baseline; mend it, or delete it and use --write-baseline");
  }
}

package dev.argwise.lsp;

import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the URIs of documents, which editors escape in different ways, or not at all. */
final class Uris {
  private static final String FILE = "file:";

  private Uris() {}

  /** The file, unless the URI has another scheme or no path of this system can name it. */
  static Optional<Path> file(String uri) {
    if (!uri.regionMatches(true, 0, FILE, 0, FILE.length())) {
      return Optional.empty();
    }
    String location = uri.substring(FILE.length());
    if (location.startsWith("//localhost/")) {
      location = "//" + location.substring("//localhost".length());
    }
    try {
      return Optional.of(Path.of(URI.create(FILE + escaped(decoded(location)))).normalize());
    } catch (IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }

  private static String escaped(String location) {
    return URLEncoder.encode(location, StandardCharsets.UTF_8)
        .replace("+", "%20")
        .replace("%2F", "/")
        .replace("%3A", ":");
  }

  /** The last component, whose extension may say which shell a script is for. */
  static String name(String uri) {
    int query = uri.indexOf('?');
    String path = query < 0 ? uri : uri.substring(0, query);
    return decoded(path.substring(Math.max(path.lastIndexOf('/'), path.indexOf(':')) + 1));
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException barePercentSign) {
      return text;
    }
  }
}

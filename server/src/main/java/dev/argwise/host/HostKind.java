package dev.argwise.host;

import dev.argwise.catalog.Catalog;
import dev.argwise.text.Source;
import java.util.List;
import java.util.Locale;

/** The kinds of file that hold shell code, by the names that settings use. */
public enum HostKind {
  MAKEFILE,
  DOCKERFILE,
  GITHUB_ACTIONS,
  GITLAB_CI,
  PACKAGE_JSON,
  BATS,
  TEMPLATE;

  /** Only the classes of a kind that is met get loaded. */
  private Host reader() {
    return switch (this) {
      case MAKEFILE -> new Makefile();
      case DOCKERFILE -> new Dockerfile();
      case GITHUB_ACTIONS -> new GithubActions();
      case GITLAB_CI -> new GitlabCi();
      case PACKAGE_JSON -> new PackageJson();
      case BATS -> new Bats();
      case TEMPLATE -> new Template();
    };
  }

  /**
   * The shell code in a file of this kind; none if the file does not parse.
   *
   * @throws LimitExceeded if it is too large or too deeply nested
   */
  public List<Piece> pieces(Source file, Catalog catalog) {
    return reader().pieces(file, catalog);
  }

  /** Whether the file is one script, with a #! line of its own. */
  public boolean isScript() {
    return this == BATS || this == TEMPLATE;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

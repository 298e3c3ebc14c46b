package dev.argwise.workspace.project;

import dev.argwise.catalog.Places;
import dev.argwise.host.FileType;
import dev.argwise.host.HostKind;
import java.util.Optional;

/** Tells the scripts that only their maintainer runs, on one system, from those that others run. */
final class Audience {
  private final Index index;
  private final Survey survey;
  private final Places places;

  Audience(Index index, Survey survey) {
    this.index = index;
    this.survey = survey;
    this.places = index.places;
  }

  /** What shows that nobody but a maintainer runs a script; nothing if others may. */
  Optional<String> onlyMaintainer(String path) {
    boolean forUsers = places.is(Places.Listed.FOR_USERS, path);
    if (FileType.hostOf(path).isPresent() || (forUsers && survey.isMostlyShell())) {
      return Optional.empty();
    } else if (places.is(Places.Listed.RELEASE, path)
        && !isRunByMake(path)
        && !path.contains("install")) {
      return Optional.of("it is for making releases");
    }
    boolean helper = !forUsers && !survey.isMostlyShell() && !places.is(Places.Listed.TEST, path);
    return helper && index.mentioning(path).isEmpty() && !index.documents.mention(path)
        ? Optional.of("nothing in its project calls it or tells of it")
        : Optional.empty();
  }

  /** Whether the scripts are the product, or else a document tells of this one. */
  boolean isOffered(String path) {
    return survey.isMostlyShell() || index.documents.mention(path);
  }

  boolean isTold(String words) {
    return index.documents.mention(words);
  }

  /** Whether a helper of a program in another language lies where no newcomer is sent. */
  boolean isBuried(String path) {
    int second = path.indexOf('/', 1);
    if (second < 0
        || path.indexOf('/', second + 1) < 0
        || survey.isMostlyShell()
        || places.is(Places.Listed.FOR_USERS, path)) {
      return false;
    }
    for (Referrer file : index.mentioning(path)) {
      if (file.is(HostKind.MAKEFILE)
          && file.folder().length() == 1
          && file.text.contains(path.substring(1))) {
        return false;
      }
    }
    return FileType.hostOf(path).isPresent() || !index.documents.mention(path);
  }

  /** Any contributor may run a target of make. */
  private boolean isRunByMake(String path) {
    for (Referrer file : index.mentioning(path)) {
      if (file.is(HostKind.MAKEFILE) && (path.indexOf('.') > 0 || file.text.contains(path))) {
        return true;
      }
    }
    return false;
  }
}

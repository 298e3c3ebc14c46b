package dev.argwise.workspace.project;

import dev.argwise.catalog.Catalog;
import dev.argwise.catalog.RunsOn;
import dev.argwise.lint.Project;
import dev.argwise.text.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Answers for each script from the repository that encloses it. Nothing is read until it is asked
 * for, and a file that cannot be read is no evidence. Threads may share an instance.
 */
public final class Repositories extends Project {
  private final Catalog catalog;
  private final Map<Path, Optional<Repository>> byFolder = new HashMap<>();

  public Repositories(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public String pathOf(Source script) {
    Optional<Repository> repository = around(script);
    // Without a repository, the folders above the working directory say nothing about the script.
    String name = script.name();
    boolean outside = name.startsWith("/") || name.startsWith("..");
    int folder = outside ? name.lastIndexOf('/', name.lastIndexOf('/') - 1) + 1 : 0;
    return repository.isPresent() ? repository.get().pathOf(script) : "/" + name.substring(folder);
  }

  @Override
  public boolean disowns(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().disowns(script.file().orElseThrow());
  }

  @Override
  public Optional<RunsOn> runsOnlyOn(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent()
        ? repository.get().placement().onlyOn(pathOf(script), script.text())
        : Optional.empty();
  }

  @Override
  public Optional<RunsOn> runsAlsoOn(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent()
        ? repository.get().placement().alsoOn(pathOf(script))
        : Optional.empty();
  }

  @Override
  public boolean passesOnlyLiterals(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().placement().getsOnlyLiterals(pathOf(script));
  }

  @Override
  public boolean testsAlpine(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().placement().survey.testsAlpine();
  }

  @Override
  public boolean promisesMacs(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().placement().survey.promisesMacs();
  }

  @Override
  public boolean usesWindows(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().placement().survey.usesWindows();
  }

  /** Whether a file or folder that any answer rests on has changed. */
  public synchronized boolean changed() {
    for (Optional<Repository> repository : new HashSet<>(byFolder.values())) {
      if (repository.isPresent() && repository.get().changed()) {
        return true;
      }
    }
    return false;
  }

  private Optional<Repository> around(Source script) {
    return script.file().isPresent()
        ? above(script.file().get().toAbsolutePath().normalize())
        : Optional.empty();
  }

  private synchronized Optional<Repository> above(Path path) {
    Path folder = path.getParent();
    Optional<Repository> found = folder == null ? Optional.empty() : byFolder.get(folder);
    if (folder != null && found == null) {
      found =
          Files.exists(folder.resolve(".git"))
              ? Optional.of(new Repository(folder, catalog))
              : above(folder);
      byFolder.put(folder, found);
    }
    return Objects.requireNonNull(found);
  }

  @Override
  public boolean isLarge(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().placement().survey.isLarge();
  }

  @Override
  public boolean requires(Source script, String utility) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().placement().survey.requires(utility);
  }

  @Override
  public boolean testsBashFor(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent()
        && repository.get().placement().provisions.testBashFor(pathOf(script), script.text());
  }

  @Override
  public boolean isSourced(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().placement().isSourced(pathOf(script));
  }

  @Override
  public Set<String> addedToAlpine(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() ? repository.get().placement().survey.addedToAlpine() : Set.of();
  }

  @Override
  public boolean isPersonal(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().placement().survey.isPersonal();
  }

  @Override
  public boolean offers(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent()
        && repository.get().placement().audience.isOffered(pathOf(script));
  }

  @Override
  public int othersWith(Source script, String words) {
    Optional<Repository> repository = around(script);
    return repository.isPresent()
        ? repository.get().placement().survey.filesWith(words, pathOf(script))
        : 0;
  }

  @Override
  public int earlierWith(Source script, String words) {
    Optional<Repository> repository = around(script);
    return repository.isPresent()
        ? repository.get().placement().survey.earlierFilesWith(words, pathOf(script))
        : 0;
  }

  @Override
  public boolean tellsOf(Source script, String words) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().placement().audience.isTold(words);
  }

  @Override
  public Set<String> syntaxAliases(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() ? repository.get().placement().survey.syntaxAliases() : Set.of();
  }

  @Override
  public boolean replaces(Source script, String utility) {
    Optional<Repository> repository = around(script);
    return repository.isPresent()
        && repository.get().placement().survey.definesFunction(utility, pathOf(script));
  }

  @Override
  public Set<String> broughtFor(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent()
        ? repository.get().placement().provisions.broughtFor(pathOf(script), script.text())
        : Set.of();
  }

  @Override
  public boolean isEstablished(Source script) {
    Optional<Repository> repository = around(script);
    return repository.isPresent() && repository.get().placement().survey.isEstablished();
  }
}

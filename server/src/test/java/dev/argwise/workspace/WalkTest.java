package dev.argwise.workspace;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Tree;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalkTest {
  private Tree tree;

  @BeforeEach
  void createTree(@TempDir Path root) {
    tree = new Tree(root);
  }

  private void touch(String... names) throws Exception {
    for (String name : names) {
      tree.write(name, "");
    }
  }

  private List<String> walk(String... names) {
    Walk.Filter filter =
        new Walk.Filter(PathPatterns.given(tree.root(), List.of()), true, false, false);
    Walk walk = new Walk(tree.root(), new SettingsFiles(), filter, Optional.empty());
    for (String name : names) {
      walk.add(name, tree.path(name));
    }
    assertThat(walk.errors()).isEmpty();
    return walk.files().stream().map(Walk.File::name).toList();
  }

  @Test
  void filesComeInTheOrderGivenThenByNameAndOnlyOnce() throws Exception {
    touch("z", "d/b", "d/a/x", "d/C");

    assertThat(walk("z", "d/", "./z", "d/a")).containsExactly("z", "d/C", "d/a/x", "d/b");
  }

  @Test
  void linksToFilesAreFollowedButNoLoopOrFifoIsEntered() throws Exception {
    touch("d/real", "elsewhere/other");
    tree.link("d/alias", "real");
    tree.link("d/outward", "../elsewhere/other");
    tree.link("d/loop", "..");
    tree.link("d/self", "self");
    tree.link("d/dangling", "nothing");
    tree.link("named", "d");
    tree.run("mkfifo", "d/fifo.sh");

    assertThat(walk("d")).containsExactly("d/outward", "d/real");
    assertThat(walk("named")).containsExactly("named/outward", "named/real");
  }

  @Test
  void ignoresWhatGitIgnores() throws Exception {
    tree.run("git", "init", "-q");
    tree.write(".git/info/exclude", "local*\n");
    tree.write(
        ".gitignore",
        """
        \uFEFF*.tmp\r
        # c
        !keep.tmp
        /top
        build/
        !build/back
        doc/**/gen
        *.py[cod]
        \\#hash
        \\!bang
        blank \s
        kept\\\s
        [
        only/*
        !only/this
        **/cache
        q?.sh
        !
        /
        d/x*y/
        """);
    tree.write("sub/.gitignore", "!b.tmp\n/here\n!local-kept\n");
    touch(
        "a.tmp", "keep.tmp", "top", "sub/top", "build/back", "sub/build", "doc/gen", "doc/a/b/gen");
    touch(
        "a.pyc",
        "a.pyx",
        "#hash",
        "!bang",
        "blank",
        "kept ",
        "kept",
        "[",
        "only/this",
        "only/that");
    touch("sub/b.tmp", "sub/c.tmp", "sub/here", "sub/deep/here", "local", "sub/local-kept", "# c");
    touch("sub/cache/a", "q1.sh", "q12.sh", "d/xay/a", "d/xy", "sub/d/xay/a");

    for (String folder : List.of(".", "sub", "sub/deep")) {
      String listed =
          tree.run(
              "git", "-c", "core.excludesFile=", "ls-files", "-zo", "--exclude-standard", folder);
      assertThat(walk(folder))
          .containsExactlyInAnyOrder(listed.substring(0, listed.length() - 1).split("\0", -1));
    }
  }

  @Test
  void aRepositoryInsideAnotherHasItsOwnIgnores() throws Exception {
    tree.write(".gitignore", "a\n");
    tree.write(".git/modules/m/info/exclude", "b\n");
    tree.write("m/.git", "gitdir: ../.git/modules/m\n");
    touch("a", "b", "m/a", "m/b");

    assertThat(walk(".")).containsExactly(".gitignore", "b", "m/a");
  }

  @Test
  void whatIsNamedIsListedThoughIgnoredOrExcluded() throws Exception {
    tree.write(".gitignore", "build/\n");
    tree.write("argwise.toml", "exclude = ['vendor/']");
    touch("build/a", "vendor/a");

    assertThat(walk(".")).containsExactly(".gitignore", "argwise.toml");
    assertThat(walk("build", "vendor")).containsExactly("build/a", "vendor/a");
    assertThat(walk("build/a", "vendor/a")).containsExactly("build/a", "vendor/a");
  }

  @Test
  void namesKeepTheirBytes() throws Exception {
    touch("d\u00e9 %41/\u65e5\ud83d\ude00.sh");

    assertThat(walk(".")).containsExactly("d\u00e9 %41/\u65e5\ud83d\ude00.sh");
    for (String name : List.of("caf\udce9", "../\u00e9/./x", "/\u00e9")) {
      assertThat(FileNames.name(FileNames.path(name))).isEqualTo(name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.sh       | ls                             | true
          A.BASH     | ls                             | true
          .bashrc    | ls                             | true
          a.zsh      | ls                             | true
          run        | #!/usr/bin/env bash            | true
          a.postinst | #!/bin/sh -e                   | true
          run        | #/bin/sh                       | true
          run        | #!/usr/bin/fish                | true
          a.run      | #!/bin/sh~exit~^^              | true
          run        | ls                             | false
          run        | #!/usr/bin/perl                | false
          a.md       | # /bin/sh                      | false
          a.tcl      | #!/bin/sh~exec tclsh           | false
          a.sh       | ELF^^^                         | false
          a.sh       | ls~echo ^                      | true
          """)
  void scriptsAreKnownByNameOrShebang(String name, String text, boolean script) throws Exception {
    Path file = tree.write(name, text.replace('~', '\n').replace('^', '\0'));

    assertThat(ScriptKind.isScript(file)).isEqualTo(script);
  }

  @Test
  void aShebangIsSeenBehindAByteOrderMarkAndInUtf16() throws Exception {
    assertThat(ScriptKind.isScript(tree.write("a", "\uFEFF#!/bin/sh\r\n"))).isTrue();
    assertThat(ScriptKind.isScript(tree.write("b", "#!/bin/sh\n".getBytes(UTF_16)))).isTrue();
  }
}

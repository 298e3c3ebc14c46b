package dev.argwise.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.argwise.Tree;
import dev.argwise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a repository with many files shows by what it leaves unsaid. */
class LargeProjectsTest {
  private static final String SHEBANG = "#!/usr/bin/env bash\n";
  private static final String SED = "sed -i s/a/b/ notes.txt\n";

  private static final String BSD_SED = "sed -i '' s/a/b/ notes.txt\n";

  @TempDir Path root;
  private Tree tree;

  @BeforeEach
  void fillARepository() throws IOException {
    tree = new Tree(root);
    Files.createDirectory(tree.path(".git"));
    for (int i = 0; i < 30; i++) {
      tree.write("src/" + i + ".c", "");
    }
    tree.write("README.md", "It runs on Linux and macOS.\n");
    tree.write(
        "docs/tools.md",
        "Run edit.sh, report.sh, wait.sh, day.sh, hosts, show, tidy or make notes.\n");
  }

  @Test
  void aProjectThatNeverSpeaksOfMacsIsWarnedOfThemOnlyInItsCommands() throws IOException {
    assertThat(warnings("scripts/edit.sh", SED)).hasSize(1);
    tree.write("README.md", "A daemon.\n");
    assertThat(warnings("scripts/edit.sh", SED)).isEmpty();
    assertThat(warnings("bin/edit", SED)).hasSize(1);
  }

  @Test
  void aScriptInWhichManyUtilitiesFailIsForLinuxUnlessItKnowsMacs() throws IOException {
    String many = SED + "stat -c %s notes.txt\ndate -d yesterday\n";
    assertThat(warnings("scripts/report.sh", many)).isEmpty();
    assertThat(
            warnings("scripts/report.sh", "if [ \"$(uname)\" = Darwin ]; then open .; fi\n" + many))
        .hasSize(3);
  }

  @Test
  void aCommandThatIsOfferedToTheUsersOfMacsKeepsItsWarningsHoweverMany() throws IOException {
    String many = SED + "stat -c %s notes.txt\ndate -d yesterday\n";
    assertThat(warnings("bin/show", many)).hasSize(3);
  }

  @Test
  void withoutAPromiseToMacsThreeScriptsWithGnusLongOptionsAreEnough() throws IOException {
    tree.write("README.md", "Some tools.\n");
    tree.write("scripts/open.sh", "[ \"$(uname)\" = Darwin ] && open .\n");
    tree.write("hack/age.sh", "date --reference=notes.txt\n");
    tree.write("hack/ask.sh", "sed --version\n");
    assertThat(warnings("scripts/edit.sh", SED)).hasSize(1);
    tree.write("hack/list.sh", "find . -type f -printf %p\n");
    assertThat(warnings("scripts/edit.sh", SED)).isEmpty();
  }

  @Test
  void aBranchOfAScriptForCiIsTakenOnlyByTheJobsThatItWorksIn() throws IOException {
    String mac = "if [ \"$(uname)\" = Darwin ]; then open .; fi\n";
    assertThat(warnings("scripts/run-ci.sh", mac + SED)).hasSize(1);
    assertThat(warnings("scripts/run-ci.sh", mac + "if [ -n \"$LINT\" ]; then\n" + SED + "fi\n"))
        .isEmpty();
  }

  @Test
  void aFileThatStartsWithTheLastArmOfACaseIsAPiece() throws IOException {
    assertThat(warnings("pieces/main.sh", "*)\n  usage ;;\nesac\n" + SED)).isEmpty();
  }

  @Test
  void whereAllJobsRunOnMacsAHelperIsNotWarnedOfGnu() throws IOException {
    assertThat(warnings("edit.sh", BSD_SED)).hasSize(1);
    tree.write(".github/workflows/build.yml", "jobs:\n  build:\n    runs-on: macos-15\n");
    assertThat(warnings("edit.sh", BSD_SED)).isEmpty();
    assertThat(warnings("bin/edit", BSD_SED)).hasSize(1);
  }

  @Test
  void aReadmeMayPutGnusUtilitiesFirstOnThePath() throws IOException {
    assertThat(warnings("bin/show", "date -d yesterday\n")).hasSize(1);
    tree.write("README.md", "On macOS, put /sw/lib/coreutils/bin first on PATH.\n");
    assertThat(warnings("bin/show", "date -d yesterday\n")).isEmpty();
  }

  @Test
  void aLineThatManyScriptsOfAFolderHaveIsWarnedOfInTheFirstThree() throws IOException {
    for (String name : List.of("add", "copy", "edit")) {
      assertThat(warnings("bin/" + name, "sed 's/a\\|b//' notes.txt\n")).hasSize(1);
    }
    assertThat(warnings("bin/list", "sed 's/a\\|b//' notes.txt\n")).isEmpty();
    assertThat(warnings("bin/show", "sed 's/c\\|d//' notes.txt\n")).hasSize(1);
  }

  @Test
  void aHelperThatOnlyALinuxJobRunsIsNotWarnedOfMacs() throws IOException {
    tree.write(
        ".github/workflows/build.yml",
        """
        jobs:
          pack:
            runs-on: ubuntu-latest
            steps:
              - run: ./pack.sh && ./edit.sh
        """);
    assertThat(warnings("pack.sh", SED)).isEmpty();
    assertThat(warnings("edit.sh", SED)).hasSize(1);
  }

  @Test
  void aCommandGetsOneWarning() throws IOException {
    assertThat(warnings("scripts/edit.sh", "cut --delimiter=: --fields=1 notes.txt\n")).hasSize(1);
  }

  @Test
  void whereManyScriptsNeedGnuNobodyWorksOnAPlainMac() throws IOException {
    for (int i = 0; i < 3; i++) {
      tree.write("hack/" + i + ".sh", "port=$(shuf -i 1-9 -n 1)\n");
    }
    tree.write("hack/mac.sh", "sed -i '' s/a/b/ notes.txt\n");
    assertThat(warnings("scripts/edit.sh", SED)).hasSize(1);
    tree.write("hack/size.sh", "stat -c %s notes.txt\n");
    assertThat(warnings("scripts/edit.sh", SED)).isEmpty();
  }

  @Test
  void aProjectOfScriptsForMacsHearsNothingOfLinux() throws IOException {
    assertThat(warnings("plugins/hosts", BSD_SED)).hasSize(1);
    for (int i = 0; i < 5; i++) {
      tree.write("plugins/" + i + ".sh", "defaults write app key " + i + "\n");
    }
    assertThat(warnings("plugins/hosts", BSD_SED)).isEmpty();
  }

  @Test
  void fewerScriptsThatNeedGnuSufficeWhereOnlyAHelperSpeaksOfMacs() throws IOException {
    tree.write("README.md", "A daemon.\n");
    tree.write("lib/indent.sh", "[ $(uname) = Darwin ]\n");
    tree.write(".github/workflows/ci.yml", "jobs:\n  a:\n    runs-on: ubuntu-latest\n");
    tree.write("lib/last.sh", "tac notes.txt\n");
    assertThat(warnings("lib/edit.sh", SED)).hasSize(1);
    tree.write("lib/size.sh", "stat -c %s notes.txt\n");
    assertThat(warnings("lib/edit.sh", SED)).isEmpty();
  }

  @Test
  void aNixShellBringsGnuToTheProjectsOwnTools() throws IOException {
    tree.write("flake.nix", "{}\n");
    assertThat(warnings("scripts/edit.sh", SED)).isEmpty();
    assertThat(warnings("install.sh", SED)).hasSize(1);
  }

  @Test
  void aToolOfAProgramInCIsWarnedOfMacsOnlyIfTheBuildRunsIt() throws IOException {
    tree.write("configure.ac", "AC_INIT\n");
    assertThat(warnings("release.sh", SED)).isEmpty();
    tree.write("Makefile.am", "all:\n\t./release.sh\n");
    assertThat(warnings("release.sh", SED)).hasSize(1);
  }

  @Test
  void whatLiesBesideAPackagesRecipeIsForLinux() throws IOException {
    tree.write("arch/PKGBUILD", "pkgname=app\n");
    assertThat(warnings("arch/update.sh", SED)).isEmpty();
  }

  @Test
  void anExampleGetsNoWarning() throws IOException {
    assertThat(warnings("examples/setup.sh", SED + "touch -- -dash\n")).isEmpty();
  }

  @Test
  void aTestNeedsNoWorkingFirstLine() throws IOException {
    for (String name : List.of("test/run.sh", "bin/run.sh")) {
      tree.write(name, "\n" + SHEBANG);
    }
    assertThat(report("test/run.sh")).contains(" note: ");
    assertThat(report("bin/run.sh")).contains(" warning: ");
  }

  @Test
  void aWarningGivesOnlyTheEvidenceForTheSystemThatFails() throws IOException {
    tree.write(".travis.yml", "script: docker run alpine make\n");
    String alpine = "if command -v apk; then echo musl; fi\n";
    assertThat(warnings("bin/edit", alpine + SED).toString())
        .contains("macOS sed")
        .doesNotContain("Alpine");
    assertThat(warnings("bin/edit", alpine + "ps -p 1\n").toString())
        .contains("it has a branch for Alpine");
  }

  @Test
  void personalSettingsAreWarnedOnlyOfTheSystemsThatAScriptHasABranchFor() throws IOException {
    for (String name : List.of(".vimrc", "git/gitconfig", ".inputrc", "zsh/zshrc.symlink")) {
      tree.write(name, "\n");
    }
    assertThat(warnings("bin/tidy", SED + "cat \"$1\"\n")).isEmpty();
    assertThat(warnings("bin/tidy", "if [ \"$(uname)\" = Darwin ]; then open .; fi\n" + SED))
        .hasSize(1);
  }

  @Test
  void whatTheProjectInstallsOnAlpineIsNotMissed() throws IOException {
    String script =
        "if [ -f /etc/alpine-release ] && command -v apk; then echo musl; fi\nps -p 1\n";
    assertThat(warnings("bin/start", script)).as("no job knows of Alpine").isEmpty();
    tree.write(".travis.yml", "script: docker run alpine make\n");
    assertThat(warnings("bin/start", script)).hasSize(1);
    tree.write("setup/packages.sh", "apk add procps\n");
    assertThat(warnings("bin/start", script)).isEmpty();
  }

  @Test
  void anEchoIsAWarningOnlyWhereAProgramReadsIt() throws IOException {
    tree.write("Makefile", "all:\n\techo -e 'All done\\n'\n\techo -e 'a b\\n' > list\n");
    assertThat(report("Makefile").lines().map(line -> line.split(" ", -1)[1]))
        .containsExactly("note:", "warning:");
  }

  @Test
  void theSameFaultGetsThreeWarningsAtMost() throws IOException {
    assertThat(warnings("scripts/edit.sh", SED.repeat(5))).hasSize(3);
  }

  @Test
  void testsAreJudgedForTheSystemsOfTheirJobs() throws IOException {
    String job = "jobs:\n  test:\n    runs-on: %s\n    steps:\n      - run: make check\n";
    tree.write(".github/workflows/ci.yml", job.formatted("ubuntu-latest"));
    assertThat(warnings("test/edit.sh", SED)).isEmpty();
    tree.write(
        ".github/workflows/ci.yml",
        job.formatted("macos-latest").replace("make check", "test/edit.sh"));
    assertThat(warnings("test/edit.sh", SED)).hasSize(1);
  }

  @Test
  void anArgumentIsAWarningInACommandAndInfoInAHelper() throws IOException {
    assertThat(warnings("bin/show", "cat \"$1\"\n")).hasSize(1);
    assertThat(warnings("hack/show.sh", "cat \"$1\"\n")).isEmpty();
  }

  @Test
  void aGlobIsAWarningInACommandAndInfoInAHelper() throws IOException {
    assertThat(warnings("tidy", "rm *.log\n")).hasSize(1);
    assertThat(warnings("tidy.sh", "rm *.log\n")).isEmpty();
  }

  @Test
  void aScriptForCiIsNotWarnedOfMacsUnlessAJobThereRunsIt() throws IOException {
    String job = "jobs:\n  test:\n    runs-on: macos-latest\n    steps:\n      - run: %s\n";
    tree.write(".github/workflows/ci.yml", job.formatted("make"));
    assertThat(warnings(".github/publish.sh", SED)).isEmpty();
    tree.write(".github/workflows/ci.yml", job.formatted(".github/publish.sh"));
    assertThat(warnings(".github/publish.sh", SED)).hasSize(1);
  }

  @Test
  void whatTheReadmeTellsUsersToInstallIsNotMissed() throws IOException {
    assertThat(warnings("scripts/wait.sh", "timeout 5 true\n")).hasSize(1);
    tree.write("README.md", "On macOS, run `brew install coreutils` first.\n");
    assertThat(warnings("scripts/wait.sh", "timeout 5 true\n")).isEmpty();
  }

  @Test
  void aBareNameAfterTheBangOnlyNamesTheLanguage() throws IOException {
    tree.write("lib/plugin.sh", "#! bash module\nhello() { :; }\n");
    assertThat(report("lib")).contains("note:").doesNotContain("error:");
  }

  @Test
  void strictAndNamedTargetsLowerNothing() throws IOException {
    tree.write("README.md", "A daemon.\n");
    assertThat(warnings("scripts/edit.sh", SED, "--strict")).hasSize(1);
    assertThat(warnings("scripts/edit.sh", SED.repeat(9), "--target=gnu,macos")).hasSize(9);
    assertThat(warnings("test/edit.sh", "size=$(stat -c %s a 2>/dev/null)\n", "--target=gnu,macos"))
        .hasSize(1);
  }

  @Test
  void anUnreadableProjectFileIsNoEvidence() throws IOException {
    tree.link("Dockerfile", "missing");
    tree.write(".github/workflows/ci.yml", Tree.bytes("\u00ff\u0000: ["));
    assertThat(warnings("scripts/edit.sh", SED)).hasSize(1);
  }

  @Test
  void aHelperIsWarnedOfOnlyIfSomethingCallsItOrTellsOfIt() throws IOException {
    tree.write("CHANGELOG.md", "Added rename.sh.\n");
    assertThat(warnings("scripts/rename.sh", SED + BSD_SED)).isEmpty();
    tree.write("CONTRIBUTING.md", "Run scripts/rename.sh first.\n");
    assertThat(warnings("scripts/rename.sh", SED + BSD_SED)).hasSize(2);
    tree.write("Makefile", "all:\n\tscripts/other.sh\n");
    assertThat(warnings("scripts/other.sh", SED)).hasSize(1);
  }

  @Test
  void whatFailsEverywhereIsAWarningWhoeverRunsIt() throws IOException {
    assertThat(warnings("scripts/rename.sh", "grep -m=1 a notes.txt\n")).hasSize(1);
  }

  @Test
  void aScriptForReleasesIsWarnedOfOnlyIfMakeRunsIt() throws IOException {
    tree.write("CONTRIBUTING.md", "We use release.sh.\n");
    assertThat(warnings("release.sh", SED)).isEmpty();
    tree.write("Makefile", "all:\n\t./release.sh\n");
    assertThat(warnings("release.sh", SED)).hasSize(1);
  }

  @Test
  void aRuleThatMakesAReleaseOrAFileForAnotherSystemGetsInfo() throws IOException {
    tree.write("Makefile", "release: all\n\t" + SED + "haiku.rdef:\n\t" + SED + "all:\n\t" + SED);
    assertThat(report("Makefile").lines().map(line -> line.split(" ", -1)[1]))
        .containsExactly("note:", "note:", "warning:");
  }

  @Test
  void anEditThatOnlyLeavesABackupBehindIsInfo() throws IOException {
    assertThat(warnings("bin/edit", "sed -i -e s/a/b/ notes.txt\n")).isEmpty();
    assertThat(warnings("bin/edit", "sed -i -e s/a/b/ -e s/c/d/ notes.txt\n")).hasSize(1);
    assertThat(warnings("bin/edit", "sed -i -E 's/a+/b/' notes.txt\n")).hasSize(1);
  }

  @Test
  void aPatternThatMissesOnlyUnusualBlanksIsInfo() throws IOException {
    assertThat(warnings("bin/edit", "sed '/^\\s*$/d; s/^[ \\t]*//' notes.txt\n")).isEmpty();
    assertThat(warnings("bin/edit", "sed '/^\\s*$/d; s/a\\sb//' notes.txt\n")).hasSize(1);
  }

  @Test
  void aFileNameThatAFunctionGetsIsInfoButFreeTextIsNot() throws IOException {
    assertThat(warnings("bin/show", "f() { cat \"$1\"; }\nf \"$1\"\n")).isEmpty();
    assertThat(warnings("bin/show", "f() { grep \"$1\" notes.txt; }\nf \"$1\"\n")).hasSize(1);
  }

  @Test
  void aCommandThatNoDocumentTellsOfIsAHelper() throws IOException {
    assertThat(warnings("bin/retry", "cat \"$1\"\n")).isEmpty();
  }

  @Test
  void aLongScriptIsNotWarnedOfItsArgumentsNorOfFunctionsThatNothingCalls() throws IOException {
    String padding = "\n".repeat(1000);
    String function = "f() {\n" + SED + "}\n";
    assertThat(warnings("bin/show", function + "cat \"$1\"\n")).hasSize(2);
    assertThat(warnings("bin/show", function + "cat \"$1\"\n" + padding)).isEmpty();
    assertThat(warnings("bin/show", function + "f\n" + padding)).hasSize(1);
  }

  @Test
  void whoUsesLongOptionsOfGetoptKnowsThatTheyAreGnus() throws IOException {
    assertThat(warnings("bin/edit", "getopt -o h --long help -- -h\n")).isEmpty();
  }

  @Test
  void aReadmeThatAsksForANewBashSettlesItsFeatures() throws IOException {
    tree.write("bin/edit", "#!/bin/bash\ndeclare -A seen\n");
    assertThat(report("bin/edit")).contains(" warning: ");
    tree.write("README.md", "It needs Bash >= 4.4, on Linux or macOS.\n");
    assertThat(report("bin/edit")).doesNotContain(" warning: ");
  }

  @Test
  void anyShellCanReadAScriptForSh() throws IOException {
    tree.write("bin/run.sh", "\n#!/bin/sh\ntrue\n");
    assertThat(report("bin/run.sh")).contains(" note: ").doesNotContain(" warning: ");
  }

  @Test
  void aFunctionOfTheProjectMayStandInForAUtility() throws IOException {
    assertThat(warnings("bin/edit", "timeout 5 true\n")).hasSize(1);
    tree.write("lib/time.sh", "# Loaded by name.\ntimeout() {\n  shift; \"$@\"\n}\n");
    assertThat(warnings("bin/edit", "timeout 5 true\n")).isEmpty();
  }

  @Test
  void aCopyOfAnotherProjectKeepsItsLicence() throws IOException {
    assertThat(warnings("lib/zip/edit.sh", SED)).hasSize(1);
    tree.write("lib/zip/LICENSE", "");
    assertThat(warnings("lib/zip/edit.sh", SED)).hasSize(1);
    assertThat(report(".")).contains(" note: ").doesNotContain(" warning: ");
    tree.write("zip-1.2/COPYING", "");
    tree.write("zip-1.2/edit.sh", SHEBANG + SED);
    assertThat(report(".")).doesNotContain(" warning: ");
    tree.write("plugins/zip/LICENSE", "");
    tree.write("plugins/zip/edit.sh", SHEBANG + SED);
    assertThat(report(".")).containsOnlyOnce(" warning: ");
  }

  @Test
  void aTestsInputIsNoScriptUntilItHasAShebangOrIsSourced() throws IOException {
    tree.write("tests/input.sh", "fi\n");
    assertThat(report("tests/input.sh")).contains(" note: ").doesNotContain(" error: ");
    tree.write("tests/run.sh", SHEBANG + ". ./input.sh\nfi\n");
    assertThat(report("tests/input.sh")).contains(" error: ");
    assertThat(report("tests/run.sh")).contains(" error: ");
  }

  @Test
  void onlyTheFirstSyntaxErrorIsCertain() throws IOException {
    tree.write("bin/edit", SHEBANG + "fi\ntrue\ndone\n");
    assertThat(report("bin/edit"))
        .containsOnlyOnce(" error: ")
        .contains("the shell stops at an earlier error");
  }

  @Test
  void aFirstLineThatWorksOnLinuxMattersInACommand() throws IOException {
    tree.write("bin/edit", "#!/bin/env bash\ntrue\n");
    assertThat(report("bin/edit")).contains(" warning: ");
    tree.write("scripts/edit.sh", "#!/bin/env bash\ntrue\n");
    assertThat(report("scripts/edit.sh")).contains(" note: ").doesNotContain(" warning: ");
    tree.write("bin/edit", "##!/bin/bash\ntrue\n");
    assertThat(report("bin/edit")).contains(" note: ").doesNotContain(" warning: ");
  }

  @Test
  void commandsThatAllNeedGnuAreNotForMacsUnlessTheProjectSaysSo() throws IOException {
    tree.write("bin/size", SHEBANG + "stat -c %s notes.txt\n");
    tree.write("bin/age", SHEBANG + "date -d yesterday\n");
    assertThat(warnings("bin/edit", SED)).hasSize(1);
    tree.write("README.md", "Some commands.\n");
    assertThat(warnings("bin/edit", SED)).isEmpty();
    tree.write("Installation.md", "Use Homebrew.\n");
    assertThat(warnings("bin/edit", SED)).hasSize(1);
  }

  @Test
  void aTestThatOnlyMacsRunHearsNothingOfGnu() throws IOException {
    tree.write("tests/all.sh", SHEBANG + ". ./edit.sh\n");
    assertThat(warnings("tests/edit.sh", BSD_SED)).hasSize(1);
    for (int i = 0; i < 8; i++) {
      tree.write("bin/" + i + ".sh", "true\n");
    }
    tree.write(".github/workflows/ci.yml", "jobs:\n  test:\n    runs-on: macos-15\n");
    assertThat(warnings("tests/edit.sh", BSD_SED)).isEmpty();
  }

  @Test
  void whereSeveralScriptsNeedANewBashItsUsersHaveOne() throws IOException {
    tree.write("bin/edit", "#!/bin/bash\ndeclare -A seen\n");
    tree.write("bin/show", "#!/bin/bash\nmapfile lines\n");
    assertThat(report("bin/edit")).contains(" warning: ");
    tree.write("bin/tidy", "#!/bin/bash\nreadarray lines\n");
    assertThat(report("bin/edit")).contains("nonportable-bash").doesNotContain(" warning: ");
  }

  @Test
  void aVersionTestCoversItsUsersAndTheLibrariesButNotAScriptThatStandsAlone() throws IOException {
    tree.write("core/import.sh", "((BASH_VERSINFO[0] > 3)) || exit\n");
    tree.write("modules/map.bash", "declare -A seen\n");
    tree.write("bin/show", "#!/bin/bash\n. import.sh\ndeclare -A seen\n");
    tree.write("bin/edit", "#!/bin/bash\ndeclare -A seen\n");
    assertThat(report("modules/map.bash") + report("bin/show")).doesNotContain("nonportable-bash");
    assertThat(report("bin/edit")).contains("nonportable-bash");
  }

  @Test
  void nobodyOnAMacFindsAHelperDeepInAProgramUnlessSentThere() throws IOException {
    assertThat(warnings("codec/tables/generate.sh", SED)).isEmpty();
    tree.write("Makefile", "tables:\n\tcodec/tables/generate.sh\n");
    assertThat(warnings("codec/tables/generate.sh", SED)).hasSize(1);
  }

  @Test
  void aScriptInAnImagesFolderIsForThatImage() throws IOException {
    assertThat(warnings("builder/edit.sh", SED)).hasSize(1);
    tree.write("builder/Dockerfile", "FROM debian:12\n");
    assertThat(warnings("builder/edit.sh", SED)).isEmpty();
  }

  @Test
  void workflowsCountAlthoughAllHiddenFilesAreIgnored() throws IOException {
    tree.write(".gitignore", ".*\n");
    tree.write("test/all.sh", SHEBANG + ". ./edit.sh\n");
    assertThat(warnings("test/edit.sh", SED)).hasSize(1);
    tree.write(".github/workflows/ci.yml", "jobs:\n  test:\n    runs-on: ubuntu-latest\n");
    assertThat(warnings("test/edit.sh", SED)).isEmpty();
  }

  @Test
  void aCallerThatPutsGnusSedFirstCoversItsLibraries() throws IOException {
    tree.write("lib/edit.sh", SED);
    assertThat(report("lib/edit.sh")).contains("nonportable-option");
    tree.write(
        "bin/show",
        SHEBANG
            + "brew install gnu-sed\nPATH=$(brew --prefix gnu-sed)/libexec/gnubin:$PATH\n[ -n \"$1\" ] || uname -s | grep Darwin\n. lib/edit.sh\n");
    assertThat(report("lib/edit.sh")).doesNotContain("nonportable-option");
  }

  @Test
  void aRuleThatNamesASystemIsForThatSystem() throws IOException {
    String recipe = ":\n\tsed -i '' s/a/b/ notes.txt\n";
    tree.write("Makefile", "notes" + recipe + "macos-notes" + recipe);
    assertThat(report("Makefile")).containsOnlyOnce(" warning: ").contains("Makefile:2:");
  }

  @Test
  void namesThatDifferInCaseMatterOnlyWhereAMacRunsTheScript() throws IOException {
    String names = "touch notes Notes\n";
    assertThat(warnings("bin/edit", names)).hasSize(1);
    assertThat(warnings("bin/edit", "systemctl stop app\n" + names)).isEmpty();
  }

  @Test
  void aMacAddressIsNoMac() throws IOException {
    tree.write("README.md", "Pass --mac, or set mac to a MAC address.\n");
    assertThat(warnings("scripts/edit.sh", SED)).isEmpty();
  }

  @Test
  void aReadmeThatAsksForGnusUtilitySettlesIt() throws IOException {
    tree.write("README.md", "On macOS, it works with GNU sed and with BSD sed.\n");
    assertThat(warnings("bin/edit", SED)).hasSize(1);
    tree.write("README.md", "On macOS too, it needs **GNU** `coreutils` and `sed`.\n");
    assertThat(warnings("bin/edit", SED + "stat -c %s notes.txt\n")).isEmpty();
  }

  @Test
  void aLibraryThatRunsGsedForSedCoversTheScriptsThatSourceAnything() throws IOException {
    tree.write("lib/mac.sh", "if is_mac; then\n  sed() { gsed \"$@\"; }\nfi\n");
    tree.write("bin/edit", SHEBANG + "source \"$LIBRARY\"\n" + SED);
    tree.write("bin/show", SHEBANG + SED);
    assertThat(report("bin/edit")).doesNotContain("nonportable-option");
    assertThat(report("bin/show")).contains("nonportable-option");
  }

  @Test
  void theMakefileOfAToolForLinuxIsForLinux() throws IOException {
    tree.write("Makefile", "install:\n\tinstall -Dm755 bin/menu /usr/bin/menu\n");
    tree.write("bin/menu", SHEBANG + "xdotool type hello\n");
    assertThat(report("Makefile")).contains("nonportable-option");
    tree.write("README.md", "A menu.\n");
    assertThat(report("Makefile")).doesNotContain("nonportable-option");
  }

  @Test
  void aFileNameFromStandardInputIsInfoButAPatternIsNot() throws IOException {
    assertThat(warnings("bin/show", "while read -r line; do cat \"$line\"; done\n")).isEmpty();
    assertThat(warnings("bin/show", "while read -r line; do grep \"$line\" notes.txt; done\n"))
        .hasSize(1);
  }

  @Test
  void oneArmOfACaseIsAPieceOfAnotherScript() throws IOException {
    tree.write("labels/edit.sh", "edit)\n  " + SED + "  ;;\n");
    assertThat(report("labels/edit.sh"))
        .contains("a piece of another script")
        .doesNotContain(" error: ", " warning: ");
  }

  @Test
  void manyScriptsForMacsOutweighOneForLinux() throws IOException {
    String bsd = "date -v+1d\n";
    tree.write("plugins/packages.sh", "apt-get update\n");
    assertThat(warnings("plugins/day.sh", bsd)).hasSize(1);
    for (int i = 0; i < 25; i++) {
      tree.write("plugins/" + i + ".sh", "osascript -e beep\n");
    }
    assertThat(warnings("plugins/day.sh", bsd)).isEmpty();
  }

  @Test
  void aDelimiterThatBecomesTheSuffixOnlyLeavesABackup() throws IOException {
    assertThat(warnings("bin/edit", "sed -i -- s/a/b/ notes.txt\n")).isEmpty();
  }

  @Test
  void aSmallProjectWithAReadmeIsSparedRepeatsToo() throws IOException {
    Files.createDirectories(tree.path("small/.git"));
    assertThat(warnings("small/edit", SED.repeat(5))).hasSize(5);
    tree.write("small/README.md", "It edits notes.\n");
    assertThat(warnings("small/edit", SED.repeat(5))).hasSize(3);
  }

  @Test
  void aToolInShellForLinuxIsWarnedOfMacsOnlyIfItsReadmeOrAJobSpeaksOfThem() throws IOException {
    for (int i = 0; i < 10; i++) {
      tree.write("lib/" + i + ".sh", "command -v brew\n");
    }
    assertThat(warnings("bin/edit", SED)).hasSize(1);
    tree.write("README.md", "It edits notes.\n");
    assertThat(warnings("bin/edit", SED)).hasSize(1);
    tree.write("README.md", "It edits notes in Docker.\n");
    assertThat(warnings("bin/edit", SED)).isEmpty();
    tree.write(".travis.yml", "os: [linux, osx]\n");
    assertThat(warnings("bin/edit", SED)).hasSize(1);
  }

  @Test
  void aProjectForFreeBsdHearsNothingOfLinux() throws IOException {
    String script = "service jail start\n" + BSD_SED;
    assertThat(warnings("bin/edit", script)).hasSize(1);
    tree.write("README.md", "It manages the jails of FreeBSD.\n");
    for (int i = 0; i < 3; i++) {
      tree.write("lib/" + i + ".sh", "jexec web ls\n");
    }
    assertThat(warnings("bin/edit", script)).isEmpty();
  }

  @Test
  void whereManyScriptsNeedBsdNobodyRunsThemOnLinux() throws IOException {
    tree.write("README.md", "It edits notes.\n");
    tree.write("lib/size.sh", "stat -f %z notes.txt\n");
    assertThat(warnings("bin/edit", BSD_SED)).hasSize(1);
    tree.write("lib/day.sh", "date -j +%d\n");
    assertThat(warnings("bin/edit", BSD_SED)).isEmpty();
  }

  @Test
  void codeForDebuggingGetsNoWarning() throws IOException {
    assertThat(warnings("bin/edit", "if [ -n \"$DEBUG\" ]; then " + SED + "fi\n")).isEmpty();
    assertThat(warnings("bin/edit", "if [ -n \"$NOTES\" ]; then " + SED + "fi\n")).hasSize(1);
  }

  @Test
  void anImageThatInstallsAListOfPackagesMayHaveAnyUtility() throws IOException {
    String image = "FROM alpine\nCOPY bin/run.sh /run.sh\nCMD /run.sh\n";
    tree.write("Dockerfile", image);
    assertThat(warnings("bin/run.sh", "readlink -e notes.txt\n")).hasSize(1);
    tree.write("Dockerfile", image + "RUN apk add $(cat /etc/packages.txt)\n");
    assertThat(warnings("bin/run.sh", "readlink -e notes.txt\n")).isEmpty();
  }

  @Test
  void aTemplateMayHaveLinesAndSyntaxOfItsOwn() throws IOException {
    tree.write("start.tmpl", "## template:jinja\n" + SHEBANG + "echo up\n");
    assertThat(report("start.tmpl")).doesNotContain("broken-shebang");
    tree.write("start.in", SHEBANG + "m4_include(common)\n");
    assertThat(report("start.in")).contains("the template's own syntax").doesNotContain(" error: ");
  }

  @Test
  void aRuleOfMakeIsWarnedOfIfItIsUsualOrSomethingAsksForIt() throws IOException {
    tree.write("Makefile", ".PHONY: compare\ninstall:\n\t" + SED);
    assertThat(report("Makefile")).contains(" warning: ");
    tree.write("Makefile", ".PHONY: compare\ncompare:\n\t" + SED);
    assertThat(report("Makefile")).contains(" note: ").doesNotContain(" warning: ");
    tree.write("Makefile", "all: compare\ncompare:\n\t" + SED);
    assertThat(report("Makefile")).contains(" warning: ");
    tree.write("Makefile", "compare:\n\t" + SED);
    tree.write("CONTRIBUTING.md", "Run make compare.\n");
    assertThat(report("Makefile")).contains(" warning: ");
  }

  @Test
  void aScriptOfNpmThatMakesAReleaseIsTheMaintainers() throws IOException {
    String scripts = "{\"scripts\": {\"%s\": \"sed -i '' s/a/b/ notes.txt\"}}\n";
    tree.write("package.json", scripts.formatted("build"));
    assertThat(report("package.json")).contains(" warning: ");
    tree.write("package.json", scripts.formatted("version"));
    assertThat(report("package.json")).doesNotContain(" warning: ");
  }

  @Test
  void aHelperThatNothingKnowsOfGetsNoWarningInAnyFolder() throws IOException {
    assertThat(warnings("deploy/retag.sh", SED)).isEmpty();
    assertThat(warnings("deploy/edit.sh", SED)).hasSize(1);
  }

  @Test
  void aSingleTestIsSparedButAHelperOfTheTestsIsNot() throws IOException {
    assertThat(warnings("tests/common.sh", BSD_SED)).isEmpty();
    tree.write("tests/one.sh", SHEBANG + ". ./common.sh\n");
    assertThat(warnings("tests/common.sh", BSD_SED)).hasSize(1);
  }

  @Test
  void whatACommandLooksUpByNameIsNoFreeText() throws IOException {
    assertThat(warnings("bin/show", "theme=$1\ngrep \"$theme\" themes.txt\n")).isEmpty();
    assertThat(warnings("bin/show", "query=$1\ngrep \"$query\" themes.txt\n")).hasSize(1);
  }

  @Test
  void anUnknownOptionInABranchMayBeAnotherSystems() throws IOException {
    assertThat(warnings("bin/show", "df -u\n")).hasSize(1);
    assertThat(warnings("bin/show", "if [ -d /store ]; then df -u; fi\n")).isEmpty();
  }

  @Test
  void aFileWithoutAFirstLineDeepInTheProjectMayBeData() throws IOException {
    tree.write("lib/broken.sh", "fi\n");
    assertThat(report("lib/broken.sh")).contains(" error: ");
    tree.write("units/parser/broken.sh", "fi\n");
    assertThat(report("units/parser/broken.sh")).contains("nothing shows that the file is run");
  }

  @Test
  void aScriptThatStartsContainersIsNotForTheImageThatCopiesIt() throws IOException {
    tree.write("docker/Dockerfile", "FROM alpine\nCOPY *.sh /\n");
    assertThat(warnings("docker/edit.sh", "ps -p 1\n")).hasSize(1);
    assertThat(warnings("docker/edit.sh", "ps -p 1\ndocker run --rm app\n")).isEmpty();
  }

  @Test
  void aCommandWhoseErrorsAreHiddenIsAllowedToFail() throws IOException {
    assertThat(warnings("bin/edit", "date -d yesterday 2>/dev/null && exit\n")).isEmpty();
  }

  @Test
  void aSmallProjectThatSpeaksOnlyOfLinuxHearsNothingOfMacs() throws IOException {
    Files.createDirectories(tree.path("small/.git"));
    tree.write("small/README.md", "It edits notes on Linux and OS X.\n");
    assertThat(warnings("small/edit", SED)).hasSize(1);
    tree.write("small/README.md", "It edits notes on Linux.\n");
    assertThat(warnings("small/edit", SED)).isEmpty();
  }

  @Test
  void aFileThatSaysItIsACopyIsSomeoneElses() throws IOException {
    tree.write("bin/edit", SHEBANG + "# This file is taken from another project.\n" + SED);
    assertThat(Run.check(root, "--format=gcc", ".").out()).doesNotContain(" warning: ");
  }

  @Test
  void whatGnuRefusesInAnElseIsTakenToBeForBsd() throws IOException {
    assertThat(warnings("bin/edit", "if [ -e notes ]; then " + BSD_SED + "fi\n")).hasSize(1);
    assertThat(warnings("bin/edit", "if [ -e notes ]; then :; else " + BSD_SED + "fi\n")).isEmpty();
  }

  @Test
  void theKnownStartOfARunnersLabelNamesItsSystem() throws IOException {
    String job =
        "jobs:\n  a:\n    runs-on: own-macOS-${{ github.run_id }}\n    steps:\n    - run: ";
    tree.write(".github/workflows/ci.yml", job + SED);
    assertThat(report(".github/workflows/ci.yml")).contains(" warning: macOS sed");
  }

  @Test
  void whatSeveralScriptsForLinuxSpellAlikeIsTakenToWork() throws IOException {
    String script = "systemctl stop app\ncut -O : notes.txt\n";
    tree.write("lib/a.sh", script);
    assertThat(warnings("bin/edit", script)).hasSize(1);
    tree.write("lib/b.sh", script);
    assertThat(warnings("bin/edit", script)).isEmpty();
  }

  private String report(String name) {
    return Run.check(root, "--format=gcc", name).out();
  }

  private List<String> warnings(String name, String script, String... flags) throws IOException {
    tree.write(name, SHEBANG + script);
    Run run =
        Run.check(
            root,
            Stream.concat(Stream.of(flags), Stream.of("--format=gcc", name))
                .toArray(String[]::new));
    assertThat(run.err()).isEmpty();
    return run.out().lines().filter(line -> line.contains(" warning: ")).toList();
  }
}

package dev.argwise.launcher;

import dev.argwise.cli.Context;
import dev.argwise.cli.Main;
import dev.argwise.cli.Output;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Uses argwise as people do, so that the JVM can list the classes that belong in the class-data
 * archive. It works in a new folder inside the current one, which the launcher removes.
 */
public final class Training {
  private static final String SCRIPT =
      """
      #!/bin/bash
      # argwise disable-file=ambiguous-dash
      set -euo pipefail
      . "$(dirname "$0")/library.sh"
      trap 'rm -f "$log"' EXIT
      log=$(mktemp) names=(a "b c")
      while getopts o: flag; do
        case $flag in o) out=$OPTARG ;; *) exit 2 ;; esac
      done
      shift $((OPTIND - 1))
      for file in *.txt "${names[@]}"; do
        [[ -f $file ]] && cp "$file" "${out:-.}" || chmod 600 "${file%.txt}"
      done
      if [ "$(uname)" = Linux ]; then stat -c %s "$1"; else sed -i s/a/b/ "$1"; fi
      find -name '*.o' -printf '%p\\n' | xargs rm
      grep -P x `ls` | head -5 | sort +1 >"größe $(date +%T).txt"
      rm build -rf # argwise disable=dash-operand
      sudo git clone "$2" && sh -c 'tar cf all.tar *' && eval "rm -x.txt"
      while read -r line; do discard "$line"; done <<END
      $(echo -- "$@")
      END
      """;

  private static final String SETTINGS =
      """
      targets = ["gnu", "macos", "busybox"]
      strict = false
      exclude = ["vendor/", "**/*.generated.sh"]

      [rules]
      hardcoded-shebang = "warning"

      [[overrides]]
      paths = ["library.sh"]
      targets = ["gnu"]
      """;

  private static final String WORKFLOW =
      """
      on: [push]
      jobs:
        test: &job
          runs-on: ${{ matrix.os }}
          strategy:
            matrix: { os: [ubuntu-latest, "macos-14"] } # Both.
          steps:
            - run: |
                ./main.sh '${{ github.head_ref }}' | sed 's/\\s\\+//' | awk '{ print gensub(/a/, "", 1) }'
            - run: >-
                rm build -rf
        again: *job
      """;

  private static final List<String> COMMAND_LINES =
      List.of(
          "check main.sh",
          "check --format gcc --strict -",
          "check --format json .",
          "check --config ../bare.toml .",
          "check --diff .",
          "check --fix .",
          "explain unguarded-glob",
          "pathchk -p main.sh");

  private Training() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Path project = Files.createDirectory(Path.of("training").toAbsolutePath());
    Files.createDirectory(project.resolve(".git"));
    Files.writeString(
        project.resolve(".gitignore"), "/build\n*.py[cod]\n*.log\n!keep.log\n**/t[e]mp?/\n");
    Files.writeString(project.resolve("argwise.toml"), SETTINGS);
    Files.writeString(project.resolve("main.sh"), SCRIPT);
    Files.writeString(project.resolve("library.sh"), "discard() { local f=$1; rm \"$f\"; }\n");
    Files.writeString(project.resolve("unfinished"), "#!/usr/bin/env sh\nif true; then\n");
    Files.writeString(
        Files.createDirectories(project.resolve(".github/workflows")).resolve("ci.yml"), WORKFLOW);
    Files.writeString(
        project.resolve("Dockerfile"), "FROM alpine\nCOPY unfinished /\nRUN grep -P x y\n");
    Files.writeString(project.resolve("Makefile"), "all:\n\t$(RM) a -r; echo -e $$PWD\n");
    Files.writeString(project.resolve("package.json"), "{\"scripts\": {\"a\": \"rm a -r\"}}");
    // Without settings, the project is asked where each script runs.
    Files.writeString(project.resolveSibling("bare.toml"), "");
    for (String line : COMMAND_LINES) {
      Output nowhere = new Output(OutputStream.nullOutputStream(), Output.Device.OTHER);
      var in = new ByteArrayInputStream(SCRIPT.getBytes(StandardCharsets.UTF_8));
      Context context =
          new Context(in, nowhere, new Output(System.err, Output.Device.OTHER), Map.of(), project);
      Main.run(List.of(line.split(" ")), context);
    }
    loadRemainingClasses();
    // The real entry point, which also ends the process.
    Main.main(new String[] {"--version"});
  }

  /** No sample reaches all of our code. LSP4J stays out. */
  private static void loadRemainingClasses() throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName().replace('/', '.');
        boolean ours = name.startsWith("dev.argwise.") && !name.startsWith("dev.argwise.lsp.");
        if (ours && name.endsWith(".class")) {
          String className = name.substring(0, name.length() - ".class".length());
          Class.forName(className, false, Training.class.getClassLoader());
        }
      }
    }
  }
}

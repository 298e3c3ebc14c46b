package dev.argwise.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShebangTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'#!/bin/sh'|sh|SH",
        "'#! /bin/dash -e'|dash|DASH",
        "'#!/usr/bin/env bash'|bash|BASH",
        "'#!/usr/bin/env -S bash -e'|bash|BASH",
        "'#!/usr/bin/env -Sbash -e'|bash|BASH",
        "'#!/usr/bin/env --split-string=ksh -e'|ksh|KSH",
        "'#!/usr/bin/env -S -u X A=\"b c\" bash'|bash|BASH",
        "'#!/usr/bin/env LC_ALL=C sh'|sh|SH",
        "'#!/bin/busybox sh'|sh|ASH",
        "'#!/command/with-contenv bash'|bash|BASH",
        "'#!/bin/mksh'|mksh|KSH",
        "'#!/bin/ksh93'|ksh93|KSH",
        "'#!/opt/bin/bash5'|bash5|BASH",
        "'#!/opt/bin/bash-5.2'|bash-5.2|BASH",
        "'#!INSTALLSHELLPATH -e'|sh|SH",
        "'#!@BASH@'|bash|BASH",
        "'#!'|''|SH",
        "'#!/usr/bin/env zsh'|zsh|",
        "'#!/usr/bin/fish'|fish|",
        "'#!/usr/bin/python3'|python3|",
        "'#!@PERL@'|@PERL@|",
        "'#!/usr/bin/env nix-shell'|nix-shell|",
        "'#!/usr/bin/sh-wrapper'|sh-wrapper|",
      })
  void namesTheInterpreterAndItsDialect(String line, String interpreter, Dialect dialect) {
    Shebang shebang = Shebang.of(line + "\necho hi\n").orElseThrow();
    assertThat(shebang.interpreter()).isEqualTo(interpreter);
    assertThat(shebang.dialect().orElse(null)).isEqualTo(dialect);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF#!/bin/bash\n",
        "#!/bin/bash\r\n",
        "#!/bin/bash\recho hi\r",
        "\n\n#!/bin/bash\n",
        "  #!/bin/bash\n",
        "# Copyright\n#!/bin/bash -o pipefail\n",
        "#/usr/bin/env bash\n",
        "# /bin/bash\n",
        "!/bin/bash\n",
        "!#/bin/bash\n",
        "# !/bin/bash\n",
        "#!bash\n",
        "#!/bin/bash/\n",
        "#!/usr/bin/env\u00A0bash\n",
      })
  void recognisesBrokenForms(String text) {
    assertThat(Shebang.of(text).flatMap(Shebang::dialect)).contains(Dialect.BASH);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "#",
        "#/etc/profile\n",
        "# /usr/local/bin/backup\n",
        "# /bin/sh is assumed\n",
        "# bash\n",
        "# Notes\n#!!! do not edit\n",
        "# Run it with\n# /bin/sh\n",
        "cat <<END\n#!/bin/sh\nEND\n",
        "! true\n",
      })
  void takesNoCommentForAShebang(String text) {
    assertThat(Shebang.of(text)).isEmpty();
  }
}

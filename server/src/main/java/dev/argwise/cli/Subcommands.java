package dev.argwise.cli;

import java.util.Locale;

/** The table of subcommands. Only the classes of the one that is created get loaded. */
enum Subcommands {
  CHECK("Check shell scripts, and fix them") {
    @Override
    Subcommand create() {
      return new CheckCommand();
    }
  },
  TARGETS("Show where each script is taken to run, and the evidence") {
    @Override
    Subcommand create() {
      return new TargetsCommand();
    }
  },
  PATHCHK("Check that pathnames are valid or portable, as the POSIX utility does") {
    @Override
    Subcommand create() {
      return new PathchkCommand();
    }
  },
  SHEBANG("Write the path of the system's sh into #! lines, at install time") {
    @Override
    Subcommand create() {
      return new ShebangCommand();
    }
  },
  LSP("Run the language server for an editor") {
    @Override
    Subcommand create() {
      return new LspCommand();
    }
  },
  EXPLAIN("Explain a rule, or show how each target reads a command") {
    @Override
    Subcommand create() {
      return new ExplainCommand();
    }
  },
  COMPLETION("Print a completion script for bash, zsh or fish") {
    @Override
    Subcommand create() {
      return new CompletionCommand();
    }
  };

  private final String summary;

  Subcommands(String summary) {
    this.summary = summary;
  }

  abstract Subcommand create();

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  String summary() {
    return summary;
  }
}

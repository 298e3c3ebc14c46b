- id: argwise
  name: argwise
  description: Finds shell commands that a utility reads differently from what was meant.
  language: script
  entry: bin/argwise check --force-exclude
  args: [--]
  types: [shell]
  exclude_types: [csh, tcsh, zsh]
  # One process checks files in parallel by itself.
  require_serial: true

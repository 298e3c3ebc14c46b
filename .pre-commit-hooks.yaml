- id: argwise
  name: argwise
  description: Finds shell commands that a utility reads differently from what was meant.
  language: script
  entry: bin/argwise check --as-found
  args: [--]
  # argwise itself picks the scripts, Makefiles, Dockerfiles and the like.
  types: [file]
  # One process checks files in parallel by itself.
  require_serial: true

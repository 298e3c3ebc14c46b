name: argwise
description: Finds shell commands that a utility reads differently from what was meant.
branding:
  icon: terminal
  color: blue
inputs:
  paths:
    description: The files and folders to check, one on each line.
    default: .
  options:
    description: More options for argwise check, separated by blanks, such as --target gnu.
    default: ""
  sarif-file:
    description: If given, the findings are also written to this file as SARIF.
    default: ""
runs:
  using: composite
  steps:
    - shell: bash
      env:
        ARGWISE_PATHS: ${{ inputs.paths }}
        ARGWISE_OPTIONS: ${{ inputs.options }}
        ARGWISE_SARIF: ${{ inputs.sarif-file }}
      run: |
        # The hosted runners have Maven and several JDKs, of which the default one may be too old.
        export JAVA_HOME=${JAVA_HOME_21_X64:-${JAVA_HOME_21_arm64:-${JAVA_HOME_17_X64:-${JAVA_HOME:-}}}}
        read -r -d '' -a words <<<"$ARGWISE_OPTIONS" || true
        words+=(--)
        while IFS= read -r path; do
          [ -z "$path" ] || words+=("$path")
        done <<<"$ARGWISE_PATHS"
        argwise=$GITHUB_ACTION_PATH/bin/argwise
        if [ -n "$ARGWISE_SARIF" ]; then
          "$argwise" check --format sarif --output "$ARGWISE_SARIF" --exit-zero "${words[@]}"
        fi
        "$argwise" check --format github "${words[@]}"

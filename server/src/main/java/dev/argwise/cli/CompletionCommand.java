package dev.argwise.cli;

import dev.argwise.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/** {@code argwise completion}: shell completion, from the tables that the parser reads. */
final class CompletionCommand implements Subcommand {
  private static final List<String> SHELLS = List.of("bash", "zsh", "fish");

  @Override
  public Usage usage() {
    return new Usage(
        "SHELL",
        """
        Prints a completion script. To load it:

          bash   eval "$(argwise completion bash)"      in ~/.bashrc
          zsh    eval "$(argwise completion zsh)"       in ~/.zshrc, after compinit
          fish   argwise completion fish | source       in ~/.config/fish/config.fish
        """,
        List.of(),
        SHELLS,
        false);
  }

  @Override
  public int run(Arguments arguments, Context context) throws UsageError {
    if (arguments.operands().size() != 1) {
      throw new UsageError("name one shell: " + String.join(", ", SHELLS));
    }
    String shell = arguments.operands().get(0);
    context
        .out()
        .print(
            switch (shell) {
              case "bash" -> bash();
              case "zsh" -> zsh();
              case "fish" -> fish();
              default -> throw new UsageError(Spelling.unknown("shell", shell, SHELLS));
            });
    return 0;
  }

  private static String bash() {
    List<String> commands = new ArrayList<>();
    StringBuilder cases = new StringBuilder();
    for (Subcommands command : Subcommands.values()) {
      Usage usage = command.create().usage();
      commands.add(command.id());
      List<String> names = new ArrayList<>();
      for (Flag flag : flags(usage)) {
        names.addAll(flag.names());
        for (String name : flag.takesValue() ? flag.names() : List.<String>of()) {
          cases.append(bashCase(command.id() + "\\ " + name + "\\ *", flag.choices()));
        }
      }
      cases.append(bashCase(command.id() + "\\ *\\ -*", names));
      cases.append(bashCase(command.id() + "\\ *", usage.operandChoices()));
    }
    return """
    _argwise() {
      local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
      local choices='' choice listed=''
      # Bash splits --option=value into three words.
      if [[ $word == = ]]; then
        word=''
      elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
      fi
      case "${COMP_WORDS[1]} $previous $word" in
    %s  esac
      [[ $COMP_CWORD == 1 ]] && choices='%s --help --version'
      [[ $word == *,* ]] && listed=${word%%,*},
      COMPREPLY=()
      for choice in $choices; do
        [[ $listed$choice == "$word"* ]] && COMPREPLY+=("$listed$choice")
      done
      return 0
    }
    complete -o default -F _argwise argwise
    """
        .formatted(cases, String.join(" ", commands));
  }

  private static String bashCase(String pattern, List<String> choices) {
    return "    " + pattern + ") choices=" + quoted(String.join(" ", choices)) + " ;;\n";
  }

  private static String zsh() {
    StringBuilder commands = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (Subcommands command : Subcommands.values()) {
      Usage usage = command.create().usage();
      commands.append("\n      ").append(quoted(command.id() + ":" + command.summary()));
      cases.append("    ").append(command.id()).append(") _arguments -s -S");
      for (Flag flag : flags(usage)) {
        String help = "[" + flag.help().replace("[", "\\[").replace("]", "\\]") + "]";
        for (String name : flag.names()) {
          String attached = name.startsWith("--") ? "=" : "+";
          String spec =
              flag.takesValue()
                  ? "*" + name + attached + help + ":" + flag.value() + ":" + zshAction(flag)
                  : name + help;
          cases.append(" \\\n      ").append(quoted(spec));
        }
      }
      if (!usage.operands().isEmpty()) {
        List<String> choices = usage.operandChoices();
        String action = choices.isEmpty() ? "_files" : "(" + String.join(" ", choices) + ")";
        cases.append(" \\\n      ").append(quoted("*:operand:" + action));
      }
      cases.append(" ;;\n");
    }
    return """
    #compdef argwise
    _argwise() {
      if (( CURRENT == 2 )); then
        local -a subcommands=(%s)
        _describe command subcommands
        return
      fi
      shift words
      (( CURRENT-- ))
      case $words[1] in
    %s  esac
    }
    if [[ $funcstack[1] == _argwise ]]; then
      _argwise "$@"
    else
      compdef _argwise argwise
    fi
    """
        .formatted(commands, cases);
  }

  private static String zshAction(Flag flag) {
    String choices = String.join(" ", flag.choices());
    if (choices.isEmpty()) {
      return flag.list() ? " " : "_files";
    }
    return flag.list() ? "_values -s , " + flag.value() + " " + choices : "(" + choices + ")";
  }

  private static String fish() {
    String first = "complete -c argwise -f -n __fish_use_subcommand";
    StringBuilder script = new StringBuilder(first + " -l help\n" + first + " -l version\n");
    for (Subcommands command : Subcommands.values()) {
      Usage usage = command.create().usage();
      script.append(first + " -a " + command.id() + " -d " + quoted(command.summary()) + "\n");
      String within = "complete -c argwise -n '__fish_seen_subcommand_from " + command.id() + "'";
      for (Flag flag : flags(usage)) {
        script.append(within);
        for (String name : flag.names()) {
          script.append(
              name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.charAt(1));
        }
        String choices = String.join(" ", flag.choices());
        if (flag.list() && !choices.isEmpty()) {
          choices = "(__fish_complete_list , \"string split ' ' '" + choices + "'\")";
        }
        if (flag.takesValue()) {
          script.append(choices.isEmpty() ? " -r" : " -x -a " + quoted(choices));
        }
        script.append(" -d ").append(quoted(flag.help())).append('\n');
      }
      if (usage.operands().isEmpty() || !usage.operandChoices().isEmpty()) {
        script.append(within + " -f -a " + quoted(String.join(" ", usage.operandChoices())) + "\n");
      }
    }
    return script.toString();
  }

  private static List<Flag> flags(Usage usage) {
    List<Flag> flags = new ArrayList<>(usage.flags());
    flags.add(Arguments.HELP);
    return flags;
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}

package dev.argwise.flow.source;

import dev.argwise.syntax.Assignment;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Declarations;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import dev.argwise.text.Source;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which file a dot command reads: a literal path, or one built on the script's own. */
public final class SourcePaths {
  /** Stands for the pathname of the script, as $0 does. */
  private static final String SCRIPT = "\0script";

  /** Stands for the pathname of the file that the word is in, as BASH_SOURCE does. */
  private static final String THIS_FILE = "\0file";

  private static final int MOST_STEPS = 40;
  private static final Set<String> SYSTEM_FOLDERS =
      Set.of(
          "bin", "dev", "etc", "lib", "lib64", "opt", "proc", "run", "sbin", "sys", "usr", "var");

  private final Source script;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Deque<Noted> unread = new ArrayDeque<>();
  private Source home;
  private int steps;

  private record Definition(Word value, Source source) {}

  private record Noted(Script script, Source source) {}

  public SourcePaths(Source script) {
    this.script = script;
    this.home = script;
  }

  public void note(Script parsed, Source source) {
    unread.add(new Noted(parsed, source));
  }

  /** The first assignment of a variable counts: later ones only tidy such a path up. */
  private @Nullable Definition definition(String variable) {
    while (!definitions.containsKey(variable) && !unread.isEmpty()) {
      Noted file = unread.remove();
      for (Command.Simple command : file.script.simpleCommands()) {
        for (Assignment assignment : Declarations.in(command)) {
          if (!assignment.value().parts().isEmpty()) {
            definitions.putIfAbsent(
                assignment.name(), new Definition(assignment.value(), file.source));
          }
        }
      }
    }
    return definitions.get(variable);
  }

  /** The absolute pathnames that a dot command may read, the most likely first. */
  public List<Path> candidates(Command.Simple command, Source source) {
    List<Word> words = command.words();
    Word word = words.get(words.size() > 2 && words.get(1).prefix().equals("--") ? 2 : 1);
    steps = 0;
    String text = spell(word.parts(), source);
    Path file = (text != null && text.startsWith(THIS_FILE) ? home : script).file().orElse(null);
    if (text == null || file == null || text.isEmpty() || text.lastIndexOf('\0') > 0) {
      return List.of();
    }
    try {
      return resolve(text, file.toAbsolutePath().normalize());
    } catch (InvalidPathException notAPathname) {
      return List.of();
    }
  }

  private static List<Path> resolve(String text, Path file) {
    if (text.charAt(0) == '\0') {
      return List.of(
          file.resolve(
                  "."
                      + text.substring(
                          text.startsWith(SCRIPT) ? SCRIPT.length() : THIS_FILE.length()))
              .normalize());
    }
    if (text.charAt(0) == '/') {
      // What is installed on the machine that lints must not change the findings.
      Path path = file.resolve(text).normalize();
      boolean installed =
          path.getNameCount() < 2
              || (SYSTEM_FOLDERS.contains(path.getName(0).toString())
                  && !file.startsWith(path.getParent()));
      return installed ? List.of() : List.of(path);
    }
    // A script is run from its own folder, or from the top of its project.
    List<Path> paths = new ArrayList<>();
    int tries = text.lastIndexOf('/') > 1 ? 3 : 1;
    for (Path folder = file.getParent();
        folder != null && paths.size() < tries;
        folder = folder.getParent()) {
      paths.add(folder.resolve(text).normalize());
    }
    return paths;
  }

  private @Nullable String spell(List<WordPart> parts, Source source) {
    StringBuilder text = new StringBuilder();
    for (WordPart part : parts) {
      String piece = ++steps > MOST_STEPS ? null : spell(part, source);
      if (piece == null) {
        return null;
      }
      text.append(piece);
    }
    return text.toString();
  }

  private @Nullable String spell(WordPart part, Source source) {
    if (part instanceof WordPart.Literal literal) {
      return literal.text().startsWith("~") ? null : literal.text();
    } else if (part instanceof WordPart.Quoted quoted) {
      return quoted.text();
    } else if (part instanceof WordPart.DoubleQuoted quoted) {
      return spell(quoted.parts(), source);
    } else if (part instanceof WordPart.Parameter parameter) {
      return parameter(parameter, source);
    }
    return part instanceof WordPart.Substitution substitution
        ? printedBy(substitution.body(), source)
        : null;
  }

  private @Nullable String parameter(WordPart.Parameter parameter, Source source) {
    String value = variable(parameter.name(), source);
    List<Word> operands = parameter.operands();
    return switch (parameter.prefix() + parameter.operator()) {
      case "", ":?" -> value;
      case ":-", "-", ":=" ->
          value != null || operands.isEmpty() ? value : spell(operands.get(0).parts(), source);
      case "%" ->
          value != null && !operands.isEmpty() && operands.get(0).prefix().equals("/*")
              ? value + "/.."
              : null;
      default -> null;
    };
  }

  private @Nullable String variable(String name, Source source) {
    if (name.equals("0")) {
      return SCRIPT;
    }
    if (name.equals("BASH_SOURCE")) {
      home = source;
      return THIS_FILE;
    }
    // Taking the definition out meanwhile lets X=${X:-default} fall to its default.
    Definition definition = definition(name);
    definitions.remove(name);
    if (definition == null) {
      return null;
    }
    String value = spell(definition.value.parts(), definition.source);
    definitions.put(name, definition);
    return value;
  }

  /** Understands dirname, realpath, readlink, and cd followed by pwd. */
  private @Nullable String printedBy(Command.Sequence body, Source source) {
    for (Command command : body.commands()) {
      Command first = command instanceof Command.AndOr chain ? chain.commands().get(0) : command;
      if (first instanceof Command.Simple simple && simple.words().size() > 1) {
        String name = simple.words().get(0).prefix();
        if (name.equals("dirname")
            || name.equals("cd")
            || name.equals("realpath")
            || name.equals("readlink")) {
          String operand = spell(simple.words().get(simple.words().size() - 1).parts(), source);
          return operand != null && name.equals("dirname") ? operand + "/.." : operand;
        }
      }
    }
    return null;
  }
}

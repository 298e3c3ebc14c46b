package dev.argwise.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A script's {@code #!} line, or a line that was plainly meant as one.
 *
 * @param start the offset of the marker, which is 0 in a shebang that works
 * @param end the offset after the last field
 * @param marker {@code #!}, or what stands in its place, such as {@code #} or {@code !#}
 * @param fields the words after the marker
 * @param program the index of the field that names the interpreter, after any launcher such as env;
 *     the number of fields if there is none
 */
public record Shebang(int start, int end, String marker, List<Field> fields, int program)
    implements Node {
  /** What the POSIX page on sh suggests for a path that is filled in at install time. */
  public static final String PLACEHOLDER = "INSTALLSHELLPATH";

  /** A word of the line. */
  public record Field(int start, int end, String text) implements Node {
    /** The last component, if the word is a pathname. */
    public String baseName() {
      int last = text.length();
      while (last > 0 && text.charAt(last - 1) == '/') {
        last--;
      }
      return text.substring(text.lastIndexOf('/', last - 1) + 1, last);
    }
  }

  /** Finds the shebang on the first line, or among the comments and blank lines at the top. */
  public static Optional<Shebang> of(String text) {
    int first = text.startsWith("\uFEFF") ? 1 : 0;
    boolean firstWithText = true;
    for (int at = first; at < text.length(); at++) {
      char c = text.charAt(at);
      if (isBlank(c) || isTerminator(c)) {
        continue;
      }
      if (c != '#' && c != '!') {
        break;
      }
      if (at == first && text.startsWith("#!", at)) {
        return Optional.of(read(text, at));
      }
      if (firstWithText || text.startsWith("#!", at)) {
        Optional<Shebang> meant = meantAt(text, at);
        if (meant.isPresent()) {
          return meant;
        }
      }
      firstWithText = false;
      while (at < text.length() && !isTerminator(text.charAt(at))) {
        at++;
      }
    }
    return Optional.empty();
  }

  /** The line from this offset on, if it can be nothing but an attempt at a shebang. */
  public static Optional<Shebang> meantAt(String text, int offset) {
    Shebang line = read(text, offset);
    return line.isPlausible() ? Optional.of(line) : Optional.empty();
  }

  /** The base name of the program that is to read the script; empty if the line names none. */
  public String interpreter() {
    if (program == fields.size()) {
      return "";
    }
    return isTemplate() ? templateShell() : fields.get(program).baseName();
  }

  /** The script's dialect, or nothing if its interpreter is not a shell of the Bourne family. */
  public Optional<Dialect> dialect() {
    return switch (withoutVersion(interpreter())) {
      case "sh" ->
          Optional.of(
              program > 0 && fields.get(program - 1).baseName().equals("busybox")
                  ? Dialect.ASH
                  : Dialect.SH);
      // Without an interpreter, the calling shell reads the script itself.
      case "", "posh", "yash", "bosh" -> Optional.of(Dialect.SH);
      case "dash" -> Optional.of(Dialect.DASH);
      case "ash", "hush" -> Optional.of(Dialect.ASH);
      case "bash", "rbash" -> Optional.of(Dialect.BASH);
      case "ksh", "rksh", "mksh", "lksh", "oksh", "loksh", "pdksh" -> Optional.of(Dialect.KSH);
      default -> Optional.empty();
    };
  }

  /** The words after the interpreter. */
  public List<Field> arguments() {
    return fields.subList(Math.min(program + 1, fields.size()), fields.size());
  }

  /** Whether a build fills the interpreter in: the placeholder, or a name such as @SHELL@. */
  public boolean isTemplate() {
    if (program == fields.size()) {
      return false;
    }
    String text = fields.get(program).text();
    return text.equals(PLACEHOLDER)
        || (text.startsWith("@") && text.endsWith("@"))
        || (text.startsWith("%") && text.endsWith("%"));
  }

  private String templateShell() {
    String name = fields.get(program).text();
    for (String shell : List.of("BASH", "KSH", "ZSH", "FISH", "CSH")) {
      if (name.contains(shell)) {
        return shell.toLowerCase(Locale.ROOT);
      }
    }
    return name.contains("SHELL") || name.equals("@SH@") ? "sh" : name;
  }

  /** Tells a mistyped shebang from a comment such as "# /bin/sh is assumed" or "#/etc/profile". */
  private boolean isPlausible() {
    if (program == fields.size()) {
      return false;
    }
    String path = fields.get(0).text();
    if (!path.equals(PLACEHOLDER) && !path.contains("bin/")) {
      return false;
    }
    String previous = "";
    for (Field argument : arguments()) {
      if (!argument.text().startsWith("-")
          && !(previous.startsWith("-") && previous.endsWith("o"))) {
        return false;
      }
      previous = argument.text();
    }
    return (start <= 1 && marker.indexOf('!') >= 0 && program > 0)
        || dialect().isPresent()
        || List.of("zsh", "fish", "csh", "tcsh", "python", "perl")
            .contains(withoutVersion(interpreter()));
  }

  private static Shebang read(String text, int start) {
    int at = start + 1;
    if (start <= 1 && text.startsWith("#!", start)) {
      at++;
    } else {
      for (int next = at; next < text.length() && next < start + 6; next++) {
        char c = text.charAt(next);
        if (c == '#' || c == '!') {
          at = next + 1;
        } else if (!isBlank(c)) {
          break;
        }
      }
    }
    List<Field> fields = fields(text, at);
    int program = findProgram(fields);
    int end = fields.isEmpty() ? at : fields.get(fields.size() - 1).end();
    return new Shebang(start, end, text.substring(start, at), List.copyOf(fields), program);
  }

  /** Splits at blanks. Quotes hold a word together, as they do for env -S. */
  private static List<Field> fields(String text, int from) {
    List<Field> fields = new ArrayList<>();
    int start = from;
    char quote = 0;
    for (int at = from; ; at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      if (isTerminator(c) || (quote == 0 && isBlank(c))) {
        if (at > start) {
          fields.add(new Field(start, at, text.substring(start, at)));
        }
        if (isTerminator(c)) {
          return fields;
        }
        start = at + 1;
      } else if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      }
    }
  }

  private static int findProgram(List<Field> fields) {
    int index = 0;
    while (index < fields.size()) {
      switch (fields.get(index).baseName()) {
        case "env" -> index = skipEnvArguments(fields, index + 1);
        case "busybox", "with-contenv" -> index++;
        default -> {
          return index;
        }
      }
    }
    return fields.size();
  }

  /** Also parts -S from a word that is attached to it. */
  private static int skipEnvArguments(List<Field> fields, int from) {
    int index = from;
    for (; index < fields.size(); index++) {
      Field field = fields.get(index);
      String text = field.text();
      int split = splitOptionLength(text);
      if (split > 0 && split < text.length()) {
        int middle = field.start() + split;
        fields.set(index, new Field(field.start(), middle, text.substring(0, split)));
        fields.add(index + 1, new Field(middle, field.end(), text.substring(split)));
      } else if (List.of("-u", "-C", "-P", "-a", "--unset", "--chdir").contains(text)) {
        index++;
      } else if (!text.startsWith("-") && text.indexOf('=') < 0) {
        break;
      }
    }
    return index;
  }

  /** Whether the line has env split its one argument into words. */
  public boolean splitsWords() {
    return program > 1
        && fields.get(0).baseName().equals("env")
        && splitOptionLength(fields.get(1).text()) > 0;
  }

  private static int splitOptionLength(String word) {
    if (word.startsWith("--split-string=")) {
      return "--split-string=".length();
    }
    int at = 1;
    while (word.startsWith("i", at) || word.startsWith("v", at)) {
      at++;
    }
    return word.startsWith("-") && word.startsWith("S", at) ? at + 1 : 0;
  }

  /** Drops what follows the name in bash5, bash-5.2, ksh93u+m, mksh-static and bash.exe. */
  private static String withoutVersion(String name) {
    int end = 0;
    while (end < name.length() && name.charAt(end) >= 'a' && name.charAt(end) <= 'z') {
      end++;
    }
    if (end == 0 || end == name.length()) {
      return name;
    }
    char next = name.charAt(end);
    String rest = name.substring(next == '-' || next == '.' ? end + 1 : end);
    boolean variant =
        (!rest.isEmpty() && Character.isDigit(rest.charAt(0)))
            || rest.equals("static")
            || rest.equals("exe");
    return variant ? name.substring(0, end) : name;
  }

  /** The no-break space separates nothing for the kernel, but its author took it for a space. */
  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\u00A0';
  }

  private static boolean isTerminator(char c) {
    return c == '\n' || c == '\r';
  }
}

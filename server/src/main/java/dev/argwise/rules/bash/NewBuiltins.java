package dev.argwise.rules.bash;

import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.fallback.Commands;
import dev.argwise.flow.value.Text;
import dev.argwise.invocation.Argument;
import dev.argwise.rules.bash.BashFeatures.Found;
import dev.argwise.syntax.Node;
import dev.argwise.syntax.Redirect;
import dev.argwise.syntax.WordPart;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The builtins, their options and their escapes that bash 3.2 lacks. */
final class NewBuiltins {
  private final Facts facts;
  private final List<Found> found;
  private boolean triesFeature;
  private @Nullable Boolean mayHaveNewEscape;

  NewBuiltins(Facts facts, List<Found> found) {
    this.facts = facts;
    this.found = found;
  }

  /** Whether the script has tried a feature out, which is a test of the version. */
  boolean triesFeature() {
    return triesFeature;
  }

  void check(Call call) {
    String name = call.name().text();
    List<Argument> words = call.words();
    switch (name) {
      case "mapfile", "readarray" ->
          add(call, call.name(), new Feature(name, "4.0", "read the lines in a while loop"));
      case "declare", "typeset", "local", "readonly" -> letters(call, "Alugn");
      case "wait" -> letters(call, "n");
      case "read" -> {
        letters(call, "iN");
        timeout(call, words);
      }
      case "shopt" -> shellOptions(call);
      case "[", "test" -> {
        int first = words.size() > 3 && words.get(1).is("!") ? 2 : 1;
        if (words.size() == first + (name.equals("[") ? 3 : 2) && words.get(first).is("-v")) {
          add(call, words.get(first), new Feature("test -v", "4.2", "test ${name+set}"));
        }
      }
      case "unset" -> {
        for (Argument word : words) {
          if (word.literal() && word.text().endsWith("[-1]")) {
            add(call, word, Feature.CHANGE_AT_NEGATIVE_INDEX);
          }
        }
      }
      case ".", "source" -> {
        if (words.size() > 1
            && words.get(1).word().solePart().orElse(null)
                instanceof WordPart.ProcessSubstitution) {
          add(call, words.get(1), new Feature("sourcing <(...)", "4.0", "use eval \"$(...)\""));
        }
      }
      case "echo", "printf" -> printing(call, words);
      default -> {}
    }
    for (Redirect redirect : call.command().redirects()) {
      if (redirect.descriptor().startsWith("{")) {
        add(call, redirect, new Feature("a descriptor in a variable", "4.1", "choose a number"));
      }
    }
  }

  private void letters(Call call, String newLetters) {
    String builtin = call.name().text();
    for (Argument word : call.words()) {
      String text = word.quoted() || !word.text().startsWith("-") ? "" : word.text();
      for (int i = 1; i < text.length(); i++) {
        char letter = text.charAt(i);
        if (newLetters.indexOf(letter) >= 0) {
          add(
              call,
              word,
              new Feature(
                  builtin + " -" + letter,
                  letter == 'n' ? "4.3" : letter == 'g' ? "4.2" : letter == 'N' ? "4.1" : "4.0",
                  letter == 'A' ? "use a case or two indexed arrays" : "do without it"));
          break;
        } else if (builtin.equals("read") && "adnptu".indexOf(letter) >= 0) {
          // The rest of the word is that option's argument.
          break;
        }
      }
    }
  }

  private void timeout(Call call, List<Argument> words) {
    for (int i = 1; i < words.size(); i++) {
      String text = words.get(i).text();
      int letter = text.startsWith("-") ? text.indexOf('t') : -1;
      Argument word = letter + 1 == text.length() && i + 1 < words.size() ? words.get(i + 1) : null;
      String seconds = word == null ? text.substring(letter + 1) : word.text();
      if (letter > 0 && (seconds.startsWith("0.") || seconds.startsWith("."))) {
        add(
            call,
            word == null ? words.get(i) : word,
            new Feature("a fraction in read -t", "4.0", "wait 1 s"));
      }
    }
  }

  private void shellOptions(Call call) {
    for (Argument word : call.words()) {
      String since =
          switch (word.text()) {
            case "globstar" -> "4.0";
            case "lastpipe" -> "4.2";
            case "inherit_errexit" -> "4.4";
            default -> "";
          };
      if (!since.isEmpty() && !isAskedAbout(word.text())) {
        add(call, word, new Feature("shopt " + word.text(), since, "do without it"));
      }
    }
  }

  private boolean isAskedAbout(String option) {
    String text = facts.source().text();
    return text.contains("shopt -p " + option)
        || text.contains("shopt -q " + option)
        || text.contains("grep -q " + option);
  }

  /** The escapes are mostly in variables for colours, so a script gets one finding for them all. */
  private void printing(Call call, List<Argument> words) {
    boolean echo = call.name().is("echo");
    String first = words.size() > 1 ? words.get(1).text() : "";
    Argument format = words.get(Math.min(first.equals("-v") ? 3 : 1, words.size() - 1));
    if (!echo && format.text().contains("%(") && format.text().contains(")T")) {
      add(call, format, new Feature("printf %(...)T", "4.2", "use date"));
    }
    boolean escapes =
        echo
            ? first.equals("-e") || first.equals("-en") || first.equals("-ne")
            : format.text().contains("\\u") || format.text().contains("\\U");
    if (!escapes || !mayHaveNewEscape()) {
      return;
    }
    int before = found.size();
    for (Argument word : echo ? words : List.of(format)) {
      for (Text text : call.texts(word)) {
        if (echo && hasEscape(text.spelling(), "eE")) {
          add(call, word, new Feature("\\e in echo", "4.0", "write \\033"));
        } else if (hasEscape(text.spelling(), "uU")) {
          add(call, word, Feature.UNICODE_ESCAPE);
        }
        if (found.size() > before) {
          mayHaveNewEscape = false;
          return;
        }
      }
    }
  }

  private boolean mayHaveNewEscape() {
    if (mayHaveNewEscape == null) {
      mayHaveNewEscape = hasEscape(facts.source().text(), "eEuU");
    }
    return mayHaveNewEscape;
  }

  /** Whether a text has \e[ or an escape for Unicode, of those that some letters name. */
  static boolean hasEscape(String text, String letters) {
    for (int at = text.indexOf('\\');
        at >= 0 && at + 3 < text.length();
        at = text.indexOf('\\', at + 2)) {
      char letter = text.charAt(at + 1);
      if (letters.indexOf(letter) >= 0
          && (Character.toLowerCase(letter) == 'e'
              ? text.charAt(at + 2) == '['
              : Character.digit(text.charAt(at + 2), 16) >= 0
                  && Character.digit(text.charAt(at + 3), 16) >= 0)) {
        return true;
      }
    }
    return false;
  }

  private void add(Call call, Node where, Feature feature) {
    boolean silent = call.hidesErrors() || Commands.hidesErrors(call.command().redirects());
    triesFeature |= (silent || call.name().is("shopt")) && call.conditionOf().isPresent();
    if (!call.copes() && !silent && !call.lookedUp(call.name().text()) && !OtherShells.run(call)) {
      found.add(new Found(where.span(), feature, call.systems()));
    }
  }
}

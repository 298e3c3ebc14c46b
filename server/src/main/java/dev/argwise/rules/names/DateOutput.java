package dev.argwise.rules.names;

import dev.argwise.flow.Facts;
import dev.argwise.flow.value.Text;
import dev.argwise.pathname.Pathnames;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Word;
import dev.argwise.syntax.WordPart;
import java.util.List;
import java.util.Optional;

/** Spells out what {@code $(date ...)} gives, with zeros for its digits. */
final class DateOutput {
  private static final String UNKNOWN = String.valueOf(Pathnames.UNKNOWN);
  private static final String WHOLE_DATE = "Mon Jan 00 00:00:00 0000";

  private DateOutput() {}

  /** Appends the output, if the part runs date and nothing else. */
  static boolean append(WordPart part, Facts facts, Speller name) {
    if (!(part instanceof WordPart.Substitution substitution)
        || substitution.body().commands().size() != 1
        || !(substitution.body().commands().get(0) instanceof Command.Simple command)
        || command.words().isEmpty()
        || !List.of("date", "gdate", "/bin/date", "/usr/bin/date")
            .contains(command.words().get(0).literal().orElse(""))) {
      return false;
    }
    String output = WHOLE_DATE;
    String previous = "";
    for (Word word : command.words().subList(1, command.words().size())) {
      if (!List.of("-d", "--date", "-r", "-v", "-f").contains(previous)) {
        List<Text> texts = facts.texts(facts.argument(word));
        if (texts.size() == 1 && texts.get(0).spelling().startsWith("+")) {
          appendFormat(texts.get(0), name);
          return true;
        }
        if (!word.prefix().startsWith("-")) {
          return false;
        }
        output = ofOption(word.prefix()).orElse(output);
      }
      previous = word.prefix();
    }
    name.append(output);
    return true;
  }

  /** The conversion that gives the same without blanks and colons, if there is one. */
  static Optional<String> portable(String conversion) {
    return Optional.ofNullable(
        switch (conversion) {
          case "%T", "%X" -> "%H_%M_%S";
          case "%R" -> "%H_%M";
          case "%r" -> "%I_%M_%S_%p";
          case "%e" -> "%d";
          case "%k" -> "%H";
          case "%l" -> "%I";
          case "%%", "%n", "%t" -> "_";
          default -> null;
        });
  }

  private static Optional<String> ofOption(String option) {
    String precision;
    if (option.startsWith("--iso") || option.startsWith("--rfc-3339")) {
      precision = option.contains("=") ? option.substring(option.indexOf('=') + 1) : "";
    } else if (option.startsWith("-I") || option.startsWith("-uI")) {
      precision = option.substring(option.indexOf('I') + 1);
    } else {
      return Optional.empty();
    }
    return Optional.of("date".startsWith(precision) ? "0000-00-00" : "0000-00-00T00+00:00");
  }

  private static void appendFormat(Text format, Speller name) {
    boolean plusSeen = false;
    for (Text.Piece piece : format.pieces()) {
      if (!(piece instanceof Text.Known known)) {
        name.append(UNKNOWN);
        continue;
      }
      String text = known.text();
      int at = plusSeen ? 0 : Math.min(1, text.length());
      plusSeen |= at > 0;
      while (at < text.length()) {
        int end = at + 1;
        if (text.charAt(at) == '%') {
          while (end < text.length() && "-_^#:0123456789EO".indexOf(text.charAt(end)) >= 0) {
            end++;
          }
          end = Math.min(end + 1, text.length());
          name.append(sample(text.substring(at, end)), new WrittenAt(known, at, end - at));
        } else {
          name.append(text.substring(at, end), new WrittenAt(known, at, 1));
        }
        at = end;
      }
    }
  }

  private static String sample(String conversion) {
    return switch (conversion) {
      case "%T", "%X" -> "00:00:00";
      case "%R" -> "00:00";
      case "%r" -> "00:00:00 AM";
      case "%c", "%+" -> WHOLE_DATE;
      case "%z" -> "+0000";
      case "%:z", "%::z" -> "+00:00";
      case "%e", "%k", "%l" -> " 0";
      case "%D" -> "00/00/00";
      case "%F" -> "0000-00-00";
      case "%Y", "%G" -> "0000";
      case "%m", "%d", "%H", "%I", "%M", "%S", "%y" -> "00";
      case "%s" -> "0000000000";
      case "%n" -> "\n";
      case "%t" -> "\t";
      case "%%" -> "%";
      default -> UNKNOWN;
    };
  }
}

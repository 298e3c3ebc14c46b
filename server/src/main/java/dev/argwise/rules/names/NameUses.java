package dev.argwise.rules.names;

import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.walk.Program;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.OptionUse;
import dev.argwise.invocation.Token;
import dev.argwise.rules.names.NameUse.Access;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Redirect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the words of a script that name files, by their roles in the catalog. */
public final class NameUses {
  private static final Comparator<NameUse> IN_TEXT_ORDER =
      new Comparator<>() {
        @Override
        public int compare(NameUse one, NameUse other) {
          return Integer.compare(one.word().start(), other.word().start());
        }
      };

  /** What an xargs replaces, up to the end of its command. */
  private record Placeholder(int end, String text) {}

  private final List<NameUse> uses = new ArrayList<>();
  private final TreeMap<Integer, Placeholder> placeholders = new TreeMap<>();

  private NameUses() {}

  /** In the order of the text. */
  public static List<NameUse> of(Facts facts) {
    NameUses found = new NameUses();
    for (Call call : facts.utilityCalls()) {
      if (call.invocation().isPresent()) {
        found.addCall(call, call.invocation().get());
      }
    }
    for (Program.Redirection redirection : facts.redirections()) {
      Redirect redirect = redirection.redirect();
      Access access =
          switch (redirect.operator()) {
            case ">", ">>", ">|", "<>", "&>", "&>>" -> Access.CREATES;
            case "<" -> Access.REFERS;
            default -> null;
          };
      if (access != null) {
        String placeholder = found.placeholderAt(redirect.start());
        boolean editable = redirection.embedding().editable();
        found.uses.add(
            new NameUse(redirection.target(), 0, access, "", false, placeholder, editable));
      }
    }
    found.uses.sort(IN_TEXT_ORDER);
    return found.uses;
  }

  private void addCall(Call call, Invocation invocation) {
    String utility = invocation.utility().name();
    if (utility.equals("xargs")) {
      notePlaceholder(call.command(), invocation);
    } else if (utility.equals("mktemp") && invocation.has("-u")) {
      return;
    }
    List<Token> tokens = invocation.tokens();
    boolean parents =
        utility.equals("mkdir")
            ? invocation.has("-p")
            : utility.equals("install") && invocation.has("-d");
    boolean archives = utility.equals("tar") && invocation.has("-c");
    int operands = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Argument argument = token.argument();
      int skipped = 0;
      Access access = null;
      if (token.kind() == Token.Kind.OPERAND) {
        // After an option that the catalog lacks, the word may be its argument.
        boolean sure = i == 0 || !tokens.get(i - 1).hasUnknownOption();
        if (sure) {
          access =
              parents
                  ? Access.CREATES_ALL
                  : ofOperand(utility, token, operands, i == tokens.size() - 1);
        }
        skipped = utility.equals("dd") ? "of=".length() : 0;
        operands++;
      } else if (!token.options().isEmpty()) {
        OptionUse option = token.options().get(token.options().size() - 1);
        if (token.kind() == Token.Kind.OPTION_ARGUMENT) {
          access = ofOption(utility, archives, option, token.role());
        } else if (option.attached().isPresent()) {
          access = ofOption(utility, archives, option, option.role());
          skipped = argument.text().length() - option.attached().get().length();
        }
      }
      if (access != null
          && !argument.appended()
          && !argument.indirect()
          && !isDummy(call, argument)) {
        boolean exposed = token.kind() == Token.Kind.OPERAND && token.exposed();
        String placeholder = placeholderAt(argument.start());
        boolean editable = call.permits(List.of());
        uses.add(new NameUse(argument, skipped, access, utility, exposed, placeholder, editable));
      }
    }
  }

  /** A probe for a feature passes what no file is called, as mv -T ... ... and date -r @0 do. */
  private static boolean isDummy(Call call, Argument argument) {
    return argument.is("...") || (argument.text().startsWith("@") && call.copes());
  }

  /** The catalog's roles say where ./ may go; the cases here are names although it may not. */
  private static @Nullable Access ofOperand(String utility, Token token, int index, boolean last) {
    String text = token.argument().text();
    Access byRole = ofRole(token.role());
    return switch (utility) {
      case "dd" ->
          text.startsWith("of=") ? Access.CREATES : text.startsWith("if=") ? Access.REFERS : null;
      case "zip" -> index == 0 ? Access.CREATES : null;
      case ".", "source" -> index == 0 ? Access.REFERS : null;
      case "rsync", "scp" -> last && index > 0 ? Access.CREATES : Access.REFERS;
      case "cd", "pushd" -> Access.ENTERS;
      case "rm", "rmdir", "unlink" -> Access.REMOVES;
      case "mv", "git mv" -> byRole == Access.REFERS ? Access.REMOVES : ofTarget(byRole, index);
      case "cp", "ln", "install" -> ofTarget(byRole, index);
      case "split" -> byRole == Access.CREATES ? Access.CREATES_PREFIXED : byRole;
      default -> byRole;
    };
  }

  /** After several sources, the target is a directory that exists. */
  private static @Nullable Access ofTarget(@Nullable Access access, int index) {
    return access == Access.CREATES && index > 1 ? Access.REFERS : access;
  }

  private static @Nullable Access ofOption(
      String utility, boolean archives, OptionUse option, Role role) {
    String name = option.canonical();
    return switch (utility) {
      case "curl" ->
          name.equals("-o") || name.equals("-D") || name.equals("-c")
              ? Access.CREATES
              : ofRole(role);
      case "wget" ->
          name.equals("-O") || name.equals("-o") || name.equals("-a")
              ? Access.CREATES
              : ofRole(role);
      case "tar" -> !name.equals("-f") ? ofRole(role) : archives ? Access.CREATES : Access.REFERS;
      case "csplit" -> name.equals("-f") ? Access.CREATES_PREFIXED : ofRole(role);
      default -> ofRole(role);
    };
  }

  private static @Nullable Access ofRole(Role role) {
    return role == Role.CREATED ? Access.CREATES : role == Role.FILE ? Access.REFERS : null;
  }

  private void notePlaceholder(Command.Simple command, Invocation xargs) {
    for (String option : List.of("-I", "-J", "-i")) {
      String placeholder = xargs.argumentOf(option).orElse("");
      if (!placeholder.isEmpty()) {
        placeholders.put(command.start(), new Placeholder(command.end(), placeholder));
      }
    }
  }

  private String placeholderAt(int offset) {
    Map.Entry<Integer, Placeholder> before = placeholders.floorEntry(offset);
    return before != null && offset < before.getValue().end() ? before.getValue().text() : "{}";
  }
}

package dev.argwise.rules.programs;

import dev.argwise.catalog.Role;
import dev.argwise.catalog.Systems;
import dev.argwise.flow.Call;
import dev.argwise.flow.value.Text;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.program.AwkProgram;
import dev.argwise.program.Construct;
import dev.argwise.program.Formats;
import dev.argwise.program.RegularExpression;
import dev.argwise.program.SedScript;
import dev.argwise.program.Use;
import dev.argwise.syntax.Dialect;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Redirect;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The constructs in the words of one command, each read in the language that its utility gives it.
 */
public final class Programs {
  private static final int MOST_TEXTS = 4;
  private static final int MOST_USES = 50;

  /** How far before its command a program for awk is looked for, as it may be in a variable. */
  private static final int LONGEST_AWK = 4000;

  /**
   * A construct, placed in the script.
   *
   * @param language the section of programs.txt that has the facts
   * @param systems those on which the word can have the text that holds it
   * @param portable the form that the parser gives; empty if there is none
   * @param slight whether it only misses an unusual blank, or leaves a word without its capital
   */
  public record Found(
      String language,
      Construct construct,
      String text,
      Span span,
      int systems,
      String portable,
      Optional<Edit> edit,
      boolean followsExpansion,
      boolean slight) {}

  private final Call call;
  private final Invocation meant;
  private final List<Found> found = new ArrayList<>(0);
  private String language;

  private Programs(Call call, Invocation meant, String language) {
    this.call = call;
    this.meant = meant;
    this.language = language;
  }

  public static List<Found> in(Call call) {
    if (call.isPlain() && !mayPrintOddly(call)) {
      return Items.none();
    }
    String name = call.utility().isPresent() ? call.utility().get().name() : "";
    boolean read =
        switch (name) {
          case "grep", "egrep", "sed", "awk", "expr", "find", "tr", "printf", "echo" ->
              call.invocation().isPresent();
          default -> false;
        };
    return read ? new Programs(call, call.invocation().orElseThrow(), name).read() : Items.none();
  }

  /** Most builtins and functions have no language, and most words of echo are plain messages. */
  private static boolean mayPrintOddly(Call call) {
    Items<Argument> words = call.words();
    if (call.isFunction() || !words.get(0).is("echo")) {
      return !call.isFunction() && words.get(0).is("printf");
    }
    for (int i = 1; i < words.size(); i++) {
      if ((i == 1 && words.get(1).text().startsWith("-"))
          || call.source().has(words.get(i).span(), '\\')) {
        return true;
      }
    }
    return false;
  }

  private List<Found> read() {
    // An expansion among the options may choose another kind of expression.
    boolean plain = meant.first(Token.Kind.EXPANDED_OPTIONS) == meant.tokens().size();
    switch (language) {
      case "grep", "egrep" -> {
        boolean extended = language.equals("egrep") || meant.has("-E");
        language = "grep";
        for (Token token :
            plain && !meant.has("-F") && !meant.has("-P")
                ? withRole(Role.PATTERN, "-e")
                : List.<Token>of()) {
          expression(token, extended);
        }
        // The shortest match and the longest select the same lines.
        if (!meant.has("-o")) {
          drop(Construct.LAZY_REPEAT);
        }
      }
      case "sed" -> sed(plain);
      case "awk" -> awk();
      case "expr" -> expr();
      case "find" -> {
        for (Token token :
            meant.has("-regextype") || meant.has("-E") || !plain
                ? List.<Token>of()
                : meant.tokens(Token.Kind.OPTION_ARGUMENT)) {
          if (token.isAnyOf(List.of("-regex", "-iregex"))) {
            expression(token, false);
          }
        }
      }
      case "tr" -> tr();
      default -> printing();
    }
    return found;
  }

  /** The operands of a role, and the words that hold an argument of an option. */
  private List<Token> withRole(Role role, String option) {
    List<Token> tokens = new ArrayList<>(1);
    for (Token token : meant.tokens()) {
      if (token.kind() == Token.Kind.OPERAND
          ? token.role() == role
          : token.isAnyOf(List.of(option))
              && (token.kind() == Token.Kind.OPTION_ARGUMENT || optionLength(token) > 0)) {
        tokens.add(token);
      }
    }
    return tokens;
  }

  /** The length of what stands before an attached argument, as -e does in -es/a/b/. */
  private static int optionLength(Token token) {
    Optional<String> attached =
        token.kind() == Token.Kind.OPTION && !token.argument().indirect()
            ? token.options().get(token.options().size() - 1).attached()
            : Optional.empty();
    return attached.isEmpty() ? 0 : token.argument().text().length() - attached.get().length();
  }

  private List<Text> texts(Argument word) {
    List<Text> texts =
        word.appended() || (word.word().isSplit() && word.word().solePart().isPresent())
            ? List.of()
            : call.texts(word);
    return texts.subList(0, Math.min(texts.size(), MOST_TEXTS));
  }

  private void expression(Token token, boolean extended) {
    List<Text> texts = texts(token.argument());
    for (Text text : texts) {
      Passage passage = new Passage(call).add(token.argument(), text, optionLength(token));
      List<Use> uses = new ArrayList<>();
      for (Use use : RegularExpression.parse(passage.text(), extended).orElse(List.of())) {
        // A list that a loop builds is empty only if the loop never runs.
        if (texts.size() == 1 || use.construct() != Construct.EMPTY_ALTERNATIVE) {
          uses.add(use);
        }
      }
      add(passage, uses, text.systems());
    }
  }

  private void sed(boolean plain) {
    List<Token> scripts = withRole(Role.SCRIPT, "-e");
    boolean extended = meant.has("-E") || meant.has("-r");
    for (Token token : meant.tokens(Token.Kind.EXPANDED_OPTIONS)) {
      for (Text text : call.texts(token.argument())) {
        if (!plain
            && !(text.isKnown()
                && (text.isEmpty()
                    || text.spelling().startsWith("-i")
                    || text.spelling().equals("-n")))) {
          return;
        }
      }
    }
    for (int choice = 0, choices = scripts.isEmpty() ? 0 : 1; choice < choices; choice++) {
      Passage passage = new Passage(call);
      int systems = Systems.ALL;
      for (int i = 0; i < scripts.size(); i++) {
        List<Text> texts = texts(scripts.get(i).argument());
        // macOS takes the script for the suffix of -i, and the file for the script.
        if (texts.isEmpty() || isFileName(scripts.get(i).argument())) {
          return;
        } else if (i > 0) {
          passage.add(SedScript.NEXT_SCRIPT);
        }
        Text text = texts.get(Math.min(choice, texts.size() - 1));
        passage.add(scripts.get(i).argument(), text, optionLength(scripts.get(i)));
        systems &= text.systems();
        choices = Math.max(choices, texts.size());
      }
      add(passage, SedScript.parse(passage.text(), extended).orElse(List.of()), systems);
    }
  }

  private void awk() {
    for (Token token : meant.tokens()) {
      boolean separator =
          token.isAnyOf(List.of("-F"))
              && (token.kind() == Token.Kind.OPTION_ARGUMENT
                  || token.argument().text().startsWith("-F"));
      boolean assignment =
          token.kind() == Token.Kind.OPTION_ARGUMENT && token.isAnyOf(List.of("-v"));
      for (Text text :
          separator || assignment || token.role() == Role.SCRIPT
              ? texts(token.argument())
              : List.<Text>of()) {
        Passage passage = new Passage(call).add(token.argument(), text);
        String program = passage.text();
        if (separator) {
          int skipped = token.kind() == Token.Kind.OPTION ? 2 : 0;
          add(
              passage,
              program.length() - skipped < 2 ? List.of() : AwkProgram.ofSeparator(program),
              text.systems());
        } else {
          add(
              passage,
              assignment
                  ? AwkProgram.ofAssignment(program)
                  : AwkProgram.parse(program).orElse(List.of()),
              text.systems());
        }
      }
    }
    // A program that folds case itself uses the variable as a flag of its own.
    Span near = new Span(Math.max(0, call.command().start() - LONGEST_AWK), call.command().end());
    if (!found.isEmpty() && call.source().text(near).contains("tolower(")) {
      drop(Construct.IGNORECASE);
    }
  }

  private void drop(Construct construct) {
    for (int i = found.size() - 1; i >= 0; i--) {
      if (found.get(i).construct() == construct) {
        found.remove(i);
      }
    }
  }

  private void expr() {
    List<Token> tokens = meant.tokens();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Argument word = tokens.get(i).argument();
      if (i % 2 == 1 && word.is(":")) {
        expression(tokens.get(i + 1), false);
      } else if (i == 1 && word.is("==")) {
        addWord(Construct.DOUBLE_EQUALS, word, "=");
      } else if (i == 0 && word.is("+") && tokens.size() % 2 == 0) {
        addWord(Construct.QUOTING_PLUS, word, "");
      }
    }
  }

  private void tr() {
    List<Argument> sets = meant.operandWords();
    for (int i = 0; i < sets.size(); i++) {
      for (Text text : texts(sets.get(i))) {
        Passage passage = new Passage(call).add(sets.get(i), text);
        add(passage, Formats.ofSet(passage.text(), i == 1), text.systems());
      }
    }
    if (readsBinary(sets) && !isInCLocale()) {
      addWord(Construct.BINARY_INPUT, call.name(), "");
    }
  }

  private boolean readsBinary(List<Argument> sets) {
    List<Argument> feeder = call.feeder();
    String name = feeder.isEmpty() ? "" : feeder.get(0).text();
    // Who cuts the start off a file and deletes NUL from it expects a binary one.
    boolean binary =
        name.equals("head")
            && feeder.size() > 3
            && feeder.get(1).is("-c")
            && sets.size() == 1
            && (sets.get(0).is("\\0") || sets.get(0).is("\\000"));
    for (Argument word :
        name.equals("cat") || name.equals("head") || name.equals("dd")
            ? feeder
            : List.<Argument>of()) {
      binary |= isRandom(word.text());
    }
    for (Redirect redirect : call.command().redirects()) {
      binary |= redirect.operator().equals("<") && isRandom(redirect.target().prefix());
    }
    return binary;
  }

  private static boolean isRandom(String path) {
    return path.endsWith("/dev/urandom") || path.endsWith("/dev/random");
  }

  private boolean isInCLocale() {
    for (String variable : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
      if (call.source().text().contains("export " + variable + "=C")
          || call.environment(variable).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private void printing() {
    boolean builtin = call.isBuiltin();
    if (builtin && call.dialect() != Dialect.SH && call.dialect() != Dialect.DASH) {
      return;
    }
    boolean echo = language.equals("echo");
    language = builtin ? "sh-" + language : language;
    List<Argument> words = call.arguments();
    String first = words.isEmpty() || !words.get(0).literal() ? "" : words.get(0).text();
    if (echo
        && (first.equals("-e")
            || first.equals("-en")
            || first.equals("-ne")
            || first.equals("-E"))) {
      addWord(Construct.ECHO_OPTION_E, words.get(0), "");
      return;
    } else if (echo && first.equals("-n")) {
      addWord(Construct.ECHO_OPTION_N, words.get(0), "");
    }
    List<Argument> operands = meant.operandWords();
    boolean escapes =
        !echo
            && !operands.isEmpty()
            && operands.get(0).text().startsWith("%b")
            && operands.get(0).text().lastIndexOf('%') == 0;
    for (int i = 0; i < operands.size() && (echo || escapes || i == 0); i++) {
      Argument word = operands.get(i);
      // Most words of echo and printf are messages, whose values it would be a waste to work out.
      for (Text text :
          call.source().has(word.span(), '\\') || (!echo && word.literal())
              ? texts(word)
              : List.<Text>of()) {
        Passage passage = new Passage(call).add(word, text);
        add(
            passage,
            echo ? Formats.ofEcho(passage.text()) : Formats.ofPrintf(passage.text(), i == 0),
            text.systems());
      }
    }
  }

  /** Under xargs and find, {} is gone before the utility sees it. */
  private void add(Passage passage, List<Use> uses, int systems) {
    for (Use use : uses) {
      if (found.size() < MOST_USES
          && !(call.isNested() && passage.text().startsWith("{}", use.start()))
          && call.catalog().programs().of(language, use.construct()).isPresent()) {
        String text =
            passage
                .text()
                .substring(use.start(), use.end())
                .replace(String.valueOf(Use.UNKNOWN), "...");
        found.add(
            new Found(
                language,
                use.construct(),
                text,
                passage.place(use.start(), use.end()),
                systems,
                use.portable(),
                passage.replace(use.start(), use.end(), use.portable()),
                use.start() > 0 && passage.text().charAt(use.start() - 1) == Use.UNKNOWN,
                isSlight(passage.text(), use)));
      }
    }
  }

  private static boolean isSlight(String program, Use use) {
    return use.construct() == Construct.ESCAPE_IN_BRACKETS
        || program.startsWith("\\s*", use.start())
        || program.startsWith("^[[:space:]]\\+//", use.start() - "^[[:space:]]".length())
        || program.contains("\\u\\1")
        || program.contains("\\u&");
  }

  private void addWord(Construct construct, Argument word, String portable) {
    found.add(
        new Found(
            language,
            construct,
            word.text(),
            word.span(),
            Systems.ALL,
            portable,
            portable.isEmpty() ? Optional.empty() : Optional.of(new Edit(word.span(), portable)),
            false,
            false));
  }

  private static boolean isFileName(Argument word) {
    return word.literal()
        && !word.quoted()
        && word.text().indexOf('.') > 0
        && word.text().indexOf('/') < 0
        && word.text().indexOf('\\') < 0;
  }
}

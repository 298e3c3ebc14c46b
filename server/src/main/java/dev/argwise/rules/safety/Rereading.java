package dev.argwise.rules.safety;

import dev.argwise.catalog.Platform;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.CommandLine;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.syntax.Command;
import dev.argwise.syntax.Parser;
import dev.argwise.syntax.Script;
import dev.argwise.syntax.Word;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A command read again after a change, knowing nothing of the rule that made it. The changed words
 * are parsed anew, and each of the others must keep its meaning on every platform.
 */
final class Rereading {
  private final Call call;
  private final int start;
  private final int end;

  /** What stands in that range afterwards; null if it is no longer a list of words. */
  private final @Nullable List<Argument> changed;

  Rereading(Call call, Fix fix) {
    this.call = call;
    List<Edit> edits = fix.edits();
    int from = edits.get(0).span().start();
    int to = edits.get(edits.size() - 1).span().end();
    List<Argument> touched = new ArrayList<>();
    for (Argument word : call.arguments()) {
      if (!word.appended() && word.end() >= from && word.start() <= to) {
        touched.add(word);
      }
    }
    this.start = touched.isEmpty() ? from : Math.min(from, touched.get(0).start());
    this.end = touched.isEmpty() ? to : Math.max(to, touched.get(touched.size() - 1).end());
    for (Edit edit : fix.kind() == FixKind.RESPELL_OPTION ? edits : List.<Edit>of()) {
      // A word that is respelled is a new one, even where its old text turns up in the new.
      for (Iterator<Argument> words = touched.iterator(); words.hasNext(); ) {
        Argument word = words.next();
        if (edit.span().start() <= word.start() && word.end() <= edit.span().end()) {
          words.remove();
        }
      }
    }
    this.changed = parse(edits, touched);
  }

  private @Nullable List<Argument> parse(List<Edit> edits, List<Argument> touched) {
    List<Edit> shifted = new ArrayList<>(edits.size());
    for (Edit edit : edits) {
      shifted.add(
          new Edit(new Span(edit.span().start() - start, edit.span().end() - start), edit.text()));
    }
    String text = "x " + Edit.apply(call.source().text().substring(start, end), shifted);
    Script script = Parser.parse(text, call.dialect());
    if (!script.problems().isEmpty()
        || !script.comments().isEmpty()
        || script.body().commands().size() != 1
        || !(script.body().commands().get(0) instanceof Command.Simple command)
        || start < call.name().end()) {
      return null;
    }
    Map<String, Deque<Argument>> old = new HashMap<>();
    for (Argument word : touched) {
      old.putIfAbsent(call.source().text(word.span()), new ArrayDeque<>(1));
      Objects.requireNonNull(old.get(call.source().text(word.span()))).add(word);
    }
    List<Argument> words = new ArrayList<>();
    for (Word word : command.words().subList(1, command.words().size())) {
      Deque<Argument> same = old.get(text.substring(word.start(), word.end()));
      words.add(same == null || same.isEmpty() ? Argument.of(word) : same.remove());
    }
    return words;
  }

  /** Whether the author's platform finds as many operands as before. */
  boolean keepsOperands() {
    Invocation meant = call.invocation().orElseThrow();
    Optional<Invocation> after =
        changed == null
            ? Optional.empty()
            : after(call.line().orElseThrow(), changed).intended(Set.of(meant.platform()));
    return after.isPresent()
        && after.get().tokens(Token.Kind.OPERAND).size() == meant.tokens(Token.Kind.OPERAND).size();
  }

  boolean keepsMeanings(Set<Platform> platforms) {
    if (changed == null) {
      return false;
    }
    Invocation meant = call.invocation().orElseThrow();
    Set<Platform> all = EnumSet.of(meant.platform());
    all.addAll(platforms);
    CommandLine line = call.line().orElseThrow();
    for (Platform platform : all) {
      if (!keepsMeanings(line, changed, platform, meant)) {
        return false;
      }
    }
    for (CommandLine wrapper : call.wrappers()) {
      Invocation outer = wrapper.intended(Set.of(meant.platform())).orElse(null);
      if (outer != null && !keepsMeanings(wrapper, changed, outer.platform(), outer)) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsMeanings(
      CommandLine line, List<Argument> words, Platform platform, Invocation meant) {
    Invocation before = line.readOn(platform, call.posixlyCorrect()).orElse(null);
    if (before == null) {
      return true;
    }
    Invocation after = after(line, words).readOn(platform, call.posixlyCorrect()).orElseThrow();
    IdentityHashMap<Word, Token> old = new IdentityHashMap<>();
    boolean misread = false;
    for (int i = 0; i < before.tokens().size(); i++) {
      old.put(before.tokens().get(i).argument().word(), before.tokens().get(i));
      misread |= !isSame(before.tokens().get(i), meant.tokens().get(i));
    }
    // Where a command runs as it stands on the author's platform, its reading is what works today.
    boolean fails = isRefused(before) || (misread && platform != meant.platform() && !call.copes());
    for (Token token : after.tokens()) {
      Token was = old.get(token.argument().word());
      boolean strayDelimiter =
          was == null
              && token.argument().is("--")
              && token.kind() != Token.Kind.DELIMITER
              && token.role() != Role.PASSED
              && !line.utility().subcommands();
      if (!fails && (strayDelimiter || (was != null && !isSame(token, was)))) {
        return false;
      }
    }
    return fails || !isRefused(after);
  }

  private CommandLine after(CommandLine line, List<Argument> words) {
    List<Argument> all = new ArrayList<>();
    boolean placed = false;
    for (Argument word : line.arguments()) {
      boolean later = word.start() > end || word.appended();
      if (!placed
          && (later || word.end() >= start)
          && word.end() > call.name().end() - (word.appended() ? 1 : 0)) {
        all.addAll(words);
        placed = true;
      }
      if (later || word.end() < start || word.end() <= call.name().end()) {
        all.add(word);
      }
    }
    all.addAll(placed ? List.of() : words);
    return line.withArguments(all);
  }

  /** Whether the utility would stop with a message on its usage. */
  static boolean isRefused(Invocation reading) {
    for (Token token : reading.tokens()) {
      if (token.kind() == Token.Kind.OPTION
          && token.hasUnknownOption()
          && (reading.grammar().complete() || token.argument().looksLikeName())) {
        return true;
      }
    }
    return reading.missingOperands() > 0
        && reading.first(Token.Kind.EXPANDED_OPTIONS) == reading.tokens().size();
  }

  private static boolean isSame(Token one, Token other) {
    boolean same =
        one.kind() == other.kind()
            && one.role() == other.role()
            && one.options().size() == other.options().size();
    for (int i = 0; same && one.kind() == Token.Kind.OPTION && i < one.options().size(); i++) {
      same = one.options().get(i).name().equals(other.options().get(i).name());
    }
    return same;
  }
}

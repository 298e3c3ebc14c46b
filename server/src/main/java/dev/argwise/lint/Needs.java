package dev.argwise.lint;

import dev.argwise.catalog.Places;
import dev.argwise.catalog.RunsOn;
import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.flow.fallback.Commands;
import dev.argwise.invocation.Argument;
import dev.argwise.syntax.Items;
import dev.argwise.syntax.Redirect;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a script's own commands show of the system that it needs. */
final class Needs {
  private final Places places;
  private final Set<String> conditional = new LinkedHashSet<>();
  private @Nullable RunsOn always;
  private @Nullable RunsOn sometimes;

  Needs(List<Facts> code, Places places) {
    this.places = places;
    for (Facts facts : code) {
      for (Call call : facts.calls()) {
        note(call);
      }
    }
  }

  /** The system that some command needs whichever way the script goes. */
  Optional<RunsOn> always() {
    return Optional.ofNullable(always);
  }

  /** The system that several different commands need, each of which a condition may pass by. */
  Optional<RunsOn> sometimes() {
    return conditional.size() > 1 ? Optional.ofNullable(sometimes) : Optional.empty();
  }

  private void note(Call call) {
    if (call.isFunction() || !call.name().literal()) {
      return;
    }
    String name = Commands.baseName(call.name().text());
    if (name.equals("[") || name.equals("test") || name.equals("echo") || name.equals("printf")) {
      return;
    }
    note(call, places.of(Places.Sign.PROGRAM, name), "it runs ", name);
    if (places.is(Places.Listed.DOWNLOADER, name)) {
      for (Argument word : call.words()) {
        String text = call.source().text(word.span());
        note(call, places.of(Places.Sign.DOWNLOAD, text), "it downloads ", "a file for Linux");
      }
    }
    Items<Argument> arguments = call.isNested() ? Items.copyOf(call.arguments()) : call.words();
    for (int i = call.isNested() ? 0 : 1; i < arguments.size(); i++) {
      noteFile(call, arguments.get(i).text());
    }
    for (Redirect redirect : call.command().redirects()) {
      noteFile(call, redirect.target().prefix());
    }
  }

  private void noteFile(Call call, String path) {
    if (path.startsWith("/")
        && !path.startsWith("/dev/null")
        && (call.utility().isPresent() || call.isBuiltin())) {
      int second = path.indexOf('/', path.indexOf('/', 1) + 1);
      boolean kernel = call.catalog().clues().isKernelFile(path);
      note(
          call,
          places.of(Places.Sign.FILE, path),
          "it uses ",
          second <= 0 ? path : path.substring(0, kernel ? path.indexOf('/', 1) : second));
    }
  }

  private void note(Call call, Optional<RunsOn> system, String verb, String sign) {
    if (system.isEmpty() || !call.runsOnAnySystem() || call.copes()) {
      return;
    }
    RunsOn needed = system.get().because(verb + sign);
    if (call.isConditional() || call.hidesErrors()) {
      conditional.add(sign);
      sometimes = narrower(sometimes, needed);
    } else {
      always = narrower(always, needed);
    }
  }

  /** apt-get says more than /proc does; needs that contradict each other show several systems. */
  private static RunsOn narrower(@Nullable RunsOn known, RunsOn next) {
    if (known == null
        || (known.targets().containsAll(next.targets())
            && known.variants().isEmpty()
            && (known.targets().size() > next.targets().size() || !next.variants().isEmpty()))) {
      return next;
    }
    return next.targets().containsAll(known.targets()) ? known : known.and(next);
  }
}

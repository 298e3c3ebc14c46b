package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Platform;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Invocation;
import dev.argwise.text.Spelling;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** How each platform that a command has to work on reads it. */
final class Targets {
  private final Call call;
  private final List<Invocation> readings = new ArrayList<>();

  Targets(Call call, Set<Platform> targets) {
    this.call = call;
    for (Platform platform : call.platforms(targets)) {
      Optional<Invocation> reading = call.readingOn(platform);
      if (reading.isPresent()) {
        readings.add(reading.get());
      }
    }
  }

  /** Empty in a branch for a system that the catalog does not describe. */
  List<Invocation> readings() {
    return readings;
  }

  /** The readings that look for options at a word; without any facts, the utility's usual one. */
  List<Invocation> scanning(int index) {
    List<Invocation> scanning = new ArrayList<>();
    for (Invocation reading : readings.isEmpty() ? usual() : readings) {
      if (reading.tokens().get(index).exposed()) {
        scanning.add(reading);
      }
    }
    return scanning;
  }

  /** The readings of utilities to which {@code --} is data or an error. */
  List<Invocation> lackingDelimiter() {
    List<Invocation> lacking = new ArrayList<>();
    for (Invocation reading : readings) {
      if (reading.grammar().delimiter() == Grammar.Delimiter.UNSUPPORTED) {
        lacking.add(reading);
      }
    }
    return lacking;
  }

  /** The grounds of a finding about some of the readings. */
  Grounds grounds(List<Invocation> some) {
    Set<Platform> platforms = EnumSet.noneOf(Platform.class);
    for (Invocation reading : some) {
      platforms.add(reading.platform());
    }
    return Grounds.failingOn(platforms, Set.of(), utility());
  }

  /** The utility with a verb: "rm reads", or "macOS rm reads" if not all the targets do. */
  String subject(List<Invocation> some, String verb) {
    return some.size() >= readings.size() && !call.posixlyCorrect()
        ? utility() + " " + verb + "s"
        : namedSubject(some, verb);
  }

  /** The utility on some platforms, or in their shells, with a verb. */
  String namedSubject(List<Invocation> some, String verb) {
    List<String> names = new ArrayList<>();
    for (Invocation reading : some) {
      String name = owner(reading);
      if (!names.contains(name)) {
        names.add(name);
      }
    }
    return Spelling.list(names) + " " + utility() + " " + verb + (names.size() == 1 ? "s" : "");
  }

  private String owner(Invocation reading) {
    Platform platform = reading.platform();
    if (!call.line().orElseThrow().isBuiltin(platform)) {
      return platform.title();
    }
    return switch (platform.shell(call.dialect())) {
      case SH -> "POSIX";
      case DASH -> "dash's";
      case ASH -> "BusyBox ash's";
      case BASH -> "bash's";
      case KSH -> "ksh's";
    };
  }

  private String utility() {
    return call.invocation().orElseThrow().utility().name();
  }

  private List<Invocation> usual() {
    return List.of(call.readingOn(call.invocation().orElseThrow().platform()).orElseThrow());
  }
}

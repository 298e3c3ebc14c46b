package dev.argwise.rules;

import dev.argwise.catalog.Grammar;
import dev.argwise.catalog.Role;
import dev.argwise.flow.Call;
import dev.argwise.invocation.Argument;
import dev.argwise.invocation.Invocation;
import dev.argwise.invocation.Token;
import dev.argwise.rules.safety.Fix;
import dev.argwise.rules.safety.FixKind;
import dev.argwise.text.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The ways to keep operands from being read as options, the best first. */
final class OperandFixes {
  private OperandFixes() {}

  /** The fixes for some operands of a catalogued utility. */
  static List<Fix> of(Call call, Targets targets, List<Token> operands) {
    Invocation invocation = call.invocation().orElseThrow();
    List<Argument> pathnames = new ArrayList<>();

    for (Token operand : operands) {
      Role role = operand.role();
      if (role.isFile()
          || role == Role.LOCATION
          || role == Role.PATH_TEXT
          || (role == Role.REVISION && operand.argument().literal())) {
        pathnames.add(operand.argument());
      }
    }
    Optional<Fix> delimiter =
        invocation.grammar().delimiter() == Grammar.Delimiter.SEPARATES_PATHS
            ? DelimiterFix.beforePathnames(call, operands.get(0))
            : DelimiterFix.of(call, targets);
    Optional<Fix> prefix =
        pathnames.size() == operands.size() ? prefix(call, pathnames) : Optional.empty();
    List<Fix> fixes = new ArrayList<>(2);
    if (delimiter.isPresent()) {
      fixes.add(delimiter.get());
    }
    if (prefix.isPresent()) {
      fixes.add(prefix.get());
    }
    return fixes;
  }

  /** Puts ./ before pathnames, unless one may be absolute. */
  static Optional<Fix> prefix(Call call, List<Argument> pathnames) {
    List<Edit> edits = new ArrayList<>();

    for (Argument pathname : pathnames) {
      boolean braces =
          pathname.text().startsWith("{")
              && (pathname.text().contains(",/") || pathname.text().startsWith("{/"));
      if (pathname.appended()
          || braces
          || (pathname.startsWithExpansion()
              && !call.globMatchesDash(pathname)
              && !call.first(pathname).relative())) {
        return Optional.empty();
      }
      edits.add(Edit.insert(pathname.start(), "./"));
    }
    return call.permits(edits)
        ? Optional.of(new Fix("Prefix ./", FixKind.PREFIX_PATHNAMES, edits))
        : Optional.empty();
  }
}

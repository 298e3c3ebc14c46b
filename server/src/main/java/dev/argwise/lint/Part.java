package dev.argwise.lint;

import dev.argwise.flow.Call;
import dev.argwise.flow.Facts;
import dev.argwise.host.Piece;
import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Source;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Shell code that was analysed: a whole script, or a piece of a file that holds some. */
public final class Part {
  private final Source file;
  private final Facts facts;
  private final Optional<Piece> piece;

  Part(Source file, Facts facts, Optional<Piece> piece) {
    this.file = file;
    this.facts = facts;
    this.piece = piece;
  }

  /** Their offsets are those of the code, and not of the file. */
  public Facts facts() {
    return facts;
  }

  Optional<Piece> piece() {
    return piece;
  }

  /** Where it stands in the file. */
  public Span extent() {
    return inFile(new Span(0, facts.source().text().length()));
  }

  public Span inFile(Span span) {
    return piece.isPresent() ? piece.get().code().inHost(span) : span;
  }

  /** The offset of the code that stands at an offset of the file. */
  public int fromFile(int offset) {
    return piece.isPresent() ? piece.get().code().fromHost(offset) : offset;
  }

  /**
   * A text about the code, with the file's own spelling of what stands for its host's constructs.
   */
  public String inFilesWords(String text) {
    return piece.isPresent() ? piece.get().inHostsWords(text) : text;
  }

  /** The same change of the file, unless it cannot be made for certain. */
  public Optional<Fix> inFile(Fix fix) {
    if (piece.isEmpty()) {
      return Optional.of(fix);
    }
    List<Edit> edits = new ArrayList<>();
    for (Edit edit : fix.edits()) {
      Edit mapped = piece.get().code().inHost(edit).orElse(null);
      if (mapped == null
          || (!edits.isEmpty()
              && mapped.span().start() < edits.get(edits.size() - 1).span().end())) {
        return Optional.empty();
      }
      edits.add(mapped);
    }
    return isDoubted()
        ? Optional.empty()
        : Optional.of(
            new Fix(inFilesWords(fix.title()), fix.safe() && !hasSubstituteName(fix), edits));
  }

  /** The same finding about the file, unless it is a syntax error that the host may account for. */
  Optional<Finding> inFile(Finding finding) {
    if (piece.isEmpty()) {
      return Optional.of(finding);
    } else if (finding.rule() == RuleId.SYNTAX_ERROR
        && piece.get().certainty() != Piece.Certainty.SURE) {
      return Optional.empty();
    }
    List<Finding.Related> related = new ArrayList<>();
    for (Finding.Related place : finding.related()) {
      boolean here = place.source() == facts.source();
      related.add(
          new Finding.Related(
              here ? file : place.source(),
              here ? inFile(place.span()) : place.span(),
              inFilesWords(place.text()),
              place.citesLine()));
    }
    List<Fix> fixes = new ArrayList<>();
    for (Fix fix : finding.fixes()) {
      Optional<Fix> mapped = inFile(fix);
      if (mapped.isPresent()) {
        fixes.add(mapped.get());
      }
    }
    return Optional.of(
        new Finding(
            finding.rule(),
            finding.severity(),
            inFile(finding.span()),
            inFilesWords(finding.message()),
            related,
            fixes,
            finding.grounds()));
  }

  /** Whoever runs the host may give a variable such as $(SED) another program. */
  private boolean hasSubstituteName(Fix fix) {
    for (Call call :
        piece.orElseThrow().certainty() == Piece.Certainty.SURE
            ? List.<Call>of()
            : facts.utilityCalls()) {
      if (call.command().span().touches(fix.edits().get(0).span().start())
          && piece.orElseThrow().code().isSubstitute(call.name().start())) {
        return true;
      }
    }
    return false;
  }

  private boolean isDoubted() {
    Piece.Certainty certainty = piece.orElseThrow().certainty();
    return certainty == Piece.Certainty.UNSURE
        || (certainty == Piece.Certainty.LIKELY && !facts.script().problems().isEmpty());
  }
}

package dev.argwise.lsp;

import dev.argwise.rules.Finding;
import dev.argwise.rules.RuleId;
import dev.argwise.text.Source;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;

/** Puts the findings of one document into the protocol's form. */
final class Diagnostics {
  static final String SOURCE = "argwise";

  /** A text that findings point into. */
  private record Place(String uri, Positions positions) {}

  private final Document document;
  private final Documents documents;
  private final ClientFeatures features;
  private final IdentityHashMap<Source, Optional<Place>> places = new IdentityHashMap<>();

  Diagnostics(Document document, Documents documents, ClientFeatures features) {
    this.document = document;
    this.documents = documents;
    this.features = features;
    places.put(document.source(), Optional.of(new Place(document.uri(), document.positions())));
  }

  List<Diagnostic> of(List<Finding> findings) {
    return findings.stream().map(this::of).toList();
  }

  Diagnostic of(Finding finding) {
    DiagnosticSeverity severity =
        switch (finding.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    Diagnostic diagnostic =
        new Diagnostic(
            document.positions().range(finding.span()),
            finding.message(),
            severity,
            SOURCE,
            finding.rule().id());
    if (features.unnecessaryTag() && finding.rule() == RuleId.UNUSED_SUPPRESSION) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    if (features.relatedInformation() && !finding.related().isEmpty()) {
      diagnostic.setRelatedInformation(
          finding.related().stream().flatMap(related -> of(related).stream()).toList());
    }
    return diagnostic;
  }

  private Optional<DiagnosticRelatedInformation> of(Finding.Related related) {
    return places
        .computeIfAbsent(related.source(), this::place)
        .map(place -> new Location(place.uri(), place.positions().range(related.span())))
        .map(location -> new DiagnosticRelatedInformation(location, related.message()));
  }

  /** An open file keeps the editor's spelling of its URI. */
  private Optional<Place> place(Source source) {
    return source
        .file()
        .map(
            file ->
                documents.all().stream()
                    .filter(open -> open.file().equals(source.file()))
                    .map(Document::uri)
                    .findAny()
                    .orElse(file.normalize().toUri().toString()))
        .map(uri -> new Place(uri, new Positions(source.text())));
  }
}

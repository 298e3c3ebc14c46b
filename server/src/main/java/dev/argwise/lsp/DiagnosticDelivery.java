package dev.argwise.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticServerCancellationData;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RelatedFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.RelatedUnchangedDocumentDiagnosticReport;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * Keeps the editor's diagnostics up to date, by push or by pull. There is no delay: edits that
 * arrive during a run share the next one, and a result that they outdate is dropped.
 */
final class DiagnosticDelivery {
  /** What the editor was last given for a document. */
  private record Delivered(Document document, long serial) {}

  private final LanguageClient client;
  private final ClientFeatures features;
  private final Worker worker;
  private final Documents documents;
  private final Analyses analyses;
  private final Set<String> queued = ConcurrentHashMap.newKeySet();
  private final Map<String, Delivered> delivered = new HashMap<>();

  DiagnosticDelivery(
      LanguageClient client,
      ClientFeatures features,
      Worker worker,
      Documents documents,
      Analyses analyses) {
    this.client = client;
    this.features = features;
    this.worker = worker;
    this.documents = documents;
    this.analyses = analyses;
  }

  /** Has a document linted if anything that its findings depend on has changed. */
  void review(String uri) {
    if (queued.add(uri)) {
      worker.run(
          () -> {
            queued.remove(uri);
            documents.get(uri).ifPresent(this::update);
          });
    }
  }

  void reviewAll() {
    documents.all().forEach(document -> review(document.uri()));
  }

  void closed(String uri) {
    worker.run(
        () -> {
          analyses.forget(uri);
          delivered.remove(uri);
          if (!features.pulls()) {
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
          }
          // It may have been opened again, and published, ahead of this task.
          review(uri);
          analyses.outdatedDependents().forEach(this::review);
        });
  }

  CompletableFuture<DocumentDiagnosticReport> pull(DocumentDiagnosticParams params) {
    return worker.answer(() -> report(params));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The editor's answer to a refresh says nothing.
  private void update(Document document) {
    Analysis analysis = analyses.of(document);
    Delivered before = delivered.get(document.uri());
    if (!isCurrent(analysis) || (before != null && before.serial() == analysis.serial())) {
      return;
    }
    delivered.put(document.uri(), new Delivered(document, analysis.serial()));
    boolean edited = before == null || !before.document().equals(document);
    if (!features.pulls()) {
      client.publishDiagnostics(
          new PublishDiagnosticsParams(document.uri(), diagnostics(analysis), document.version()));
    } else if (!edited && features.refreshes()) {
      client.refreshDiagnostics();
    }
    if (edited) {
      analyses.outdatedDependents().forEach(this::review);
    }
  }

  private DocumentDiagnosticReport report(DocumentDiagnosticParams params) {
    Optional<Analysis> analysis =
        documents.get(params.getTextDocument().getUri()).map(analyses::of);
    if (analysis.isEmpty()) {
      return new DocumentDiagnosticReport(new RelatedFullDocumentDiagnosticReport(List.of()));
    }
    if (!isCurrent(analysis.get())) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.ServerCancelled,
              "the document has changed",
              new DiagnosticServerCancellationData(true)));
    }
    String resultId = Long.toString(analysis.get().serial());
    if (resultId.equals(params.getPreviousResultId())) {
      return new DocumentDiagnosticReport(new RelatedUnchangedDocumentDiagnosticReport(resultId));
    }
    var report = new RelatedFullDocumentDiagnosticReport(diagnostics(analysis.get()));
    report.setResultId(resultId);
    return new DocumentDiagnosticReport(report);
  }

  private boolean isCurrent(Analysis analysis) {
    return documents.isLatest(analysis.document());
  }

  private List<Diagnostic> diagnostics(Analysis analysis) {
    return new Diagnostics(analysis.document(), documents, features).of(analysis.findings());
  }
}

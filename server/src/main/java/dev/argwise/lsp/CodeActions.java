package dev.argwise.lsp;

import dev.argwise.flow.Call;
import dev.argwise.lint.Part;
import dev.argwise.rules.DelimiterFix;
import dev.argwise.rules.Finding;
import dev.argwise.rules.safety.Fix;
import dev.argwise.text.Edit;
import dev.argwise.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeActionTriggerKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Answers requests for code actions. */
final class CodeActions {
  static final String FIX_ALL_TITLE = "Apply all safe argwise fixes";
  private static final String FIX_ALL = CodeActionKind.SourceFixAll + ".argwise";
  static final List<String> KINDS =
      List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL);

  /** No menu shows the fixes of more findings; a selection of thousands is for fix-all. */
  private static final int MAX_FINDINGS = 200;

  private final ClientFeatures features;
  private final Documents documents;
  private final Analyses analyses;

  CodeActions(ClientFeatures features, Documents documents, Analyses analyses) {
    this.features = features;
    this.documents = documents;
    this.analyses = analyses;
  }

  List<Either<Command, CodeAction>> at(Analysis analysis, CodeActionParams params) {
    if (analysis.checked().isEmpty()) {
      return List.of();
    }
    Span span = analysis.document().positions().span(params.getRange());
    CodeActionContext context = params.getContext();
    List<Offer> offers = new ArrayList<>();
    if (wants(context, CodeActionKind.QuickFix)) {
      offers.addAll(
          QuickFixes.of(
              findingsAt(analysis, span, context),
              analysis.document().source(),
              analysis.checked().get()));
    }
    if (wants(context, CodeActionKind.RefactorRewrite)) {
      delimiter(analysis, span.start())
          .filter(fix -> offers.stream().noneMatch(offer -> offer.edits().equals(fix.edits())))
          .map(fix -> plain(Offer.title(fix), CodeActionKind.RefactorRewrite, fix.edits()))
          .ifPresent(offers::add);
    }
    // The request at each move of the cursor is for the light bulb, which shows no source action.
    boolean lightBulb =
        context.getOnly() == null && context.getTriggerKind() == CodeActionTriggerKind.Automatic;
    if (wants(context, FIX_ALL) && !lightBulb) {
      List<Edit> edits = analyses.safeFixes(analysis);
      if (!edits.isEmpty()) {
        offers.add(plain(FIX_ALL_TITLE, FIX_ALL, edits));
      }
    }
    Diagnostics diagnostics = new Diagnostics(analysis.document(), documents, features);
    return offers.stream().map(offer -> action(offer, analysis.document(), diagnostics)).toList();
  }

  private static boolean wants(CodeActionContext context, String kind) {
    return context.getOnly() == null
        || context.getOnly().isEmpty()
        || context.getOnly().stream()
            .anyMatch(only -> only.isEmpty() || (kind + ".").startsWith(only + "."));
  }

  /** Those in the range, and those that the editor names: Neovim names all on the line. */
  private static List<Finding> findingsAt(Analysis analysis, Span span, CodeActionContext context) {
    Set<Integer> named =
        context.getDiagnostics().stream()
            .filter(diagnostic -> Diagnostics.SOURCE.equals(diagnostic.getSource()))
            .map(
                diagnostic ->
                    analysis.document().positions().offset(diagnostic.getRange().getStart()))
            .collect(Collectors.toSet());
    return analysis.findings().stream()
        .filter(
            finding ->
                finding.span().touches(span.start())
                    || span.touches(finding.span().start())
                    || named.contains(finding.span().start()))
        .limit(MAX_FINDINGS)
        .toList();
  }

  /** For the innermost command at an offset; behind a wrapper, for the command that it runs. */
  private static Optional<Fix> delimiter(Analysis analysis, int offset) {
    Part part = analysis.checked().orElseThrow().partAt(offset).orElse(null);
    return part == null
        ? Optional.empty()
        : part.facts().calls().stream()
            .filter(call -> call.command().span().touches(part.fromFile(offset)))
            .max(
                Comparator.comparingInt((Call call) -> call.command().start())
                    .thenComparingInt(call -> call.name().start()))
            .flatMap(call -> DelimiterFix.of(call, analysis.targets(part)))
            .flatMap(part::inFile);
  }

  private static Offer plain(String title, String kind, List<Edit> edits) {
    return new Offer(title, kind, edits, false, List.of());
  }

  private Either<Command, CodeAction> action(
      Offer offer, Document document, Diagnostics diagnostics) {
    if (!features.actionLiterals()) {
      return Either.forLeft(Commands.applying(offer.title(), document, offer.edits()));
    }
    CodeAction action = new CodeAction(offer.title());
    action.setKind(offer.kind());
    action.setEdit(document.edit(offer.edits(), features.versionedEdits()));
    if (!offer.findings().isEmpty()) {
      action.setDiagnostics(diagnostics.of(offer.findings()));
    }
    if (offer.preferred() && features.preferredActions()) {
      action.setIsPreferred(true);
    }
    return Either.forRight(action);
  }
}

package dev.argwise.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import org.eclipse.lsp4j.DiagnosticTag;

/**
 * What an editor said that it can do. This reads the JSON itself, since editors write an empty
 * object as [], and LSP4J's classes would refuse the whole handshake for a part that we never use.
 *
 * @param pulls whether it asks for diagnostics, and so must not be sent them as well
 * @param refreshes whether it can be told to ask again
 */
record ClientFeatures(
    boolean pulls,
    boolean refreshes,
    boolean relatedInformation,
    boolean unnecessaryTag,
    boolean actionLiterals,
    boolean preferredActions,
    boolean versionedEdits,
    boolean appliesEdits,
    boolean markdown,
    boolean configuration,
    boolean registersConfiguration,
    boolean watchesFiles) {

  static ClientFeatures of(JsonElement capabilities) {
    JsonElement document = Json.at(capabilities, "textDocument");
    JsonElement workspace = Json.at(capabilities, "workspace");
    JsonElement pull = Json.at(document, "diagnostic");
    JsonElement push = Json.at(document, "publishDiagnostics");
    return new ClientFeatures(
        !pull.isJsonNull(),
        Json.isTrue(workspace, "diagnostics", "refreshSupport"),
        Json.isTrue(push, "relatedInformation") || Json.isTrue(pull, "relatedInformation"),
        hasUnnecessaryTag(push) || hasUnnecessaryTag(pull),
        !Json.at(document, "codeAction", "codeActionLiteralSupport").isJsonNull(),
        Json.isTrue(document, "codeAction", "isPreferredSupport"),
        Json.isTrue(workspace, "workspaceEdit", "documentChanges"),
        Json.isTrue(workspace, "applyEdit"),
        Json.elements(Json.at(document, "hover", "contentFormat"))
                .indexOf(new JsonPrimitive("markdown"))
            == 0,
        Json.isTrue(workspace, "configuration"),
        Json.isTrue(workspace, "didChangeConfiguration", "dynamicRegistration"),
        Json.isTrue(workspace, "didChangeWatchedFiles", "dynamicRegistration"));
  }

  private static boolean hasUnnecessaryTag(JsonElement diagnostics) {
    return Json.elements(Json.at(diagnostics, "tagSupport", "valueSet"))
        .contains(new JsonPrimitive(DiagnosticTag.Unnecessary.getValue()));
  }
}

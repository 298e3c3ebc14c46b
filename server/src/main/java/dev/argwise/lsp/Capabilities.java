package dev.argwise.lsp;

import dev.argwise.workspace.SettingsFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.DiagnosticRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;

/** What the server tells an editor that it does, and wants to hear of. */
final class Capabilities {
  private Capabilities() {}

  static ServerCapabilities offeredTo(ClientFeatures features) {
    ServerCapabilities capabilities = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    capabilities.setTextDocumentSync(sync);
    capabilities.setHoverProvider(true);
    if (features.actionLiterals()) {
      capabilities.setCodeActionProvider(new CodeActionOptions(CodeActions.KINDS));
    } else {
      capabilities.setCodeActionProvider(true);
    }
    capabilities.setExecuteCommandProvider(
        new ExecuteCommandOptions(
            features.actionLiterals()
                ? List.of(Commands.FIX_ALL)
                : List.of(Commands.FIX_ALL, Commands.APPLY_EDIT)));
    if (features.pulls()) {
      DiagnosticRegistrationOptions pull = new DiagnosticRegistrationOptions(true, false);
      pull.setIdentifier("argwise");
      capabilities.setDiagnosticProvider(pull);
    }
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    return capabilities;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Files are also polled, so a refusal is harmless.
  static void register(LanguageClient client, ClientFeatures features) {
    List<Registration> registrations = new ArrayList<>();
    if (features.registersConfiguration()) {
      registrations.add(
          new Registration(
              "settings",
              "workspace/didChangeConfiguration",
              Map.of("section", EditorSettings.SECTION)));
    }
    if (features.watchesFiles()) {
      FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft("**/" + SettingsFiles.NAME));
      registrations.add(
          new Registration(
              "settings-files",
              "workspace/didChangeWatchedFiles",
              new DidChangeWatchedFilesRegistrationOptions(List.of(watcher))));
    }
    if (!registrations.isEmpty()) {
      client.registerCapability(new RegistrationParams(registrations));
    }
  }
}

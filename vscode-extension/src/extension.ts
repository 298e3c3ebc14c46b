import { existsSync } from "node:fs";
import { commands, type ExtensionContext, languages, Uri, window, workspace } from "vscode";
import { mayHoldShell } from "./documents";
import { fixAllInFile } from "./fixAll";
import { OPEN_RULE } from "./middleware";
import { Server } from "./server";
import { RESTART, SHOW_LOG, Status } from "./status";

let server: Server | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("argwise");
  const status = new Status();
  const created = new Server(context.asAbsolutePath("out"), log, status);
  server = created;
  const refresh = () => {
    // Any YAML or JSON file activates the extension, and most need no server.
    const needed = workspace.textDocuments.some(
      (document) =>
        mayHoldShell(document) && workspace.getConfiguration("argwise", document.uri).get("enable"),
    );
    if (needed) created.ensureStarted();
    void created.showStatus();
  };
  context.subscriptions.push(
    log,
    status,
    commands.registerCommand("argwise.fixAllInFile", () => fixAllInFile(created)),
    commands.registerCommand(OPEN_RULE, (rule: unknown) => openRule(context, rule)),
    commands.registerCommand(RESTART.command, () => created.restart()),
    commands.registerCommand(SHOW_LOG.command, () => {
      log.show(true);
    }),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("argwise.javaPath")) created.forget();
      if (change.affectsConfiguration("argwise")) refresh();
    }),
    workspace.onDidOpenTextDocument(refresh),
    window.onDidChangeActiveTextEditor(refresh),
    window.onDidChangeTextEditorSelection(refresh),
    languages.onDidChangeDiagnostics(refresh),
  );
  refresh();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

async function openRule(context: ExtensionContext, rule: unknown): Promise<void> {
  const page = (name: string) => context.asAbsolutePath(`out/docs/${name}.md`);
  const isRule =
    typeof rule === "string" && /^[a-z-]+$/.test(rule) && existsSync(page(`rules/${rule}`));
  await commands.executeCommand(
    "markdown.showPreviewToSide",
    Uri.file(page(isRule ? `rules/${rule}` : "rules")),
  );
}

import { commands, type ExtensionContext, window, workspace } from "vscode";
import { Server } from "./server";
import { RESTART, SHOW_LOG, Status } from "./status";

let server: Server | undefined;

export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("argwise");
  const status = new Status();
  const created = new Server(context.asAbsolutePath("out"), log, status);
  server = created;
  context.subscriptions.push(
    log,
    status,
    commands.registerCommand("argwise.fixAllInFile", () => fixAllInFile(created)),
    commands.registerCommand(RESTART.command, () => created.restart()),
    commands.registerCommand(SHOW_LOG.command, () => {
      log.show(true);
    }),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("argwise.javaPath")) void created.restart();
    }),
  );
  return created.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

async function fixAllInFile(server: Server): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (document?.languageId !== "shellscript") {
    void window.showInformationMessage("argwise fixes shell scripts. Open one first.");
  } else if (await server.isRunning()) {
    await commands.executeCommand("argwise.fixAll", document.uri.toString());
  } else {
    void window.showErrorMessage("The argwise server is not running. Its log says why.");
  }
}

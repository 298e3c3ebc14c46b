import { commands, window } from "vscode";
import { mayHoldShell } from "./documents";
import type { Server } from "./server";

/** Applies the safe fixes in the active editor, and says what came of it. */
export async function fixAllInFile(server: Server): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor || !mayHoldShell(editor.document)) {
    void window.showInformationMessage(
      "argwise fixes shell code. Open a file that has some first.",
    );
    return;
  }
  const state = await server.stateOf(editor);
  if (!state) {
    void window.showErrorMessage(
      "The argwise server is not running. Its status in the status bar says why.",
    );
  } else if (state.state !== "checked") {
    void window.showInformationMessage(
      `argwise changed nothing, because this file is ${state.state}.`,
    );
  } else {
    const before = editor.document.getText().split("\n");
    await commands.executeCommand("argwise.fixAll", editor.document.uri.toString());
    const unchanged = new Set(editor.document.getText().split("\n"));
    const lines = before.filter((line) => !unchanged.has(line)).length;
    void window.showInformationMessage(
      lines === 0
        ? "argwise has no safe fix for this file. The quick fixes may offer an unsafe one."
        : `argwise fixed ${String(lines)} ${lines === 1 ? "line" : "lines"}.`,
    );
  }
}

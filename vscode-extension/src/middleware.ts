import {
  CodeAction,
  type Diagnostic,
  EndOfLine,
  languages,
  TextEdit,
  Uri,
  workspace,
  WorkspaceEdit,
} from "vscode";
import type { Middleware } from "vscode-languageclient/node";

export const OPEN_RULE = "argwise.openRule";

const SETTINGS = [
  "enable",
  "targets",
  "strict",
  "rules",
  "allowedShebangs",
  "traditional",
  "skipKinds",
];

/** What VS Code needs done differently from other editors. */
export const middleware: Middleware = {
  workspace: {
    configuration: ({ items }) => items.map(({ scopeUri }) => chosenSettings(scopeUri)),
  },

  handleDiagnostics(uri, diagnostics, next) {
    diagnostics.forEach(linkToPage);
    next(uri, diagnostics);
  },

  async provideDiagnostics(document, previous, token, next) {
    const report = await next(document, previous, token);
    if (report && "items" in report) report.items.forEach(linkToPage);
    return report;
  },

  // VS Code shows a finding's message in the same box, and that says what the hover would.
  provideHover(document, position, token, next) {
    const hasFinding = languages
      .getDiagnostics(document.uri)
      .some(({ source, range }) => source === "argwise" && range.contains(position));
    return hasFinding ? null : next(document, position, token);
  },

  // VS Code gives every line the document's own ending, so edits that remove CR change nothing.
  async provideCodeActions(document, range, context, token, next) {
    const actions = await next(document, range, context, token);
    for (const action of actions ?? []) {
      if (
        action instanceof CodeAction &&
        action.title.startsWith("Convert all line endings to LF")
      ) {
        action.edit = new WorkspaceEdit();
        action.edit.set(document.uri, [TextEdit.setEndOfLine(EndOfLine.LF)]);
      }
    }
    return actions;
  },
};

/** Only what the user has set. A default value would override argwise.toml. */
function chosenSettings(scope: string | undefined): Record<string, unknown> {
  const settings = workspace.getConfiguration("argwise", scope ? Uri.parse(scope) : null);
  const isChosen = (name: string) => {
    const values = settings.inspect(name);
    return (
      (values?.workspaceFolderValue ?? values?.workspaceValue ?? values?.globalValue) !== undefined
    );
  };
  return Object.fromEntries(SETTINGS.filter(isChosen).map((name) => [name, settings.get(name)]));
}

function linkToPage(diagnostic: Diagnostic): void {
  if (typeof diagnostic.code === "string") {
    const query = JSON.stringify([diagnostic.code]);
    const target = Uri.from({ scheme: "command", path: OPEN_RULE, query });
    diagnostic.code = { value: diagnostic.code, target };
  }
}

import { type Command, type Disposable, LanguageStatusSeverity, languages } from "vscode";
import { DOCUMENTS } from "./documents";

export const SHOW_LOG: Command = { title: "Show Log", command: "argwise.showLog" };
export const RESTART: Command = { title: "Restart", command: "argwise.restart" };
export const SET_JAVA_PATH: Command = {
  title: "Set Java Path",
  command: "workbench.action.openSettings",
  arguments: ["argwise.javaPath"],
};
const SETTINGS: Command = { ...SET_JAVA_PATH, title: "Settings", arguments: ["argwise"] };

/** The server's answer to argwise/status. */
export interface DocumentState {
  readonly state: "checked" | "skipped" | "excluded";
  readonly summary: string;
  readonly detail: string;
}

/** What argwise does with the active file, shown beside the language name in the status bar. */
export class Status implements Disposable {
  private readonly item = languages.createLanguageStatusItem("argwise.server", DOCUMENTS);

  constructor() {
    this.item.name = "argwise";
    this.item.text = "argwise";
  }

  disabled(): void {
    this.show("argwise: off", "the setting argwise.enable turns it off", SETTINGS);
  }

  starting(): void {
    this.show("argwise", "starting", SHOW_LOG);
    this.item.busy = true;
  }

  document({ summary, detail }: DocumentState): void {
    this.show(`argwise: ${summary}`, detail, SHOW_LOG);
  }

  failed(reason: string, remedy: Command): void {
    this.show("argwise", reason, remedy);
    this.item.severity = LanguageStatusSeverity.Error;
  }

  dispose(): void {
    this.item.dispose();
  }

  private show(text: string, detail: string, command: Command): void {
    // The item makes a link of [title](target), and the detail may quote a script.
    const plain = detail.replaceAll("](", "] (");
    const severity = LanguageStatusSeverity.Information;
    Object.assign(this.item, { text, detail: plain, severity, command, busy: false });
  }
}

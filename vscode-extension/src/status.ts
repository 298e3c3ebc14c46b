import { type Command, type Disposable, LanguageStatusSeverity, languages } from "vscode";
import type { Java } from "./java";

export const SHOW_LOG: Command = { title: "Show Log", command: "argwise.showLog" };
export const RESTART: Command = { title: "Restart", command: "argwise.restart" };
export const SET_JAVA_PATH: Command = {
  title: "Set Java Path",
  command: "workbench.action.openSettings",
  arguments: ["argwise.javaPath"],
};

/** The server's state, shown beside the language name in the status bar. */
export class Status implements Disposable {
  private readonly item = languages.createLanguageStatusItem("argwise.server", "shellscript");

  constructor() {
    this.item.name = "argwise";
    this.item.text = "argwise";
  }

  starting(): void {
    this.show("starting", LanguageStatusSeverity.Information, SHOW_LOG);
    this.item.busy = true;
  }

  running(java: Java): void {
    this.show(`running on Java ${java.version}`, LanguageStatusSeverity.Information, SHOW_LOG);
  }

  failed(reason: string, remedy: Command): void {
    this.show(reason, LanguageStatusSeverity.Error, remedy);
  }

  dispose(): void {
    this.item.dispose();
  }

  private show(detail: string, severity: LanguageStatusSeverity, command: Command): void {
    Object.assign(this.item, { detail, severity, command, busy: false });
  }
}

import { setTimeout } from "node:timers/promises";
import { commands, type OutputChannel, type TextEditor, window, workspace } from "vscode";
import { LanguageClient, RevealOutputChannelOn, State } from "vscode-languageclient/node";
import { DOCUMENTS, mayHoldShell } from "./documents";
import { findJava, type Java, JavaNotFound, OLDEST_JAVA, thisMachine } from "./java";
import { bundledJava, serverCommand } from "./launch";
import { middleware } from "./middleware";
import { type DocumentState, RESTART, SET_JAVA_PATH, SHOW_LOG, type Status } from "./status";

/** The language server's process: starts it, stops it, and keeps the status item true. */
export class Server {
  private client: LanguageClient | undefined;
  /** Starts and stops take turns, so that two quick restarts cannot leave two servers. */
  private turn = Promise.resolve();
  private started = false;
  private statusRequests = 0;

  constructor(
    private readonly folder: string,
    private readonly log: OutputChannel,
    private readonly status: Status,
  ) {}

  /** Starts the server, unless that has been tried. */
  ensureStarted(): void {
    if (!this.started) void this.restart();
  }

  /** Stops the server until it is next needed. */
  forget(): void {
    this.started = false;
    void this.stop();
  }

  /** Starts the server, after stopping it if it runs. */
  restart(): Promise<void> {
    this.started = true;
    this.turn = this.stop().then(() => this.start());
    return this.turn;
  }

  stop(): Promise<void> {
    this.turn = this.turn.then(async () => {
      const client = this.client;
      this.client = undefined;
      await client?.dispose().catch((error: unknown) => {
        this.log.appendLine(`The server did not stop cleanly: ${String(error)}`);
      });
    });
    return this.turn;
  }

  /** What the server does with a document, once any start has ended; nothing if it does not run. */
  async stateOf(editor: TextEditor): Promise<DocumentState | undefined> {
    await this.turn;
    const client = this.client;
    if (!client?.isRunning()) return undefined;
    const place = client.code2ProtocolConverter.asTextDocumentPositionParams(
      editor.document,
      editor.selection.active,
    );
    return client
      .sendRequest<DocumentState | undefined>("argwise/status", place)
      .catch(() => undefined);
  }

  async showStatus(): Promise<void> {
    const request = ++this.statusRequests;
    // The cursor moves with every key, and only its last place matters.
    await setTimeout(200);
    const editor = window.activeTextEditor;
    if (request !== this.statusRequests || !editor || !mayHoldShell(editor.document)) return;
    if (!workspace.getConfiguration("argwise", editor.document.uri).get("enable")) {
      this.status.disabled();
      return;
    }
    const state = await this.stateOf(editor);
    if (state && request === this.statusRequests) this.status.document(state);
  }

  private async start(): Promise<void> {
    this.status.starting();
    try {
      const setting = workspace.getConfiguration("argwise").get<unknown>("javaPath");
      const chosen = typeof setting === "string" ? setting.trim() : "";
      const machine = thisMachine(this.folder);
      // The bundled runtime may need a newer system than this one.
      const java = await findJava(chosen || bundledJava(this.folder), machine).catch(
        (error: unknown) => {
          if (chosen) throw error;
          return findJava("", machine);
        },
      );
      this.log.appendLine(`Starting the server with ${java.program} (Java ${java.version})`);
      this.client = this.createClient(java);
      await this.client.start();
    } catch (error) {
      this.log.appendLine(error instanceof Error ? error.message : String(error));
      if (error instanceof JavaNotFound) {
        this.status.failed(`needs Java ${OLDEST_JAVA} or later`, SET_JAVA_PATH);
        void this.askForJava(error.message);
      } else {
        this.status.failed("did not start", SHOW_LOG);
      }
    }
  }

  private createClient(java: Java): LanguageClient {
    const command = serverCommand(java.program, this.folder, process.env);
    const client = new LanguageClient("argwise", "argwise", command, {
      documentSelector: DOCUMENTS,
      middleware,
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
    });
    // The client restarts a crashed server by itself, a few times.
    client.onDidChangeState(({ newState }) => {
      if (client !== this.client) return;
      if (newState === State.Running) void this.showStatus();
      else if (newState === State.Starting) this.status.starting();
      else this.status.failed("stopped", RESTART);
    });
    return client;
  }

  private async askForJava(message: string): Promise<void> {
    const choice = await window.showErrorMessage(message, SET_JAVA_PATH, RESTART);
    if (choice) {
      await commands.executeCommand(choice.command, ...((choice.arguments ?? []) as unknown[]));
    }
  }
}

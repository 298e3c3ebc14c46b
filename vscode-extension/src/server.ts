import { commands, type OutputChannel, window, workspace } from "vscode";
import { LanguageClient, RevealOutputChannelOn, State } from "vscode-languageclient/node";
import { findJava, type Java, JavaNotFound, OLDEST_JAVA, thisMachine } from "./java";
import { serverCommand } from "./launch";
import { RESTART, SET_JAVA_PATH, SHOW_LOG, type Status } from "./status";

/** The language server's process: starts it, stops it, and keeps the status item true. */
export class Server {
  private client: LanguageClient | undefined;
  /** Starts and stops take turns, so that two quick restarts cannot leave two servers. */
  private turn = Promise.resolve();

  constructor(
    private readonly folder: string,
    private readonly log: OutputChannel,
    private readonly status: Status,
  ) {}

  /** Starts the server, after stopping it if it runs. */
  restart(): Promise<void> {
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

  /** Whether the server runs, once any start that is under way has ended. */
  async isRunning(): Promise<boolean> {
    await this.turn;
    return this.client?.isRunning() ?? false;
  }

  private async start(): Promise<void> {
    this.status.starting();
    try {
      const setting = workspace.getConfiguration("argwise").get<unknown>("javaPath");
      const java = await findJava(
        typeof setting === "string" ? setting : "",
        thisMachine(this.folder),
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
      documentSelector: [
        { language: "shellscript", scheme: "file" },
        { language: "shellscript", scheme: "untitled" },
      ],
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
    });
    // The client restarts a crashed server by itself, a few times.
    client.onDidChangeState(({ newState }) => {
      if (client !== this.client) return;
      if (newState === State.Running) this.status.running(java);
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

import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { it } from "node:test";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";

const CODE_SERVER = join(__dirname, "node_modules/code-server/out/node/entry.js");
const SCREENSHOTS = join(__dirname, "target");

/** Keeps pop-ups and animations out of the test's way. */
const QUIET = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Light Modern",
  "editor.minimap.enabled": false,
  "editor.fontSize": 16,
  "editor.cursorBlinking": "solid",
  "breadcrumbs.enabled": false,
  "files.autoSave": "off",
  "security.workspace.trust.startupPrompt": "never",
};

export function findChromium(): string | undefined {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** The packaged extension: the one for any system, or the one that has a Java runtime. */
export function findPackage(withRuntime: boolean): string | undefined {
  const dist = join(__dirname, "../../dist");
  const name = readdirSync(dist).find((file) =>
    (withRuntime ? /\d-.*\.vsix$/ : /\.\d+\.vsix$/).test(file),
  );
  return name && join(dist, name);
}

/** Makes tests that leave a screenshot when they fail. */
export function stepsIn(editor: () => Editor): (name: string, body: () => Promise<void>) => void {
  return (name, body) => {
    void it(name, async () => {
      try {
        await body();
      } catch (error) {
        await editor().screenshot(`failed ${name}`);
        throw error;
      }
    });
  };
}

/** A real VS Code, served to a headless browser, with the packaged extension installed. */
export class Editor {
  private readonly root = mkdtempSync(join(tmpdir(), "argwise-e2e-"));
  readonly workspace = join(this.root, "my project");
  private server: ChildProcess | undefined;
  private browser: Browser | undefined;
  private opened: Page | undefined;

  get page(): Page {
    if (!this.opened) throw new Error("VS Code has not started");
    return this.opened;
  }

  /** Opens the workspace, and leaves it untrusted. */
  async start(browserPath: string, vsix: string, env: NodeJS.ProcessEnv = {}): Promise<void> {
    write(join(this.root, "data/User/settings.json"), JSON.stringify(QUIET));
    this.configure({});
    const address = await this.serve(vsix, env);
    this.browser = await chromium.launch({ executablePath: browserPath });
    this.opened = await this.browser.newPage({ viewport: { width: 1280, height: 620 } });
    this.page.setDefaultTimeout(Number(process.env.E2E_TIMEOUT ?? 90_000));
    await this.page.route(
      (url) => url.origin !== address,
      (route) => route.abort(),
    );
    await this.page.goto(`${address}/?folder=${encodeURIComponent(this.workspace)}`);
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    if (this.server && this.endServer()) await once(this.server, "exit");
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  write(path: string, text: string, mode = 0o644): void {
    write(join(this.workspace, path), text, mode);
  }

  read(path: string): string {
    return readFileSync(join(this.workspace, path), "utf8");
  }

  /** Replaces the settings of the machine that runs the extension. */
  configure(machineSettings: object): void {
    write(join(this.root, "data/Machine/settings.json"), JSON.stringify(machineSettings));
  }

  async open(name: string): Promise<void> {
    await this.page.getByRole("treeitem", { name }).first().dblclick();
    await this.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
  }

  async runCommand(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${title}`);
    await this.page.locator(".quick-input-list .focused", { hasText: title }).waitFor();
    await this.page.keyboard.press("Enter");
  }

  /** Applies the code action whose title matches, from the menu at a position. */
  async quickFix(line: number, column: number, title: RegExp, screenshot: string): Promise<void> {
    await this.moveTo(line, column);
    const action = this.page.locator(".action-widget .monaco-list-row", { hasText: title }).first();
    // VS Code drops the request for the menu if it refreshes its light bulb meanwhile.
    for (let attempt = 1; !(await action.isVisible()); attempt++) {
      if (attempt > 10) throw new Error(`the menu never offered ${String(title)}`);
      await this.page.keyboard.press("Control+.");
      await action.waitFor({ timeout: 5000 }).catch(() => undefined);
    }
    await this.screenshot(screenshot);
    // The menu ignores the mouse until it has moved.
    await action.hover({ force: true });
    await action.click();
  }

  /** Shows the hover at a position, and returns it. */
  async hover(line: number, column: number): Promise<Locator> {
    await this.moveTo(line, column);
    await this.runCommand("Show or Focus Hover");
    const hover = this.page.locator(".monaco-editor.focused .monaco-hover:not(.hidden)").first();
    await hover.locator(".marker").waitFor();
    return hover;
  }

  /** Waits until the open editor shows exactly so many warnings. */
  async expectWarnings(count: number): Promise<void> {
    await this.page.waitForFunction(
      (expected) => document.querySelectorAll(".squiggly-warning").length === expected,
      count,
    );
  }

  async expectLine(text: string): Promise<void> {
    await this.page.locator(".view-line", { hasText: text }).waitFor();
  }

  /** Waits for the language status item to show a text. */
  async expectStatus(text: string, screenshot: string): Promise<void> {
    const item = this.page.locator(".hover-language-status", { hasText: text });
    const button = this.page.locator('[id="status.languageStatus"]');
    await button.locator(`a[aria-label*="argwise"][aria-label*="${text}"]`).click();
    await item.waitFor();
    await this.screenshot(screenshot);
    await this.page.keyboard.press("Escape");
  }

  /** Waits for a page of Markdown, which VS Code shows in a frame within a frame. */
  async expectPage(text: string, screenshot: string): Promise<Locator> {
    const body = this.page
      .locator("iframe.webview.ready")
      .last()
      .contentFrame()
      .frameLocator("#active-frame")
      .locator("body", { hasText: text });
    await body.waitFor();
    await this.screenshot(screenshot);
    return body;
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: join(SCREENSHOTS, `${name}.png`), animations: "disabled" });
  }

  private async moveTo(line: number, column: number): Promise<void> {
    await this.page.locator(".editor-instance .view-lines").click();
    const moves = [
      "Control+Home",
      ...repeat("ArrowDown", line - 1),
      ...repeat("ArrowRight", column - 1),
    ];
    for (const key of moves) await this.page.keyboard.press(key);
  }

  /** Ends code-server's process group, with the extension host and the language server in it. */
  private endServer(): boolean {
    if (this.server?.pid === undefined) return false;
    const running = this.server.exitCode === null && this.server.signalCode === null;
    return running && process.kill(-this.server.pid, "SIGKILL");
  }

  /** Installs the extension, starts code-server on a free port, and returns its address. */
  private async serve(vsix: string, own: NodeJS.ProcessEnv): Promise<string> {
    if (!existsSync(join(dirname(CODE_SERVER), "../../lib/vscode/extensions/node_modules"))) {
      execFileSync("npm", ["run", "setup"], { cwd: __dirname, stdio: "inherit" });
    }

    const command = [
      CODE_SERVER,
      `--user-data-dir=${join(this.root, "data")}`,
      `--extensions-dir=${join(this.root, "extensions")}`,
      `--config=${join(this.root, "config.yaml")}`,
    ];
    const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: this.root, ...own };
    execFileSync(process.execPath, [...command, "--install-extension", vsix], {
      env,
      stdio: "pipe",
    });

    command.push("--auth=none", "--bind-addr=127.0.0.1:0");
    command.push("--disable-telemetry", "--disable-update-check");
    const server = spawn(process.execPath, command, {
      env,
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    this.server = server;
    // An interrupt does not reach a group of its own.
    process.once("exit", () => this.endServer());
    for await (const line of createInterface({ input: server.stdout })) {
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
      if (address) {
        setImmediate(() => server.stdout.resume());
        return address;
      }
    }
    throw new Error("code-server ended before it listened");
  }
}

function write(path: string, text: string, mode = 0o644): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode });
}

function repeat(key: string, times: number): string[] {
  return new Array<string>(times).fill(key);
}

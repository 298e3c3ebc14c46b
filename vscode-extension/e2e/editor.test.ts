import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe } from "node:test";
import { setTimeout } from "node:timers/promises";
import { findJava, thisMachine } from "../src/java";
import { Editor, findChromium, findPackage, stepsIn } from "./editor";

const DEPLOY = `#!/usr/bin/env bash
cd /srv/uploads || exit
chmod 644 *.html
cp *.css ../site/
mv *.js ../site/
rm ../site/cache -rf
`;

const FIXED = `#!/usr/bin/env bash
cd /srv/uploads || exit
chmod -- 644 *.html
cp ./*.css ../site/
mv -- *.js ../site/
rm -rf ../site/cache
`;

const browser = findChromium();
const skip = !browser && process.env.CI !== "true" && "skipped: Chromium is not installed";

describe("in VS Code", { skip }, () => {
  let editor: Editor;

  const step = stepsIn(() => editor);

  before(async () => {
    editor = new Editor();
    assert.ok(browser, "Chromium is not installed");
    editor.write("deploy.sh", DEPLOY);
    editor.write("clean.sh", "#!/usr/bin/env sh\nrm *.o\n");
    editor.write("stats.sh", "#!/usr/bin/env sh\nrm cache -rf\n");
    editor.write("tools/java", '#!/bin/sh\ntouch "$0.ran"\n', 0o755);
    editor.write(
      ".vscode/settings.json",
      JSON.stringify({
        "argwise.javaPath": join(editor.workspace, "tools/java"),
        "editor.codeActionsOnSave": { "source.fixAll.argwise": "explicit" },
      }),
    );
    await editor.start(browser, findPackage(false) ?? "");
  });

  after(() => editor.stop());

  step("a script gets squiggles, and the status item names its systems", async () => {
    await editor.open("deploy.sh");
    await editor.expectWarnings(4);
    await editor.expectStatus("GNU", "status");
  });

  step("the Problems panel has the messages", async () => {
    await editor.runCommand("View: Focus Problems");
    await editor.page.getByRole("treeitem", { name: /rm reads -rf as a file name/ }).waitFor();
  });

  step("the untrusted workspace's Java is not run", async () => {
    await editor.page.locator(".statusbar", { hasText: "Restricted Mode" }).waitFor();
    assert.ok(!existsSync(join(editor.workspace, "tools/java.ran")));
  });

  step("the menu inserts the delimiter", async () => {
    await editor.quickFix(3, 12, /Insert --/, "insert");
    await editor.expectLine("chmod -- 644 *.html");
    await editor.expectWarnings(3);
  });

  step("the menu prefixes the current directory", async () => {
    await editor.quickFix(4, 5, /Prefix \.\//, "prefix");
    await editor.expectLine("cp ./*.css");
    await editor.expectWarnings(2);
  });

  step("saving applies the remaining fixes", async () => {
    await editor.page.keyboard.press("Control+s");
    await editor.expectWarnings(0);
    await editor.page.locator(".tab.active:not(.dirty)").waitFor();
    assert.equal(editor.read("deploy.sh"), FIXED);
    await editor.screenshot("saved");
  });

  step("the palette's command applies all safe fixes", async () => {
    await editor.open("clean.sh");
    await editor.expectWarnings(1);
    await editor.runCommand("argwise: Apply All Safe Fixes");
    await editor.expectLine("rm -- *.o");
    await editor.page
      .locator(".notification-toast", { hasText: "argwise fixed 1 line." })
      .waitFor();
    await editor.expectWarnings(0);
  });

  step("a changed setting takes effect at once", async () => {
    await editor.open("stats.sh");
    await editor.expectWarnings(1);
    editor.configure({ "argwise.rules": { "option-after-operand": "off" } });
    await editor.expectWarnings(0);
    editor.configure({});
    await editor.expectWarnings(1);
  });

  step("the default settings leave argwise.toml in charge", async () => {
    editor.write("argwise.toml", 'targets = ["gnu"]\n');
    await editor.page.locator(".squiggly-info").waitFor({ state: "attached" });
    await editor.expectWarnings(0);
  });

  step("missing Java gets a message that says what to do", async () => {
    editor.configure({ "argwise.javaPath": "/no/such/jdk", "argwise.enable": false });
    await editor.expectStatus("off", "disabled");
    assert.equal(await editor.page.locator(".notification-toast", { hasText: "Java" }).count(), 0);
    editor.configure({ "argwise.javaPath": "/no/such/jdk" });
    const message = editor.page.locator(".notification-toast", {
      hasText: "argwise needs Java 17 or later, and found none in /no/such/jdk",
    });
    await message.getByRole("button", { name: "Set Java Path" }).waitFor();
    await editor.expectStatus("needs Java 17 or later", "missing-java");
  });

  step("setting the Java path starts the server", async () => {
    const { program } = await findJava("", thisMachine(__dirname));
    const recordPid = `[ "$1" = -version ] || echo $$ >>"$0.pids"`;
    editor.write("jdk/bin/java", `#!/bin/sh\n${recordPid}\nexec "${program}" "$@"\n`, 0o755);
    editor.write("jdk/bin/java.pids", "");
    editor.configure({ "argwise.javaPath": join(editor.workspace, "jdk") });
    await editor.expectStatus("GNU", "recovered");
    await server(1);
  });

  step("restarting replaces the server's process", async () => {
    const old = await server(1);
    await editor.runCommand("argwise: Restart Server");
    await server(2);
    await until(() => !isRunning(old));
  });

  step("a server that dies is started again", async () => {
    process.kill(await server(2), "SIGKILL");
    await server(3);
  });

  // The log's text needs a native module that this VS Code is installed without.
  step("the log opens", async () => {
    await editor.runCommand("argwise: Show Log");
    await editor.page
      .locator(".panel select option:checked", { hasText: "argwise" })
      .first()
      .waitFor({ state: "attached" });
  });

  /** Waits for the nth server started through jdk/bin/java to give a finding, and returns its id. */
  async function server(nth: number): Promise<number> {
    const pid = () => editor.read("jdk/bin/java.pids").split("\n")[nth - 1];
    await until(() => Boolean(pid()));
    await editor.page.locator(".squiggly-info").waitFor({ state: "attached" });
    return Number(pid());
  }
});

async function until(condition: () => boolean): Promise<void> {
  const deadline = Date.now() + 90_000;
  while (!condition()) {
    assert.ok(Date.now() < deadline, `timed out: ${condition.toString()}`);
    await setTimeout(100);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

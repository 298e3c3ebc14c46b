import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { Editor, findChromium } from "./editor";

const DEPLOY = `#!/usr/bin/env bash
cd build || exit
chmod 644 *.html
cp *.css ../site/
mv *.js ../site/
rm ../site/cache -rf
`;

const FIXED = `#!/usr/bin/env bash
cd build || exit
chmod -- 644 *.html
cp ./*.css ../site/
mv -- *.js ../site/
rm -rf ../site/cache
`;

const browser = findChromium();
const skip = !browser && process.env.CI !== "true" && "skipped: Chromium is not installed";

describe("in VS Code", { skip }, () => {
  let editor: Editor;

  /** A test that leaves a screenshot when it fails. */
  function step(name: string, body: () => Promise<void>) {
    it(name, async () => {
      try {
        await body();
      } catch (error) {
        await editor.screenshot(`failed ${name}`);
        throw error;
      }
    });
  }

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
    await editor.start(browser);
  });

  after(() => editor.stop());

  step("a script gets squiggles, and the status item names the Java", async () => {
    await editor.open("deploy.sh");
    await editor.expectWarnings(4);
    await editor.expectStatus("running on Java", "status");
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
    await editor.runCommand("argwise: Restart Server");
    await editor.page.locator(".squiggly-info").waitFor({ state: "attached" });
    await editor.expectWarnings(0);
  });

  step("missing Java gets a message that says what to do", async () => {
    editor.configure({ "argwise.javaPath": "/no/such/jdk" });
    const message = editor.page.locator(".notification-toast", {
      hasText: "argwise needs Java 17 or later, and found none in /no/such/jdk",
    });
    await message.getByRole("button", { name: "Set Java Path" }).waitFor();
    await editor.expectStatus("needs Java 17 or later", "missing-java");
  });

  step("the server comes back once Java is found, and the log tells of it", async () => {
    editor.configure({});
    await editor.expectStatus("running on Java", "recovered");
    await editor.runCommand("argwise: Show Log");
    await editor.page
      .locator(".panel .view-line", { hasText: "Starting the server" })
      .first()
      .waitFor();
  });
});

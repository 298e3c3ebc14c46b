import assert from "node:assert/strict";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe } from "node:test";
import { Editor, findChromium, findPackage, stepsIn } from "./editor";

const WORKFLOW = `on: push
jobs:
  test:
    runs-on: macos-14
    steps:
      - run: |
          sed 's/\\s//' notes.txt
`;

const browser = findChromium();
const vsix = findPackage(true);
const skip =
  (!browser || !vsix) &&
  process.env.CI !== "true" &&
  "skipped: Chromium is not installed, or the JDK made no runtime";

describe("the package with a runtime, in VS Code with no Java on PATH", { skip }, () => {
  let editor: Editor;
  let path: string;
  const step = stepsIn(() => editor);

  before(async () => {
    editor = new Editor();
    path = mkdtempSync(join(tmpdir(), "argwise-path-"));
    assert.ok(browser && vsix, "Chromium or the package is missing");
    symlinkSync("/bin/sh", join(path, "sh"));
    editor.write("Dockerfile", "FROM alpine:3.21\nRUN pip --help | grep -q '--user'\n");
    editor.write(".github/workflows/ci.yml", WORKFLOW);
    editor.write("crlf.sh", "#!/usr/bin/env sh\r\necho hello\r\n");
    editor.write("guess.sh", "#!/usr/bin/env sh\nsed -i s/a/b/ notes.txt\n");
    editor.write("prompt.zsh", "rm build -rf\n");
    editor.write("old.sh", "rm build -rf\n");
    editor.write("argwise.toml", 'exclude = ["old.sh"]\n');
    // VS Code would take PATH from a login shell.
    await editor.start(browser, vsix, { PATH: path, JAVA_HOME: "", SHELL: "/bin/false" });
  });

  after(async () => {
    await editor.stop();
    rmSync(path, { recursive: true });
  });

  step("a Dockerfile gets its image's findings, and a quick fix", async () => {
    await editor.open("Dockerfile");
    await editor.page.locator(".squiggly-error").waitFor({ state: "attached" });
    await editor.quickFix(2, 28, /Insert --/, "dockerfile");
    await editor.expectLine("grep -q -- '--user'");
    await editor.expectStatus("the image is alpine:3.21", "status-of-dockerfile");
  });

  step("a workflow gets a quick fix", async () => {
    await editor.page.getByRole("treeitem", { name: ".github" }).first().click();
    await editor.open("ci.yml");
    await editor.expectWarnings(1);
    await editor.quickFix(7, 19, /Write \[\[:space:]]/, "workflow");
    await editor.expectLine("sed 's/[[:space:]]//' notes.txt");
    await editor.expectWarnings(0);
  });

  step("the fix for CRLF changes the line endings", async () => {
    await editor.open("crlf.sh");
    await editor.page.locator(".squiggly-error").waitFor({ state: "attached" });
    await editor.quickFix(1, 18, /Convert all line endings/, "crlf");
    await editor.page.locator(".squiggly-error").waitFor({ state: "detached" });
    await editor.page.keyboard.press("Control+s");
    await editor.page.locator(".tab.active:not(.dirty)").waitFor();
    assert.equal(editor.read("crlf.sh"), "#!/usr/bin/env sh\necho hello\n");
  });

  step("a zsh file and an excluded one have a status, and no pop-up", async () => {
    await editor.open("prompt.zsh");
    await editor.expectStatus("skipped", "skipped");
    await editor.open("old.sh");
    await editor.expectStatus("excluded", "excluded");
    assert.equal(
      await editor.page.locator(".notification-toast", { hasText: "argwise" }).count(),
      0,
    );
  });

  step("a hover says a thing once, and the rule's name opens its page", async () => {
    await editor.open("guess.sh");
    await editor.expectWarnings(1);
    const hover = await editor.hover(2, 6);
    await editor.screenshot("hover");
    assert.doesNotMatch(await hover.innerText(), /How sed reads/);
    await hover.getByText("nonportable-option").click();
    await editor.page.locator(".tab", { hasText: "Preview nonportable-option.md" }).waitFor();
    await editor.expectPage("Code that copes", "rule");
  });

  step("every setting has a control", async () => {
    // The page has the keyboard until it is closed by its tab.
    await editor.page.locator(".tab", { hasText: "Preview" }).click({ button: "middle" });
    await editor.open("guess.sh");
    await editor.page.setViewportSize({ width: 1280, height: 1900 });
    await editor.runCommand("Preferences: Open Settings (UI)");
    await editor.page.locator(".settings-editor .suggest-input-container").click();
    await editor.page.keyboard.type("@ext:argwise.argwise");
    await editor.page.locator(".setting-item-label", { hasText: "Skip Kinds" }).waitFor();
    await editor.screenshot("settings");
    assert.equal(await editor.page.getByText("Edit in settings.json").count(), 0);
  });

  step("the extension's page has a screenshot and the rules", async () => {
    await editor.runCommand("Extensions: Show Enabled Extensions");
    await editor.page.locator(".extension-list-item", { hasText: "argwise" }).click();
    const page = await editor.expectPage("nonportable-program", "page");
    assert.ok(await page.locator("img").evaluate((image: HTMLImageElement) => image.naturalWidth));
  });
});

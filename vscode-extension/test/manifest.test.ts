import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, it } from "node:test";

interface Setting {
  scope: string;
  type: unknown;
  properties?: object;
}

const root = join(__dirname, "../..");
const read = (path: string) => readFileSync(join(root, path), "utf8");
const manifest = JSON.parse(read("vscode-extension/package.json")) as {
  version: string;
  contributes: { configuration: { properties: Record<string, Setting> } };
};
const settings = manifest.contributes.configuration.properties;

describe("the manifest", () => {
  it("has the server's version", () => {
    assert.equal(manifest.version, /<version>(.*)<\/version>/.exec(read("pom.xml"))?.[1]);
  });

  it("gives each setting one type, which the settings editor needs for a control", () => {
    for (const [name, setting] of Object.entries(settings)) {
      assert.equal(typeof setting.type, "string", name);
    }
  });

  it("keeps the choice of Java from workspaces", () => {
    assert.equal(settings["argwise.javaPath"]?.scope, "machine");
  });

  it("offers every rule", () => {
    const pages = readdirSync(join(root, "docs/rules")).filter((page) => page !== "README.md");
    assert.deepEqual(
      Object.keys(settings["argwise.rules"]?.properties ?? {}).sort(),
      pages.map((page) => basename(page, ".md")).sort(),
    );
  });

  it("has each rule on its page", () => {
    const readme = read("vscode-extension/README.md");
    const rules = Object.keys(settings["argwise.rules"]?.properties ?? {});
    assert.deepEqual(
      rules.filter((rule) => !readme.includes(`| \`${rule}\``)),
      [],
    );
  });

  it("has each setting described in the README", () => {
    const readme = read("vscode-extension/README.md");
    assert.deepEqual(
      Object.keys(settings).filter((name) => !readme.includes(`\`${name}\``)),
      [],
    );
  });
});

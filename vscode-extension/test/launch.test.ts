import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { serverCommand } from "../src/launch";

function launch(env: NodeJS.ProcessEnv) {
  const { args = [], options } = serverCommand("/jdk/bin/java", "/extension", env);
  return { args, cwd: options?.cwd, env: options?.env as NodeJS.ProcessEnv };
}

describe("the server's command", () => {
  it("runs in the extension's folder, not the workspace", () => {
    assert.equal(launch({}).cwd, "/extension");
  });

  it("puts the user's Java options last, so that they win", () => {
    assert.deepEqual(launch({ ARGWISE_JAVA_OPTS: " -Xmx1g  -Da=b" }).args.slice(-5, -2), [
      "-Xmx1g",
      "-Da=b",
      "-jar",
    ]);
  });

  it("chooses a collector only when the environment does not", () => {
    assert.ok(launch({}).args.includes("@/extension/jvm/lsp-collector"));
    assert.ok(
      !launch({ JAVA_TOOL_OPTIONS: "-XX:+UseG1GC" }).args.includes("@/extension/jvm/lsp-collector"),
    );
  });

  it("replaces the C locale but keeps another encoding", () => {
    assert.equal(launch({ LC_ALL: "C", LANG: "en_US.UTF-8" }).env.LC_ALL, "C.UTF-8");
    assert.equal(launch({ LANG: "de_DE.ISO-8859-1" }).env.LC_ALL, undefined);
  });
});

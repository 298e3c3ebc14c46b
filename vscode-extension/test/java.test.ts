import assert from "node:assert/strict";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, it } from "node:test";
import { findJava, JavaNotFound, type Machine, thisMachine } from "../src/java";

/** A machine with Java of the given versions at the given paths, which records what is run. */
function machine(
  platform: NodeJS.Platform,
  env: NodeJS.ProcessEnv,
  installed: Record<string, string>,
): Machine & { ran: string[] } {
  const ran: string[] = [];
  return {
    platform,
    env,
    home: platform === "win32" ? "C:\\Users\\me" : "/home/me",
    ran,
    askVersion(program) {
      ran.push(program);
      const version = installed[program];
      return Promise.resolve(
        version &&
          `Picked up JAVA_TOOL_OPTIONS: -Dv="3"\nopenjdk version "${version}" 2025-04-15\n`,
      );
    },
  };
}

function refusal(message: RegExp) {
  return (error: unknown) => {
    assert.ok(error instanceof JavaNotFound);
    assert.match(error.message, message);
    return true;
  };
}

describe("finding Java on Unix", () => {
  const env = { JAVA_HOME: "/jdk", PATH: "/bin:/usr/bin" };
  const installed = { "/my/bin/java": "25", "/jdk/bin/java": "21-ea", "/usr/bin/java": "17.0.15" };

  it("prefers the setting, then JAVA_HOME, then PATH", async () => {
    const unix = machine("linux", env, installed);
    assert.deepEqual(await findJava("/my", unix), { program: "/my/bin/java", version: 25 });
    assert.deepEqual(await findJava("", unix), { program: "/jdk/bin/java", version: 21 });
    assert.deepEqual(await findJava("", machine("linux", { PATH: env.PATH }, installed)), {
      program: "/usr/bin/java",
      version: 17,
    });
  });

  for (const setting of ["~/jdk", "/home/me/jdk/", "/home/me/jdk/bin", " /home/me/jdk/bin/java "]) {
    it(`takes the setting "${setting}"`, async () => {
      const java = await findJava(setting, machine("linux", {}, { "/home/me/jdk/bin/java": "17" }));
      assert.equal(java.program, "/home/me/jdk/bin/java");
    });
  }

  it("looks inside a macOS bundle", async () => {
    const program = "/Library/Java/21.jdk/Contents/Home/bin/java";
    const java = await findJava("/Library/Java/21.jdk", machine("darwin", {}, { [program]: "21" }));
    assert.equal(java.program, program);
  });

  it("passes over a JAVA_HOME that is too old", async () => {
    const unix = machine("linux", env, { ...installed, "/jdk/bin/java": "11.0.2" });
    assert.equal((await findJava("", unix)).program, "/usr/bin/java");
  });

  it("names a Java that is too old, and its version", async () => {
    await assert.rejects(
      findJava("", machine("linux", env, { "/usr/bin/java": "1.8.0_292" })),
      refusal(/needs Java 17 or later, but \/usr\/bin\/java is Java 8\. Install/),
    );
  });

  it("says where it looked when there is none", async () => {
    await assert.rejects(
      findJava("", machine("linux", {}, {})),
      refusal(/found none in JAVA_HOME or PATH\. Install it \(sudo apt install/),
    );
  });

  it("reports a wrong setting instead of running another Java", async () => {
    await assert.rejects(
      findJava("/typo", machine("linux", env, installed)),
      refusal(/found none in \/typo\. Correct argwise\.javaPath/),
    );
  });

  it("runs nothing by a relative path", async () => {
    const unix = machine("linux", { JAVA_HOME: "jdk", PATH: ":.:node_modules/.bin:/bin:" }, {});
    await assert.rejects(findJava("", unix), JavaNotFound);
    await assert.rejects(findJava("./java", unix), refusal(/must be an absolute path/));
    assert.deepEqual(unix.ran, ["/bin/java"]);
  });
});

describe("finding Java on Windows", () => {
  const home = "C:\\Program Files\\Java\\jdk-21";
  const program = `${home}\\bin\\java.exe`;

  const places: [string, string, NodeJS.ProcessEnv][] = [
    ["a quoted JAVA_HOME", "", { JAVA_HOME: `"${home}\\"` }],
    ["Path, whatever its case", "", { Path: `C:\\Windows;"${home}\\bin";` }],
    ["a setting with forward slashes", "C:/Program Files/Java/jdk-21", {}],
    ["a setting pasted with its quotes", `"${program}"`, {}],
  ];
  for (const [place, setting, env] of places) {
    it(`finds java.exe through ${place}`, async () => {
      const java = await findJava(setting, machine("win32", env, { [program]: "21.0.1" }));
      assert.equal(java.program, program);
    });
  }

  it("runs nothing from the current directory or drive", async () => {
    const windows = machine("win32", { Path: ".;;bin;C:bin;\\bin;\\\\files\\jdk\\bin" }, {});
    await assert.rejects(findJava("", windows), JavaNotFound);
    await assert.rejects(findJava("java.exe", windows), refusal(/must be an absolute path/));
    assert.deepEqual(windows.ran, ["\\\\files\\jdk\\bin\\java.exe"]);
  });
});

describe("this machine", () => {
  it("has the Java that built the server", async () => {
    assert.ok((await findJava("", thisMachine(tmpdir()))).version >= 17);
  });

  it("takes a path that cannot be run for no Java", async () => {
    for (const path of [tmpdir(), __filename, join(__filename, "bin/java")]) {
      assert.equal(await thisMachine(tmpdir()).askVersion(path), undefined);
    }
  });
});

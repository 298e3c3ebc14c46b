import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Executable } from "vscode-languageclient/node";

/** The runtime that a package for one system has in `folder`; empty if there is none. */
export function bundledJava(folder: string): string {
  const runtime = join(folder, "runtime");
  return existsSync(runtime) ? runtime : "";
}

/** How to start the server whose jar is in `folder`, as bin/argwise would. */
export function serverCommand(java: string, folder: string, env: NodeJS.ProcessEnv): Executable {
  const jar = join(folder, "argwise.jar");
  const ownOptions = (env.ARGWISE_JAVA_OPTS ?? "").split(/\s+/).filter(Boolean);
  return {
    command: java,
    args: [
      ...["common", "lsp", ...collector(env)].map((name) => `@${join(folder, "jvm", name)}`),
      ...ownOptions,
      "-jar",
      jar,
      "lsp",
    ],
    // The default directory is the workspace, where Windows would look for libraries.
    options: { cwd: folder, env: needsUtf8Locale(env) ? { ...env, LC_ALL: "C.UTF-8" } : env },
  };
}

/** Java refuses to start when two collectors are chosen. */
function collector(env: NodeJS.ProcessEnv): string[] {
  const inherited = [
    env.ARGWISE_JAVA_OPTS,
    env.JAVA_TOOL_OPTIONS,
    env.JDK_JAVA_OPTIONS,
    env._JAVA_OPTIONS,
  ];
  return /-XX:\+Use\w+GC\b/.test(inherited.join(" ")) ? [] : ["lsp-collector"];
}

/**
 * In the C locale, which is also what it gets when the named locale is not installed, Java cannot
 * open a file whose path is not ASCII.
 */
function needsUtf8Locale(env: NodeJS.ProcessEnv): boolean {
  const locale = env.LC_ALL || env.LC_CTYPE || env.LANG || "C";
  if (/\.utf-?8/i.test(locale)) {
    return ["/usr/lib/locale/C.utf8", "/usr/lib/locale/C.UTF-8"].some(existsSync);
  }
  return !locale.includes(".");
}

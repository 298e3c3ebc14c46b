import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Executable } from "vscode-languageclient/node";

const JAVA_OPTIONS = [
  "-Xms96m",
  "-Xmn64m",
  "-Xmx512m",
  // Edits get quick soonest if code is compiled early, and with little inlining.
  "-XX:+IgnoreUnrecognizedVMOptions",
  "-XX:MaxInlineLevel=4",
  "-XX:FreqInlineSize=60",
  "-XX:InlineSmallCode=600",
  "-XX:Tier4InvocationThreshold=1500",
  "-XX:Tier4MinInvocationThreshold=300",
  "-XX:Tier4CompileThreshold=4000",
  "-XX:-UsePerfData",
  // Standard output carries the protocol.
  "-Xlog:disable",
  "-XX:+DisplayVMOutputToStderr",
];

/** How to start the server whose jar is in `folder`, as bin/argwise would. */
export function serverCommand(java: string, folder: string, env: NodeJS.ProcessEnv): Executable {
  const jar = join(folder, "argwise.jar");
  const ownOptions = (env.ARGWISE_JAVA_OPTS ?? "").split(/\s+/).filter(Boolean);
  return {
    command: java,
    args: [...JAVA_OPTIONS, ...collector(env), ...ownOptions, "-jar", jar, "lsp"],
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
  return /-XX:\+Use\w+GC\b/.test(inherited.join(" ")) ? [] : ["-XX:+UseSerialGC"];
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

import { execFile } from "node:child_process";
import { homedir } from "node:os";
import { posix, win32 } from "node:path";

export const OLDEST_JAVA = 17;

const INSTALL: Partial<Record<NodeJS.Platform, string>> = {
  darwin: "brew install --cask temurin",
  win32: "winget install EclipseAdoptium.Temurin.21.JRE",
};

export interface Java {
  readonly program: string;
  readonly version: number;
}

/** What the search for Java needs to know about the machine. */
export interface Machine {
  readonly platform: NodeJS.Platform;
  readonly env: NodeJS.ProcessEnv;
  readonly home: string;
  /** What `program -version` prints, or undefined if it does not run. */
  askVersion(program: string): Promise<string | undefined>;
}

/** No usable Java was found. The message tells the user what to do. */
export class JavaNotFound extends Error {}

/** This machine. Programs run in `cwd`, which must not belong to the workspace. */
export function thisMachine(cwd: string): Machine {
  return {
    platform: process.platform,
    env: process.env,
    home: homedir(),
    askVersion: (program) =>
      new Promise<string | undefined>((resolve) => {
        const options = { cwd, timeout: 30_000, windowsHide: true };
        execFile(program, ["-version"], options, (error, stdout, stderr) => {
          resolve(error ? undefined : stderr + stdout);
        });
        // execFile throws some failures, such as a file in place of a folder, instead of passing them.
      }).catch(() => undefined),
  };
}

/**
 * Finds the Java that `setting` names or, when that is empty, the first one that is new enough in
 * JAVA_HOME and PATH. Only absolute paths are tried: a relative one could lead into the workspace.
 */
export async function findJava(setting: string, machine: Machine): Promise<Java> {
  const chosen = setting.trim();
  const programs = chosen ? fromSetting(chosen, machine) : fromEnvironment(machine);
  let tooOld: Java | undefined;
  for (const program of new Set(programs)) {
    const version = majorVersion((await machine.askVersion(program)) ?? "");
    if (version === undefined) continue;
    if (version >= OLDEST_JAVA) return { program, version };
    tooOld ??= { program, version };
  }
  const need = `argwise needs Java ${OLDEST_JAVA} or later`;
  const advice = chosen
    ? "Correct argwise.javaPath, or clear it to search JAVA_HOME and PATH."
    : `Install it (${INSTALL[machine.platform] ?? "sudo apt install default-jre-headless, or the like"}), or use the argwise package for your system, which has its own.`;
  if (tooOld) {
    throw new JavaNotFound(`${need}, but ${tooOld.program} is Java ${tooOld.version}. ${advice}`);
  }
  throw new JavaNotFound(`${need}, and found none in ${chosen || "JAVA_HOME or PATH"}. ${advice}`);
}

function fromSetting(setting: string, machine: Machine): string[] {
  const { path, java, isAbsolute, unquote } = conventions(machine);
  const location = unquote(setting).replace(/^~(?=[/\\])/, () => machine.home);
  if (!isAbsolute(location)) {
    throw new JavaNotFound(`argwise.javaPath must be an absolute path, not ${setting}.`);
  }
  return [
    path.join(location, "bin", java),
    path.join(location, java),
    ...(machine.platform === "darwin" ? [path.join(location, "Contents/Home/bin", java)] : []),
    path.normalize(location),
  ];
}

function fromEnvironment(machine: Machine): string[] {
  const { path, java, isAbsolute, unquote, variable } = conventions(machine);
  const homes = [variable("JAVA_HOME")].map(unquote).filter(isAbsolute);
  const folders = variable("PATH").split(path.delimiter).map(unquote).filter(isAbsolute);
  return [
    ...homes.map((home) => path.join(home, "bin", java)),
    ...folders.map((folder) => path.join(folder, java)),
  ];
}

function conventions({ platform, env }: Machine) {
  if (platform !== "win32") {
    return {
      path: posix,
      java: "java",
      isAbsolute: (path: string) => path.startsWith("/"),
      unquote: (path: string) => path,
      variable: (name: string) => env[name] ?? "",
    };
  }
  return {
    path: win32,
    java: "java.exe",
    // Stricter than win32.isAbsolute: \tools depends on the current drive.
    isAbsolute: (path: string) => /^([a-z]:[/\\]|[/\\]{2})/i.test(path),
    unquote: (path: string) => path.trim().replaceAll('"', ""),
    variable: (name: string) =>
      Object.entries(env).find(([key]) => key.toUpperCase() === name)?.[1] ?? "",
  };
}

/** Java 8 and earlier call themselves 1.x. */
function majorVersion(banner: string): number | undefined {
  const major = /^\w+ version "(?:1\.)?(\d+)/m.exec(banner)?.[1];
  return major === undefined ? undefined : Number(major);
}

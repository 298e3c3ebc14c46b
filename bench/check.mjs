// Times `argwise check` beside ShellCheck, Shuck and shfmt, as whole processes with no result cache.
// usage: node bench/check.mjs CORPUS [--quick]      (--quick leaves out ShellCheck on the corpus)
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const ARGWISE = fileURLToPath(new URL("../bin/argwise", import.meta.url));
const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/java") : "java";
const LONGEST_FOR_SHELLCHECK = 3000;
const TYPICAL_LINES = 800;

const TOOLS = {
  argwise: (files) => [ARGWISE, "check", "--format", "gcc", ...files],
  ShellCheck: (files) => ["shellcheck", "--norc", "--format", "gcc", ...files],
  Shuck: (files) => ["shuck", "check", "--no-cache", "--output-format", "concise", ...files],
  shfmt: (files) => ["shfmt", "-l", ...files],
  "java -version": () => [JAVA, "-version"],
};

function fail(message) {
  console.error(`bench: ${message}`);
  process.exit(2);
}

function run([program, ...args], stdio = "ignore") {
  const result = spawnSync(program, args, { stdio, encoding: "utf8" });
  if (result.error) fail(`cannot run ${program}: ${result.error.message}`);
  // Each tool exits with 1 when it has findings.
  if (result.status !== 0 && result.status !== 1) {
    fail(`${program} ended with ${result.status ?? result.signal}`);
  }
  return result;
}

function seconds(command) {
  const start = process.hrtime.bigint();
  run(command);
  return Number(process.hrtime.bigint() - start) / 1e9;
}

/** Peak resident memory, from a run of its own so that GNU time is not timed. */
function megabytes(command) {
  const folder = mkdtempSync(join(tmpdir(), "argwise-bench-"));
  const report = join(folder, "peak");
  run(["time", "--quiet", "-f", "%M", "-o", report, ...command]);
  const kilobytes = Number(readFileSync(report, "utf8"));
  rmSync(folder, { recursive: true });
  return (kilobytes * 1024) / 1e6;
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Runs the tools in turn, round after round, so that a change in load falls on all alike. */
function compare(title, scripts, rounds, files = scripts.map((script) => script.path)) {
  const times = new Map(Object.keys(rounds).map((name) => [name, []]));
  for (let round = 0; round < rounds.argwise; round++) {
    for (const [name, samples] of times) {
      if (round < rounds[name]) samples.push(seconds(TOOLS[name](files)));
    }
  }
  const lines = scripts.reduce((sum, script) => sum + script.lines, 0);
  console.log(`\n${title}: ${scripts.length} file(s), ${lines} lines\n`);
  console.log("| tool | runs | median time | time / argwise | peak memory |");
  console.log("| --- | --- | --- | --- | --- |");
  for (const [name, samples] of times) {
    const ratio = median(samples) / median(times.get("argwise"));
    const memory = samples.length > 1 ? `${megabytes(TOOLS[name](files)).toFixed(0)} MB` : "";
    const time = `${median(samples).toFixed(3)} s`;
    console.log(`| ${name} | ${samples.length} | ${time} | ${ratio.toFixed(2)} | ${memory} |`);
  }
}

function version(command) {
  const { stdout, stderr } = run(command, "pipe");
  return /\d+\.\d+[.\d]*/.exec(stdout + stderr)?.[0];
}

function scriptsIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map((path) => ({ path, lines: readFileSync(path, "latin1").split("\n").length - 1 }));
}

const [corpus, flag] = process.argv.slice(2);
if (!corpus || (flag && flag !== "--quick")) fail("usage: node bench/check.mjs CORPUS [--quick]");
let scripts = [];
try {
  scripts = scriptsIn(resolve(corpus));
} catch (error) {
  fail(error.message);
}
if (scripts.length === 0) fail(`${corpus} has no files; bench/fetch-corpus makes such a folder`);

// The first run of argwise builds it and makes its class-data archive.
for (const program of [ARGWISE, "shellcheck", "shuck", "shfmt"]) {
  console.log(program.split("/").at(-1), version([program, "--version"]));
}
console.log(`Java ${version([JAVA, "-version"])}; ${availableParallelism()} x ${cpus()[0].model}`);

const distance = (script) => Math.abs(script.lines - TYPICAL_LINES);
const typical = scripts.reduce((best, next) => (distance(next) < distance(best) ? next : best));
compare(`One script (${typical.path.split("/").at(-1)})`, [typical], {
  argwise: 31,
  "java -version": 31,
  Shuck: 31,
  shfmt: 31,
  ShellCheck: 5,
});
// Shuck is faster on a folder than on the list of its files.
compare("The corpus, as a folder", scripts, { argwise: 15, Shuck: 15, shfmt: 15 }, [corpus]);
if (!flag) {
  const shorter = scripts.filter((script) => script.lines <= LONGEST_FOR_SHELLCHECK);
  compare(`Scripts of up to ${LONGEST_FOR_SHELLCHECK} lines`, shorter, {
    argwise: 11,
    ShellCheck: 1,
  });
}

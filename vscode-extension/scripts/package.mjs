// Bundles the extension with the server's jar into dist/argwise-VERSION.vsix.
import { copyFile, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

process.chdir(join(import.meta.dirname, ".."));

const SERVER_NOTICES = "../server/src/main/resources/META-INF/THIRD-PARTY-NOTICES.txt";

async function manifestIn(folder) {
  return JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
}

/** The folders of the packages that esbuild took code from. */
function bundledPackages(metafile) {
  const folders = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  return [...new Set(folders)].sort();
}

async function noticeFor(folder) {
  const { name, version, license } = await manifestIn(folder);
  const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${folder} has no licence file to put in the notices`);
  const text = await readFile(join(folder, file), "utf8");
  return `${"=".repeat(80)}\n${name} ${version} (${license}), in extension.js\n\n${text.trim()}\n`;
}

await rm("out", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "out/extension.js",
  bundle: true,
  platform: "node",
  target: "node18",
  external: ["vscode"],
  minify: true,
  metafile: true,
});

// The client library runs this script, from beside its own code, to end a server that hangs.
await copyFile(
  "node_modules/vscode-languageclient/lib/node/terminateProcess.sh",
  "out/terminateProcess.sh",
);
await copyFile("../server/target/argwise.jar", "out/argwise.jar");

const notices = [readFile(SERVER_NOTICES, "utf8"), ...bundledPackages(metafile).map(noticeFor)];
await writeFile("out/THIRD-PARTY-NOTICES.txt", (await Promise.all(notices)).join("\n"));

await mkdir("../dist", { recursive: true });
await createVSIX({
  packagePath: `../dist/argwise-${(await manifestIn(".")).version}.vsix`,
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});

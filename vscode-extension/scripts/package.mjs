// Bundles the extension with the server's jar into dist/argwise-VERSION.vsix, and with a Java runtime
// too into dist/argwise-VERSION-SYSTEM.vsix.
import { existsSync } from "node:fs";
import { copyFile, cp, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import AdmZip from "adm-zip";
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

/** vsce takes only images from the web, so the screenshot is put into the page afterwards. */
async function pack(packagePath, target) {
  await createVSIX({
    packagePath,
    target,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
  const image = await readFile("../docs/images/quick-fix.png", "base64");
  const page = await readFile("README.md", "utf8");
  const archive = new AdmZip(packagePath);
  archive.updateFile(
    "extension/readme.md",
    Buffer.from(
      page.replace(
        "<!-- screenshot -->",
        `![A finding and its quick fixes](data:image/png;base64,${image})`,
      ),
    ),
  );
  archive.writeZip(packagePath);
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
await cp("../server/src/main/jvm", "out/jvm", { recursive: true });
await cp("../docs", "out/docs", { recursive: true });

const notices = [readFile(SERVER_NOTICES, "utf8"), ...bundledPackages(metafile).map(noticeFor)];
await writeFile("out/THIRD-PARTY-NOTICES.txt", (await Promise.all(notices)).join("\n"));

await mkdir("../dist", { recursive: true });
const { version } = await manifestIn(".");

await pack(`../dist/argwise-${version}.vsix`);

if (existsSync("../server/target/runtime")) {
  const target = (await readFile("../server/target/runtime.system", "utf8")).trim();
  await cp("../server/target/runtime", "out/runtime", { recursive: true });
  await pack(`../dist/argwise-${version}-${target}.vsix`, target);
}

import { languages, type TextDocument } from "vscode";

const LANGUAGES = ["shellscript", "bats", "makefile", "dockerfile"];

/** Files whose language is too wide, such as YAML, or depends on other extensions. */
const PATTERNS = [
  "**/.github/workflows/*.{yml,yaml}",
  "**/action.{yml,yaml}",
  "**/*.gitlab-ci.{yml,yaml}",
  "**/package.json",
  "**/*.bats",
  "**/*.{sh,bash}.*",
  "**/{PKGBUILD,APKBUILD,.envrc}",
  "**/.husky/*",
];

/** The documents that may hold shell code. The server decides whether they do. */
export const DOCUMENTS = [
  ...LANGUAGES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
  ...PATTERNS.map((pattern) => ({ pattern, scheme: "file" })),
];

export function mayHoldShell(document: TextDocument): boolean {
  return languages.match(DOCUMENTS, document) > 0;
}

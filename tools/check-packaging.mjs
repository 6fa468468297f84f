// Installs the packed tarballs with npm, outside the checkout, and uses them as a user would.
// --full adds one install for each library, attw, and `npm install git+file://…` of the last commit.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { blocksOf } from "./markdown.mjs";
import { entriesOf, GRAPH, root } from "./packages.mjs";
import { packAll } from "./tarballs.mjs";

const full = process.argv.includes("--full");
const scratch = mkdtempSync(join(tmpdir(), "ff-packaging-"));
const tarballs = packAll(scratch);
const libraries = Object.keys(GRAPH);
const tool = (name) => join(root, "tools/node_modules/.bin", name);

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

function install(name, specs) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs);
  return folder;
}

/** Runs the first example of each library's README as ESM and as CJS, under the strict type checker. */
function useLibraries(folder, names, installed) {
  const paths = run(folder, "npm", "ls", "--all", "--parseable").match(/@ff\/[a-z-]+$/gm);
  assert.deepEqual(paths.sort(), installed.map((name) => `@ff/${name}`).sort(), "one copy of each, and no other");
  const examples = names.map((name) =>
    blocksOf(`packages/${name}/README.md`).find(({ language }) => language === "ts"),
  );
  for (const [i, name] of names.entries()) {
    const imports = entriesOf(name).map(({ specifier }) => `import "${specifier}";\n`);
    for (const kind of ["mts", "cts"])
      writeFileSync(join(folder, `${name}.${kind}`), imports.join("") + examples[i].body);
  }
  const sources = readdirSync(folder).filter((file) => /\.[mc]ts$/.test(file));
  run(folder, tool("tsc"), "--strict", "--module", "node16", "--target", "es2022", ...sources);
  for (const [i, name] of names.entries()) {
    for (const kind of ["mjs", "cjs"])
      assert.equal(run(folder, process.execPath, `${name}.${kind}`), examples[i].output);
  }
  console.log(`ok  ${names.join(", ")}: ESM, CJS and strict TypeScript`);
}

function useCommand(folder, source) {
  const ff = (...args) => JSON.parse(run(folder, join(folder, "node_modules/.bin/ff"), ...args, "--json"));
  assert.equal(ff("poly", "factor", "-q", "2", "x^4095-1").factors.length, 351);
  const { cycleType } = ff("cyclotomic", "analyze", "-q", "25", "w^15*x^5+w^23*x^7+w^3*x^17+w^23*x^19");
  assert.deepEqual(cycleType, { 1: "1", 4: "6" });
  console.log(`ok  ff from ${source}`);
}

try {
  for (const path of Object.values(tarballs)) run(scratch, tool("publint"), "run", "--strict", path);
  console.log("ok  publint");
  const together = install("together", Object.values(tarballs));
  useLibraries(together, libraries, [...libraries, "demo"]);
  useCommand(together, "its tarball");
  if (full) {
    for (const name of libraries) {
      run(scratch, tool("attw"), tarballs[name]);
      const needed = [name, ...GRAPH[name]];
      useLibraries(
        install(
          name,
          needed.map((other) => tarballs[other]),
        ),
        [name],
        needed,
      );
    }
    console.log("ok  attw");
    useCommand(install("demo", [tarballs.demo]), "its tarball alone");
    useCommand(install("git", [`git+${pathToFileURL(root)}`]), "git");
  }
} finally {
  rmSync(scratch, { recursive: true });
}

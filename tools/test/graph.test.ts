import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { folderOf, GRAPH, manifestOf } from "../packages.mjs";

/** The packages that a library's source imports. A relative import that leaves its source stands for itself. */
function imported(name) {
  const source = join(folderOf(name), "src");
  const found = new Set();
  for (const file of readdirSync(source, { recursive: true }).filter((path) => path.endsWith(".ts"))) {
    const path = join(source, file);
    for (const { fileName } of ts.preProcessFile(readFileSync(path, "utf8"), true, true).importedFiles) {
      if (!fileName.startsWith(".")) found.add(fileName.match(/^(@[^/]+\/)?[^/]+/)[0]);
      else if (relative(source, resolve(dirname(path), fileName)).startsWith("..")) found.add(fileName);
    }
  }
  return [...found].sort();
}

it.each(Object.keys(GRAPH))(
  "@ff/%s imports exactly its dependencies, along the graph and with nothing from node:",
  (name) => {
    const declared = Object.keys(manifestOf(name).dependencies).sort();
    expect(imported(name)).toEqual(declared);
    expect(declared.filter((dependency) => dependency.startsWith("@ff/"))).toEqual(
      GRAPH[name].map((other) => `@ff/${other}`),
    );
  },
);

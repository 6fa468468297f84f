import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

// Tests read sibling packages from source, so a change shows without a rebuild.
export default {
  resolve: {
    alias: [
      { find: /^@ff\/field\/([a-z]+)$/, replacement: `${packages}/field/src/$1/index.ts` },
      { find: /^@ff\/(?!demo)([a-z-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: { include: ["test/**/*.test.ts"], isolate: false, maxWorkers: 1, testTimeout: 120_000 },
};

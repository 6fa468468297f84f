// A step of the build. It runs a small command first, so that the cache holds the functions such commands call.
import { writeFileSync } from "node:fs";
import { CODE_CACHE, loadProgram } from "./terminal/program.ts";

const { script, exports } = loadProgram(__dirname);
exports
  .main(["poly", "factor", "-q", "7", "x^3+1"])
  .then(() => writeFileSync(`${__dirname}/${CODE_CACHE}`, script.createCachedData()));

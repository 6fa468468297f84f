#!/usr/bin/env node
import { existsSync, readFileSync } from "node:fs";
import { CODE_CACHE, loadProgram } from "./terminal/program.ts";

const cache = `${__dirname}/${CODE_CACHE}`;
const { main } = loadProgram(__dirname, existsSync(cache) ? readFileSync(cache) : undefined).exports;
main(process.argv.slice(2)).then((status) => process.exit(status));

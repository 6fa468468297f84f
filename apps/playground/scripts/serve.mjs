// Serves the built page to this machine only, on the port in PORT or the first free one from 8000.
import { fileURLToPath } from "node:url";
import { context } from "esbuild";

const servedir = fileURLToPath(new URL("../dist", import.meta.url));
const server = await context({});
const { port } = await server.serve({
  servedir,
  host: "127.0.0.1",
  ...(process.env.PORT && { port: Number(process.env.PORT) }),
});
console.log(`The playground is at http://127.0.0.1:${port}/ (Ctrl-C stops it)`);

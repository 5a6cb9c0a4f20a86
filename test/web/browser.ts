// A real Chromium, and a server on localhost for it to read.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { onPath } from "../programs.js";

// These two packages find their own files at run time, so the bench must not bundle them.
const load = createRequire(resolve("package.json"));

export const CHROMIUM = process.env.CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");

const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function launchChromium() {
  return load("playwright-core").chromium.launch({ executablePath: CHROMIUM, args: OFFLINE });
}

export async function serveFolder(folder) {
  const context = await load("esbuild").context({});
  const { port } = await context.serve({ servedir: folder, host: "127.0.0.1", port: 0 });
  return { address: `http://127.0.0.1:${port}/`, stop: () => context.dispose() };
}

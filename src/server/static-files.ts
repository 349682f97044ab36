/** Everything that the page loads, listed at the start. A request picks from the list, and never makes a path. */

import { readdirSync, readFileSync } from "node:fs";
import { displayStyles } from "../display/stylesheet.js";
import { packageFontFile } from "../node/font-files.js";
import { nodeHost, packagePath } from "../node/host.js";
import { bundledFamilies } from "../typeset/fonts/stack.js";

interface StaticFile {
  readonly type: string;
  read(): string | Uint8Array<ArrayBuffer>;
}

function onDisk(type: string, path: string): StaticFile {
  return { type, read: () => new Uint8Array(readFileSync(path)) };
}

export function staticFiles(): Map<string, StaticFile> {
  const files = new Map([
    ["/", onDisk("text/html; charset=utf-8", packagePath("assets", "page.html"))],
    ["/page.css", onDisk("text/css", packagePath("assets", "page.css"))],
    ["/icon.svg", onDisk("image/svg+xml", packagePath("assets", "icon.svg"))],
  ]);
  for (const script of readdirSync(packagePath("dist", "page")).filter((name) => name.endsWith(".js"))) {
    files.set(`/page/${script}`, onDisk("text/javascript", packagePath("dist", "page", script)));
  }

  const rules = (["typed", "printed"] as const).map(
    (stack) =>
      `.font-${stack} { font-family: ${bundledFamilies(stack, nodeHost)
        .map((family) => `"cardset ${family}"`)
        .join(", ")}, sans-serif; }`,
  );
  for (const family of bundledFamilies("typed", nodeHost)) {
    for (const weight of ["400Regular", "700Bold"] as const) {
      const [path, url] = [packageFontFile(family, weight), `/fonts/${family.replaceAll(" ", "")}-${weight}.ttf`];
      if (!path) continue;
      files.set(url, onDisk("font/ttf", path));
      rules.push(
        `@font-face { font-family: "cardset ${family}"; font-weight: ${weight.slice(0, 3)}; src: url(${url}); }`,
      );
    }
  }
  return files.set("/cards.css", { type: "text/css", read: () => [...rules, displayStyles].join("\n") });
}

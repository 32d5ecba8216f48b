import type { BuildOptions } from "esbuild";
import { compile } from "../scripts/compile.ts";
import type { Panel } from "../sheets/services/ui.ts";

export interface Assets {
  script: string;
  styles: string;
  /** Gives a sidebar or dialog its google.script. */
  bridge: string;
}

const FOR_BROWSER: BuildOptions = { format: "iife", target: "es2022", minify: true };

export async function buildAssets(): Promise<Assets> {
  const [{ script, styles }, bridge] = await Promise.all([
    compile("local/playground/page/main.tsx", FOR_BROWSER),
    compile("local/playground/page/frame-bridge.ts", FOR_BROWSER),
  ]);
  return { script, styles, bridge: bridge.script };
}

export function pageHtml(token: string): string {
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="token" content="${token}">
<title>GroupUp playground</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/page.css">
<script defer src="/page.js"></script>
</head>
<body></body>
</html>
`;
}

export function frameHtml({ bridge }: Assets, panel: Panel, publicFunctions: string[]): string {
  return `<!DOCTYPE html><script data-functions="${publicFunctions.join(" ")}">${bridge}</script>${panel.html}`;
}

/** esbuild, with the modules that web/modules.d.ts declares. */
import { join, resolve } from "node:path";
import { type BuildOptions, build, type OutputFile, type Plugin } from "esbuild";
import { leastVersions } from "./browsers.ts";
import { go, read } from "./tools.ts";

const common: BuildOptions = {
  bundle: true,
  minify: true,
  write: false,
  charset: "utf8",
  legalComments: "none",
  logLevel: "warning",
  target: Object.entries(leastVersions).map(([browser, version]) => browser + version),
};

const wasmExec = join(go(["env", "GOROOT"]), "lib/wasm/wasm_exec.js");

/** The built files, by the names that "build:files" gives them. */
export const built = { files: {} as Record<string, string>, sizes: {} as Record<string, number> };

export async function bundleStyle(entry: string): Promise<string> {
  return (await build({ ...common, entryPoints: [entry] })).outputFiles?.[0]?.text ?? "";
}

export async function bundleFiles(entry: string, options: BuildOptions): Promise<OutputFile[]> {
  return (await build({ ...common, entryPoints: [entry], plugins: [modules], ...options })).outputFiles ?? [];
}

/** With a name, the script leaves its exports in a variable of that name. */
export async function bundleScript(entry: string, globalName = ""): Promise<string> {
  // ASCII, because a host page may read a script in any encoding.
  return (await bundleFiles(entry, { format: "iife", globalName, charset: "ascii" }))[0]?.text ?? "";
}

const modules: Plugin = {
  name: "evenout",
  setup(plugin): void {
    plugin.onResolve({ filter: /^go:wasm_exec$/ }, () => ({ path: wasmExec }));
    plugin.onResolve({ filter: /^build:/ }, ({ path }) => ({ path, namespace: "build" }));
    plugin.onResolve({ filter: /\?source$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace("?source", "")),
      namespace: "source",
    }));
    plugin.onLoad({ filter: /./, namespace: "source" }, async ({ path }) => ({
      contents: await bundleScript(path),
      loader: "text",
    }));
    // We hand the decoder its wasm. A user's bundler would look for the default file, which does not ship.
    plugin.onLoad({ filter: /brotli_dec_wasm\.js$/ }, ({ path }) => ({
      contents: read(path).replace(/new URL\([^)]*import\.meta\.url\)/, "null"),
    }));
    plugin.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await bundleStyle(path), loader: "text" }));
    plugin.onLoad({ filter: /files$/, namespace: "build" }, () => ({
      contents: JSON.stringify(built),
      loader: "json",
    }));
    plugin.onLoad({ filter: /urls$/, namespace: "build" }, () => {
      const packed = Object.keys(built.files).filter((name) => `${name}Packed` in built.files);
      const urls = [...packed, "frame"].map((name) => `"${name}": new URL("./${built.files[name]}", import.meta.url)`);
      return { contents: `export const urls = { ${urls.join(", ")} };` };
    });
  },
};

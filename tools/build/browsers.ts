/** The least versions that Evenout runs in, by esbuild's names. web/test/browsers.spec.ts holds the built files to them. */
export const leastVersions = { chrome: "111", edge: "111", firefox: "121", safari: "16.4", ios: "16.4" };

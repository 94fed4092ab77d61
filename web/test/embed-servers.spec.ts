import { readFileSync } from "node:fs";
import { dist, expect, press, running } from "./helpers.ts";
import { ask, drawn, folder, script, test } from "./hosts.ts";
import { documentedPolicy, manual } from "./manual.ts";

test.use({ viewport: { width: 600, height: 720 } });

const element = '<even-out n="5" m="30" t="2"></even-out>';

function policy(value) {
  return { "Content-Security-Policy": value };
}

async function chartsOpen(figure) {
  await press(figure, "Charts");
  await expect(figure.locator(".panel:visible .plot-picture svg").first()).toBeVisible();
}

async function failsWith(page, reason, remedy) {
  const alert = page.locator(".status-overlay").getByRole("alert");
  await expect(alert.locator("strong")).toContainText(reason);
  await expect(alert.locator("p")).toContainText(remedy);
  await expect(page.locator("even-out").evaluate((figure) => figure.ready)).rejects.toThrow(reason);
}

test("it runs from another origin without CORS headers, and with storage blocked", async ({ page, site }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      });
    }
  });
  await site.open(`<script src="${site.otherUrl}${folder}embed.js"></script>${element}`);
  await drawn(page.locator("even-out"));
  await chartsOpen(page);
  await page.goto(`${site.url}${folder}?n=5&t=2`);
  await running(page);
});

test("the manual's policies are enough, and a nonce works too", async ({ page, site }) => {
  const documented = documentedPolicy(site.url);
  const forSingleFile = /single file is served with a policy \| `(.*)`/.exec(manual)[1];
  const refusals = [];
  page.on("console", (message) => /Content Security Policy/i.test(message.text()) && refusals.push(message.text()));
  await site.open(script + element, policy(documented.replace(/(style|img)-src [^;]*; /g, "")));
  const figure = page.locator("even-out");
  await running(figure);
  await chartsOpen(page);
  await ask(figure, "set", { tour: 1 });
  await expect(page.locator(".tour h2").first()).toBeVisible();
  await ask(figure, "set", { lab: "", "lab-n": 20, "lab-trials": 2 });
  await expect(page.locator(".lab-status")).toHaveAttribute("data-state", "finished");

  site.answers.set("index.html", () => ({ headers: policy(documented) }));
  await site.open(
    `<iframe src="${folder}index.html?n=5&t=2"></iframe>`,
    policy("default-src 'none'; frame-src 'self'"),
  );
  await running(page.frameLocator("iframe"));
  site.answers.set("evenout.html", () => ({ headers: policy(`default-src 'none'; ${forSingleFile}`) }));
  await page.goto(`${site.url}${folder}evenout.html?n=5&t=2`);
  await running(page);
  // That handler only words a failure of the script, as the manual says.
  expect(refusals).toEqual([expect.stringContaining("inline event handler")]);

  const strict = "script-src 'nonce-abc' 'strict-dynamic' 'wasm-unsafe-eval'";
  await site.open(script.replace("<script", '<script nonce="abc"') + element, policy(strict));
  await running(page);
});

test("whatever stops it, the reader gets the cause and the author the remedy", async ({ page, site }) => {
  await site.open(script + element, policy("default-src 'self'"));
  await failsWith(page, "content security policy", "'wasm-unsafe-eval'");
  await site.open(
    script + element,
    policy(`default-src 'none'; script-src ${site.url}${folder}embed.js 'wasm-unsafe-eval'`),
  );
  await failsWith(page, "could not download", "connect-src");
  await site.open(script + element, policy(`script-src ${site.url}${folder}embed.js 'wasm-unsafe-eval'`));
  await failsWith(page, "blocked", "script-src");
  await site.open(script + element, policy("require-trusted-types-for 'script'"));
  await failsWith(page, "content security policy", "Trusted Types");
  await site.open(`<script>delete window.WebAssembly</script>${script}${element}`);
  await failsWith(page, "no WebAssembly", "current Chrome");
});

test("a download that is cut short can be tried again", async ({ page, site }) => {
  site.answers.set("/stage-", (bytes) => ({ body: bytes.subarray(0, 100_000) }));
  await site.open(script + element);
  await failsWith(page, "cut short", "unchanged");
  site.answers.delete("/stage-");
  await press(page, "Try again");
  await running(page);
  await expect(page.getByRole("application")).toBeFocused();
  expect(await ask(page.locator("even-out"))).toMatchObject({ n: 5, t: 2 });
});

test("a cached old script never meets a new program, and a reload brings the new one", async ({ page, site }) => {
  const forAYear = { "Cache-Control": "max-age=31536000" };
  // An earlier release differs in the hashes of its files.
  const old = readFileSync(`${dist}/embed.js`, "utf8").replace(/-[0-9a-f]{10}\./g, "-0000000000.");
  site.answers.set("embed.js", () => ({ body: old, headers: forAYear }));
  await site.open(script);
  site.answers.set("embed.js", () => ({ headers: forAYear }));
  await site.open(script + element);
  await failsWith(page, "reload the page", "stage-0000000000.bin (404)");
  await page.reload();
  await running(page);
});

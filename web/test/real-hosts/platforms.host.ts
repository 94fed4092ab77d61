/** The recipes for plain pages, course platforms and decks. */
import { join } from "node:path";
import { expect } from "../helpers.ts";
import { deck, folder } from "../hosts.ts";
import { install } from "../projects.ts";
import { expectElement, expectFrame, test, writeFiles } from "./recipes.ts";

test("a page that allows scripts, and any other", async ({ page, site, recipes }) => {
  await site.open(recipes.page.snippet);
  await expectElement(page);
  await page.setViewportSize({ width: 376, height: 900 });
  const phoneHeight = /`height` to (\d+)/.exec(recipes.frame.steps[1])[1];
  await site.open(recipes.frame.snippet.replace('height="600"', `height="${phoneHeight}"`));
  const frame = await expectFrame(page);
  expect(await frame.locator("html").evaluate((html) => html.scrollHeight)).toBe(Number(phoneHeight));
});

test("Moodle: its editor keeps the snippet, and deletes the element", async ({ page, site, project, recipes }) => {
  writeFiles(project, { "package.json": "{}" });
  await install(project, "tinymce@8.9.2");
  site.folders["/tinymce/"] = join(project, "node_modules/tinymce");
  await site.open('<textarea></textarea><script src="/tinymce/tinymce.min.js"></script>');
  const [saved, savedElement] = await page.evaluate(
    async (snippets) => {
      const [editor] = await window.tinymce.init({
        selector: "textarea",
        license_key: "gpl",
        // As Moodle configures it.
        extended_valid_elements: "script[*],p[*],i[*]",
        sandbox_iframes: false,
        convert_urls: false,
      });
      return snippets.map((snippet) => {
        editor.setContent(snippet);
        return editor.getContent();
      });
    },
    [recipes.moodle.snippet, recipes.page.snippet],
  );
  expect(savedElement).not.toContain("<even-out");
  await site.open(saved);
  await expectFrame(page);
});

test("Canvas: the settings survive the redirect to the file, and the frame fits a phone", async ({
  page,
  site,
  recipes,
}) => {
  const location = `${site.otherUrl}${folder}evenout.html?download=1&inline=1&verifier=abc`;
  site.answers.set("/courses/12/files/345/download", () => ({ status: 302, body: "", headers: { location } }));
  await page.setViewportSize({ width: 376, height: 900 });
  await site.open(`${recipes.canvas.snippet.replace("COURSE", "12").replace("FILE", "345")}<script>
    addEventListener("message", ({ data }) => data.subject === "lti.frameResize" && (document.querySelector("iframe").height = data.height));
  </script>`);
  const frame = await expectFrame(page);
  await expect.poll(() => frame.locator("html").evaluate((html) => html.scrollHeight - innerHeight)).toBe(0);
});

test("reveal.js: the snippet runs, and a frame of another origin learns that it is on a slide", async ({
  page,
  site,
  recipes,
}) => {
  await site.open(deck(recipes.reveal.snippet));
  await expectElement(page);
  await site.open(
    deck(`<section>${recipes.frame.snippet.replace(" src=", " data-src=")}</section><section>Two</section>`),
  );
  await (await expectFrame(page)).getByRole("slider", { name: "Speed" }).click();
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => page.evaluate(() => window.Reveal.getIndices().h)).toBe(1);
});

import { pathToFileURL } from "node:url";
import { call, dist, download, expect, press, running, test, violations } from "./helpers.ts";

test("on a phone, the single file sets homework, gives its key and marks what is handed in", async ({ page }) => {
  const file = pathToFileURL(`${dist}/evenout.html`).href;
  const dialog = page.getByRole("dialog");
  const requests = [];
  page.on("request", (request) => request.url().startsWith("http") && requests.push(request.url()));
  await page.setViewportSize({ width: 390, height: 760 });
  await page.goto(`${file}?practice=levels`);
  await page.getByRole("button", { name: "For lecturers" }).press("Enter");
  await expect(dialog).toContainText("This is no lock");
  for (const box of await dialog.getByRole("checkbox").all()) await box.press("Space");
  await expect(dialog.getByRole("alert")).toHaveText("Tick at least one kind of question.");
  await dialog.getByLabel("Follow a token").press("Space");
  await dialog.getByLabel("Find the chance").press("Space");
  await dialog.getByLabel("Number of questions").fill("51");
  await expect(dialog.getByRole("alert")).toContainText("“51”");
  const snippet = dialog.getByLabel("Link or embed code");
  await expect(snippet).toHaveValue("");
  await dialog.getByLabel("Number of questions").fill("2");
  await dialog.getByLabel("Seed").fill("7");
  const link = `${file}?v=1&practice=height,chance&questions=2&seed=7&student=`;
  await expect(snippet).toHaveValue(link);
  await dialog.getByLabel("Where will it go?").selectOption("page");
  await expect(snippet).toHaveValue(/<even-out v="1" practice="height,chance" questions="2" seed="7" student="">/);

  // A dropped gradebook, in which two columns could hold the IDs.
  const gradebook = 'Student,ID,SIS User ID,Section\n"Müller, Zoë",11,AB 12,=1+1\nLee,12,cd34,A\n';
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "class.csv"));
    return transfer;
  }, gradebook);
  await dialog.dispatchEvent("drop", { dataTransfer });
  await expect(dialog.getByRole("alert")).toContainText("Several columns");
  await dialog.getByLabel("Column of IDs").fill("SIS User ID");
  await expect(dialog.getByRole("cell", { name: "Müller, Zoë" })).toBeVisible();
  const key = String(await download(page, "Save as CSV"));
  expect(key).toMatch(/^\ufeffStudent,ID,SIS User ID,Section,q1_height,q2_chance\n/);
  const [, height, chance] = key.match(/"Müller, Zoë",11,AB 12,'=1\+1,(-?\d+),"""(\d+\/\d+)"""\n/);

  await page.goto(link);
  await page.getByLabel("Student ID").fill("ab12");
  await press(page, "Start");
  await expect(page.getByText("Question 1 of 2")).toBeVisible();
  await call(page, "answer", Number(height));
  await call(page, "answer", chance);
  const handedIn = await page.getByLabel("The link to hand in").inputValue();

  await page.goto(`${file}?autoplay=0`);
  await running(page);
  await press(page, "Share");
  await press(page, "For lecturers");
  await dialog.getByRole("radio", { name: "Link" }).press("ArrowLeft");
  const rows = [`Zoë\tAB 12\t${handedIn}`, `Lee\tcd34\t${handedIn}`, `<b>Kim\tef56\t${handedIn.slice(0, -9)}`];
  await dialog.getByLabel("Table with the handed-in links").fill(["Name\tID\tLink", ...rows].join("\n"));
  await expect(dialog.locator("tbody tr")).toHaveText([/^ZoëAB 1222okab1211$/, /other-student/, /^<b>Kim.*cut-short/]);
  await expect(dialog).toContainText("marked against practice=height,chance&questions=2&seed=7");
  expect(await violations(page)).toEqual([]);
  expect(await dialog.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  expect(String(await download(page, "Save as CSV"))).toContain(`Zoë,AB 12,"${handedIn}",2,2,ok,,ab12,1,1\n`);
  await dialog.getByLabel("Mark against the assignment above").check();
  await expect(dialog.locator("tbody tr").first()).toContainText("other-assignment");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "For lecturers" })).toBeFocused();
  expect(requests).toEqual([]);
});

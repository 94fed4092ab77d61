import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { readRecord, writeRecord } from "../host/course-record.ts";
import { call, dist, download, expect, press, reaches, running } from "./helpers.ts";
import { folder, test } from "./hosts.ts";

const lesson = `# Week 3
## Read
?n=8&m=80&t=0

</script> Zoë
## First
?practice=height&questions=2&seed=7
## Second
?practice=height&questions=2&seed=8
`;

function keyOf(seed) {
  const flags = `questions --practice height --questions 2 --student ab12 --seed ${seed}`.split(" ");
  return JSON.parse(String(execFileSync("go", ["run", "./cmd/evenout", ...flags]))).map(({ answer }) => answer);
}

test("a record keeps every count within 4,096 characters, and the answers of the open page", () => {
  const work = (page) => [page, { right: page % 50, done: page > 7, answers: "1;2,é".repeat(30) }];
  const record = { read: true, work: new Map(Array.from({ length: 200 }, (_, i) => work(i + 1))) };
  const written = writeRecord(record, 99);
  expect(written.length).toBeLessThanOrEqual(4096);
  const counts = ({ work }) => [...work].map(([page, { right, done }]) => [page, right, done]);
  expect(counts(readRecord(written))).toEqual(counts(record));
  expect(readRecord(written).work.get(99)).toEqual(record.work.get(99));
});

test("the site makes a SCORM package, which reports to a course and resumes", async ({ page, site }) => {
  test.slow();
  const [first, second] = [keyOf(7), keyOf(8)];
  site.answers.set("evenout.html", () => ({ status: 404 }));
  await page.goto(`${site.url}${folder}?autoplay=0`);
  await running(page);
  await press(page, "Add to lesson");
  const files = { name: "week3.md", mimeType: "text/markdown", buffer: Buffer.from(lesson) };
  await page.getByRole("region", { name: "Your lesson" }).locator("input[type=file]").setInputFiles(files);
  await expect(page.getByLabel("Title of the lesson")).toHaveValue("Week 3");
  const { "index.html": start } = unzipSync(await download(page, "SCORM package"));
  expect(String(await download(page, "Beamer slides")).match(/\\begin\{frame\}/g)).toHaveLength(6);
  site.answers.set("/sco.html", () => ({ body: strFromU8(start) }));
  site.answers.set("/scorm12.js", () => ({ body: readFileSync("node_modules/scorm-again/dist/scorm12.min.js") }));

  const launch = async (cmi) => {
    await site.open(`<script src="/scorm12.js"></script><script>
      window.API = new Scorm12API({ logLevel: 5 });
      API.loadFromJSON(${JSON.stringify({ cmi })});
      window.faults = [];
      API.on("LMSSetValue", (name) => API.lastErrorCode !== "0" && faults.push(name));
      </script><iframe name="sco" src="/sco.html" width="1100" height="650"></iframe>`);
    await running(page.frame("sco"));
    await page.frame("sco").evaluate(() => window.evenout.ready);
    return page.frame("sco");
  };
  const kept = () => page.evaluate(() => JSON.parse(JSON.stringify(API.cmi)));
  const reports = (core) => expect.poll(async () => (await kept()).core).toMatchObject(core);
  const leave = async () => {
    await page.locator("iframe").evaluate((frame) => frame.remove());
    expect(await page.evaluate(() => [API.isTerminated(), faults])).toEqual([true, []]);
    const { core, suspend_data } = await kept();
    const { student_id, lesson_location, lesson_status, score } = core;
    expect(core.exit).toBe("suspend");
    return { core: { student_id, lesson_location, lesson_status, score }, suspend_data };
  };

  let sco = await launch({ core: { student_id: "ab12" } });
  await expect(sco.getByText("</script> Zoë")).toBeVisible();
  await reports({ lesson_location: "1", lesson_status: "incomplete", score: { raw: "" } });
  await call(sco, "set", { "lesson-page": 2 });
  await call(sco, "answer", first[0]);
  await reports({ lesson_location: "2", score: { raw: "25" } });

  sco = await launch(await leave());
  await reaches(sco, { lesson: { page: 2 }, practice: { number: 2, right: 1 } });
  await call(sco, "answer", first[1]);
  await call(sco, "set", { "lesson-page": 3 });
  await call(sco, "answer", second[0] + 1);
  await reports({ lesson_location: "3", lesson_status: "incomplete", score: { raw: "50" } });
  await call(sco, "answer", second[1]);
  await reports({ lesson_status: "completed", score: { raw: "75" } });
  await expect(sco.getByText("Nothing leaves your browser")).toHaveCount(0);

  // This course has reset the record, and then fails to save.
  sco = await launch({ ...(await leave()), suspend_data: "" });
  await call(sco, "answer", second[0]);
  await expect.poll(async () => (await kept()).suspend_data).toContain(";3,1,0,");
  await reports({ lesson_status: "completed", score: { raw: "75" } });
  await expect(sco.getByText("could not save")).toHaveCount(0);
  await page.evaluate(() => Object.assign(API, { LMSCommit: () => "false" }) && 0);
  await call(sco, "answer", second[1]);
  await expect(sco.getByLabel("The link to hand in, for page 3")).toHaveValue(/seed=8&student=ab12&answers=./);
  await leave();
});

test("the single file copies itself with a lesson, which then plays offline", async ({ page }) => {
  await page.goto(`${pathToFileURL(`${dist}/evenout.html`)}?n=7&m=21&t=0`);
  await running(page);
  await press(page, "Add to lesson");
  await page.getByLabel("Title of the page").fill("Seven");
  const copy = test.info().outputPath("copy.html");
  writeFileSync(copy, await download(page, "Offline file"));
  await page.context().setOffline(true);
  await page.goto(pathToFileURL(copy).href);
  await running(page);
  await reaches(page, { n: 7, lesson: { page: 1, pages: 1, title: "Seven" } });
});

import { expect } from "./helpers.ts";
import { expectWorkingPackage, install, pack, test } from "./projects.ts";

test("the tarball gives a working element with types, plainly and through Vite", async ({ page, project }) => {
  const { tarball, paths } = await pack(project);
  expect(paths.filter((path) => /evenout\.(html|zip)|packed/.test(path))).toEqual([]);
  expect(paths).toEqual(expect.arrayContaining(["dist/index.html", "dist/manual/exercises.html"]));
  await install(project, tarball);
  await expectWorkingPackage(page, project);
});

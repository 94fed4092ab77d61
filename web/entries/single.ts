import type { Parts } from "../controls/shell.ts";
import { Course } from "../host/course.ts";
import { handedOut } from "../host/handed-out.ts";
import { ownAddress, startPage } from "../host/page.ts";
import { openInline, packedPart } from "../loader/inline.ts";
import { languages } from "../loader/languages.ts";
import type { Loader } from "../loader/loader.ts";
import { ownSource } from "../loader/player.ts";
import { programs } from "../loader/programs.ts";
import frameSource from "../stage/inner/main.ts?source";
import { bundledParts } from "./bundled-parts.ts";

const player = ownSource();
const file = handedOut();
const course = file?.course && new Course(file.lesson, file.course);
const ofFile = file ? [{ name: "lesson", value: file.lesson }, ...(course?.resumed() ?? [])] : [];
const loader: Loader<Parts> = {
  program: programs(openInline),
  language: languages(openInline),
  part: bundledParts({ lesson: packedPart("lesson"), video: packedPart("video") }),
  player,
  frameScript: { source: frameSource },
  pageUrl: ownAddress(),
  embedUrl: null,
  manualUrl: null,
};
const app = startPage(loader, ofFile);
course?.follow(app);

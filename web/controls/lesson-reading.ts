import { messageOf } from "../base/dom.ts";
import type { Language } from "../base/language.ts";
import { plainName } from "../stage/fields.ts";
import type { Field } from "../stage/protocol.ts";
import type { ReadLesson, Shell } from "./shell.ts";

/** Keeps the latest lesson of a figure, and tells the stage its pages. */
export class LessonReader {
  lastOpen = { lesson: "intro", "lesson-page": "1" };
  private readonly shell: Shell;
  private latest: { setting: string; language: Language; lesson: Promise<ReadLesson> } | undefined;

  constructor(shell: Shell) {
    this.shell = shell;
    let wasOpen = false;
    shell.figure.settingsInfo.watch(
      ({ values: { lesson = "", "lesson-page": page = "1" }, unreadLesson }) => {
        if (unreadLesson) this.tell(lesson);
        else if (lesson) this.lastOpen = { lesson, "lesson-page": page };
        // Its file may have changed by the time that it is opened again.
        if (wasOpen && !lesson) this.latest = undefined;
        wasOpen = lesson !== "";
      },
      { lasting: true },
    );
  }

  read(setting: string): Promise<ReadLesson> {
    const { shell } = this;
    const { language } = shell;
    if (this.latest?.setting === setting && this.latest.language === language) return this.latest.lesson;
    const lesson = shell.loader.part("lesson").then((part) => part.read(shell, setting));
    this.latest = { setting, language, lesson };
    lesson.catch(() => {
      if (this.latest?.lesson === lesson) this.latest = undefined;
    });
    return lesson;
  }

  private async tell(of: string): Promise<void> {
    const told = await this.read(of).then(
      ({ pages }) => ({
        pages: pages.map(({ title, fields, inherited }) => ({ title, fields, inherited })),
        problems: pages.flatMap(({ mistakes }) => mistakes).slice(0, mostNotices),
        refusal: "",
      }),
      (error: unknown) => ({ pages: [], problems: [], refusal: messageOf(error) }),
    );
    // A stage that has failed says so itself.
    this.shell.figure.call("lesson", { of, ...told, quiet: true }).catch(() => {});
  }
}

/** More would push the picture off the screen. Each page lists all of its own. */
const mostNotices = 3;

/** The lesson that the fields open, or "". */
export function lessonIn(fields: Field[]): string {
  const value = fields.findLast((field) => plainName(field) === "lesson")?.value ?? "";
  return value.trim() && value;
}

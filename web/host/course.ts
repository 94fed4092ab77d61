/** Keeps a lesson and the course that it runs in up to date with each other. */
import type { App } from "../app/app.ts";
import { copyFrom } from "../base/clipboard.ts";
import { h } from "../base/dom.ts";
import { textLookup } from "../base/language.ts";
import { button, labelled } from "../base/widgets.ts";
import { consultPractice } from "../controls/practice-progress.ts";
import entries from "../generated/text/course.json";
import { fieldsOf } from "../stage/fields.ts";
import type { Field, SettingsInfo } from "../stage/protocol.ts";
import { type CourseRecord, readRecord, writeRecord } from "./course-record.ts";
import type { Assignment, Outline } from "./handed-out.ts";
import { ScormSession } from "./scorm.ts";

export class Course {
  private readonly session = new ScormSession();
  private readonly student = this.session.get("cmi.core.student_id").trim();
  private readonly record: CourseRecord = readRecord(this.session.get("cmi.suspend_data"));
  private readonly lesson: string;
  private readonly outline: Outline;
  private readonly notice = h("div", { class: "unsaved" });
  /** The query of the link to hand in, for each page of practice that she has answers on. */
  private readonly handIns = new Map<number, string>();
  /** A course may have reset the record and kept these two, so neither ever falls. */
  private score = Number.parseFloat(this.session.get("cmi.core.score.raw"));
  private completed = /^(completed|passed)$/.test(this.session.get("cmi.core.lesson_status"));
  private page = 1;
  private saved = "";

  constructor(lesson: string, outline: Outline) {
    this.lesson = lesson;
    this.outline = outline;
    window.addEventListener("pagehide", () => this.session.finish());
    // A page that Back brings out of the browser's cache has finished its session.
    window.addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  }

  /** The settings that say who she is, and take her back to her page. */
  resumed(): Field[] {
    const page = Number(this.session.get("cmi.core.lesson_location"));
    if (Number.isInteger(page) && page >= 1 && page <= this.outline.pages) this.page = page;
    return fieldsOf({ "lesson-page": this.page, ...(this.student ? { student: this.student } : {}) });
  }

  follow(app: App): void {
    app.root.classList.add("in-course");
    const update = (info: SettingsInfo): unknown => this.update(app, info).catch((error: unknown) => app.report(error));
    app.figure.settingsInfo.watch(update, { lasting: true });
  }

  private async update(app: App, { values, practice, unreadLesson }: SettingsInfo): Promise<void> {
    if (values.lesson !== this.lesson || unreadLesson) return;
    this.page = Number(values["lesson-page"]);
    this.record.read ||= this.page === this.outline.pages;
    this.report(app);
    const latest = this.latestAssignment();
    const names = ["practice", "questions", "seed"] as const;
    if (!latest || !practice || names.some((name) => latest[name] !== values[name])) return;
    // The questions are those of her own ID, and answers that she has given stay given.
    const answers = this.record.work.get(latest.page)?.answers;
    if ((this.student && values.student !== this.student) || (answers && !values.answers)) {
      const fields = fieldsOf({ student: this.student || values.student || null, answers: answers || null });
      await app.figure.call("set", { fields });
    } else if (values.answers) {
      await this.note(app, latest.page, practice);
      this.report(app);
    }
  }

  /** A page without settings keeps the practice of the page before. */
  private latestAssignment(): Assignment | undefined {
    return this.outline.assignments.filter(({ page }) => page <= this.page).at(-1);
  }

  private async note(app: App, page: number, fields: Field[]): Promise<void> {
    const { progress, problem, answers, handIn } = await consultPractice(app, { fields });
    if (!progress || problem) return;
    const before = this.record.work.get(page);
    const right = Math.max(progress.right, before?.right ?? 0);
    this.record.work.set(page, { right, done: !progress.question || before?.done === true, answers });
    this.handIns.set(page, handIn);
  }

  private report(app: App): void {
    const [{ work, read }, { assignments }] = [this.record, this.outline];
    const sum = (count: (of: Assignment) => number): number => assignments.reduce((all, one) => all + count(one), 0);
    const share = sum(({ page }) => work.get(page)?.right ?? 0) / sum(({ questions }) => Number(questions));
    const score = Math.round(10_000 * Math.min(share, 1)) / 100;
    if (work.size > 0 && (score > this.score || Number.isNaN(this.score))) this.score = score;
    const values: Record<string, string> = {
      "cmi.core.lesson_location": String(this.page),
      "cmi.suspend_data": writeRecord(this.record, this.latestAssignment()?.page ?? 0),
    };
    if (!Number.isNaN(this.score)) {
      values["cmi.core.score.min"] = "0";
      values["cmi.core.score.max"] = "100";
      values["cmi.core.score.raw"] = String(this.score);
    }
    const done = read && assignments.every(({ page }) => work.get(page)?.done);
    if (!this.completed) values["cmi.core.lesson_status"] = done ? "completed" : "incomplete";
    // Most settings are nothing to the course.
    if (JSON.stringify(values) === this.saved) return;
    if (this.session.save(values)) {
      this.saved = JSON.stringify(values);
      this.notice.remove();
    } else {
      this.showUnsaved(app);
    }
  }

  private showUnsaved(app: App): void {
    const t = textLookup(entries, app.language);
    const rows = [...this.handIns].map(([page, query]) => {
      const link = h("input", { type: "text", readonly: true, value: app.linkTo(query) ?? `?${query}` });
      const outcome = h("span", { class: "hint", role: "status" });
      const copy = async (): Promise<void> => {
        outcome.textContent = app.t((await copyFrom(link)) ? "ui.copied" : "ui.copyYourself");
      };
      const label = labelled(t("course.link", { page }), link);
      return h("div", { class: "row" }, label, button(t("course.copy"), copy), outcome);
    });
    const words = t(rows.length > 0 ? "course.handIn" : "course.unsaved");
    // A screen reader is told once.
    const told = this.notice.firstElementChild;
    if (told?.textContent === words) while (told.nextSibling) told.nextSibling.remove();
    else this.notice.replaceChildren(h("p", { role: "alert" }, words));
    this.notice.append(...rows);
    if (!this.notice.isConnected) app.root.prepend(this.notice);
  }
}

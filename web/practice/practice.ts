import { type Child, h, messageOf, setText } from "../base/dom.ts";
import { button, iconButton } from "../base/widgets.ts";
import { addToLessonButton } from "../controls/add-to-lesson.ts";
import { languageMenu } from "../controls/language-menu.ts";
import type { Mounted, Shell } from "../controls/shell.ts";
import type { Call, Card, Place, Review, Screen } from "../generated/practice.ts";
import { fieldsOf } from "../stage/fields.ts";
import { consult } from "./consult.ts";
import { type Form, formOf, type Kind } from "./forms.ts";
import { reminderOf, unbroken, verdictOf } from "./review.ts";
import { levelsPage, type Page, scorePage, studentPage, toLevels } from "./screens.ts";
import { Solution } from "./solution.ts";
import { keepSpot, type Spot, spotOf } from "./spot.ts";
import { type Text, textIn } from "./words.ts";

/** Keeps the screen in step with the settings of practice. */
export class Practice implements Mounted {
  private readonly host: HTMLElement;
  private readonly shell: Shell;
  private readonly t: Text;
  private readonly solution: Solution;
  private shown = false;
  /** The settings that are on show, or on their way there. */
  private heard = "";
  private submitting = false;

  constructor(host: HTMLElement, shell: Shell) {
    [this.host, this.shell, this.t] = [host, shell, textIn(shell.language)];
    this.solution = new Solution(shell);
    shell.figure.settingsInfo.watch(() => this.hear());
    // Check takes the place of Next, so a double click would hand in an answer that she never gave.
    const dropSecondClick = (event: MouseEvent): void => {
      if (event.detail > 1 && (event.target as Element).closest(".practice-foot")) event.stopPropagation();
    };
    host.addEventListener("click", dropSecondClick, true);
    // The forms change the draft in place.
    for (const type of ["click", "keyup", "pointerup", "input", "change"]) {
      host.addEventListener(type, () => keepSpot(shell, spotOf(shell)));
    }
  }

  setShown(shown: boolean): void {
    if (this.shown && !shown && !this.shell.lifetime.aborted) keepSpot(this.shell, undefined);
    [this.shown, this.heard] = [shown, ""];
    if (shown) this.showPage({ title: this.t("practice.loading"), content: [] });
    else this.solution.end();
    this.hear();
  }

  private get settings(): string {
    return JSON.stringify(this.shell.figure.settingsInfo.value?.practice ?? []);
  }

  /** Where `show` leaves out the way back in, there is no way out either. */
  private get hasDoor(): boolean {
    return /all|practice/.test(this.shell.setting("show"));
  }

  private hear(): void {
    if (!this.shown || this.submitting || this.settings === this.heard || this.settings === "[]") return;
    const kept = spotOf(this.shell);
    this.go(kept?.of === this.settings ? kept : this.freshSpot());
  }

  private freshSpot(again?: Place): Spot {
    return { of: this.settings, ...(again && { again }), draft: { picks: [], values: [] } };
  }

  private consult({ of, again, draft, answer }: Spot): Promise<Screen> {
    const call: Call = { fields: JSON.parse(of), picks: draft.picks, answer: answer ?? "", ...(again && { again }) };
    return consult(this.shell, call);
  }

  private async go(spot: Spot): Promise<void> {
    const { shell, t } = this;
    this.heard = spot.of;
    keepSpot(shell, spot);
    const screen = await this.consult(spot).catch(messageOf);
    if (!this.shown || spotOf(shell) !== spot) return;
    if (typeof screen === "string") {
      const retry = button(t("practice.retry"), () => this.go(spot));
      this.showPage({ title: t("practice.title"), content: [h("p", { class: "feedback" }, screen), retry] });
    } else if (screen.card) this.showQuestion(spot, screen, screen.card);
    else if (screen.levels) this.showPage(levelsPage(shell, t, screen.levels));
    else if (screen.asksStudent) this.showPage(studentPage(shell, t));
    else this.showPage(scorePage(shell, t, screen));
  }

  /** A guest that opens by itself must not take the focus. */
  private replace(view: string, heading: HTMLElement, ...content: HTMLElement[]): void {
    const takesFocus = this.shell.ownsPage || this.shell.root.matches(":focus-within");
    this.host.dataset.view = view;
    this.host.replaceChildren(...content);
    if (!takesFocus) return;
    heading.focus({ preventScroll: true });
    content[0]?.firstElementChild?.scrollIntoView({ block: "nearest" });
    heading.scrollIntoView({ block: "nearest" });
  }

  private showPage({ title, content }: Page): void {
    this.solution.end();
    const heading = h("h2", { tabindex: -1 }, title);
    const head = h("div", { class: "practice-head" }, heading, addToLessonButton(this.shell), this.closer());
    this.replace("page", heading, h("div", { class: "practice-page" }, head, ...content));
  }

  private closer(): Child {
    const { shell } = this;
    const leave = async (): Promise<void> => {
      await shell.figure.act("leave").catch((error: unknown) => shell.report(error));
      (shell.root.getRootNode() as ParentNode).querySelector<HTMLElement>(".tab-practice")?.focus();
    };
    return this.hasDoor && iconButton("close", this.t("practice.leave"), leave);
  }

  private showQuestion(spot: Spot, screen: Screen, card: Card): void {
    const { shell, t } = this;
    const kind = card.question.kind as Kind;
    const still = shell.setting("still");
    const form = formOf({
      card,
      draft: spot.draft,
      t,
      modeNames: {
        stack: shell.t("ui.mode.stack"),
        skip: shell.t("ui.mode.skip"),
        shuffle: shell.t("ui.mode.shuffle"),
      },
      still: still === "1" || (still === "auto" && matchMedia("(prefers-reduced-motion: reduce)").matches),
      announce: (text) => shell.announce(text),
      afterPicks: async () => (await this.consult(spot).catch(() => undefined))?.card ?? null,
    });
    const title = h("h2", { tabindex: -1, "aria-describedby": "practice-place" }, t(`practice.kind.${kind}`));
    const prompt = h("p", { class: "practice-prompt" }, unbroken(card.prompt));
    const ask = h("div", { class: "practice-ask" }, this.progress(screen, card), title, prompt);
    const frame = h("div", { class: "practice-board" }, form.board.element);
    if (screen.review) {
      this.showReview(screen, screen.review, card, ask, frame);
      return;
    }
    this.solution.end();
    // Without a course or a lesson behind her, she may never have seen the definitions.
    const wasTaught = shell.setting("student") || shell.setting("lesson");
    const isNew = !wasTaught && !screen.scores?.some((score) => score.kind === kind);
    ask.append(h("p", { class: "practice-how" }, t(`practice.how.${kind}`)), reminderOf(kind, t, isNew));
    this.replace("question", title, ask, frame, this.reply(spot, form, card));
  }

  private progress({ marks = [], progress }: Screen, { index, attempt }: Card): HTMLElement {
    const { shell, t } = this;
    const of = progress?.of ?? 0;
    const dots = Array.from({ length: of }, (_, i) =>
      h("i", { "data-right": String(marks[i]), "data-open": i === index }),
    );
    const student = shell.setting("student");
    const place = t(attempt > 0 ? "practice.placeAgain" : "practice.place", { number: index + 1, of });
    const where = h("p", { class: "hint", id: "practice-place" }, student ? `${place} · ${student}` : place);
    const marked = h("div", {}, where, h("div", { class: "practice-dots", "aria-hidden": "true" }, ...dots));
    // The masthead, with its menu of languages, gives way on a phone.
    const language = shell.ownsPage && languageMenu(shell);
    const levels = !student && button(t("practice.levels"), () => toLevels(shell), "link");
    const tools = [this.hasDoor && levels, !student && addToLessonButton(shell), language, this.closer()];
    return h("div", { class: "practice-head" }, marked, ...tools);
  }

  private reply(spot: Spot, form: Form, card: Card): HTMLElement {
    const kind = card.question.kind as Kind;
    const refusal = h("p", { class: "feedback", role: "alert" });
    const submit = async (): Promise<void> => {
      const answer = form.answer();
      if (answer === undefined) setText(refusal, this.t(`practice.how.${kind}`));
      else await this.submit(spot, card, answer).catch((error: unknown) => setText(refusal, messageOf(error)));
    };
    const check = button(
      this.t(kind === "fewest" ? "practice.handInPuzzle" : "practice.check"),
      submit,
      "button primary",
    );
    const element = h(
      "div",
      { class: "practice-reply" },
      ...form.controls,
      refusal,
      h("div", { class: "practice-foot" }, check),
    );
    for (const part of [element, form.board.element]) {
      part.addEventListener("keydown", ({ key, target, isComposing }) => {
        if (key === "Enter" && !isComposing && target instanceof HTMLInputElement) submit();
      });
      part.addEventListener("input", () => setText(refusal, ""));
    }
    form.board.element.addEventListener("click", () => setText(refusal, ""));
    return element;
  }

  /** A first answer goes into the settings at once, so that no reload takes it back. */
  private async submit(spot: Spot, { index, attempt }: Card, given: unknown): Promise<void> {
    if (this.submitting) return;
    this.submitting = true;
    try {
      const answer = JSON.stringify(given);
      const { answers } = await this.consult({ ...spot, answer });
      if (spot.of !== this.settings) return;
      await this.shell.figure.act("set", { fields: fieldsOf({ answers }) });
      await this.go({ of: this.settings, again: { index, attempt }, draft: spot.draft, answer });
    } finally {
      this.submitting = false;
      this.hear();
    }
  }

  private showReview(screen: Screen, review: Review, card: Card, ask: HTMLElement, frame: HTMLElement): void {
    const { t } = this;
    const { kind } = card.question;
    const [verdict, heading] = verdictOf(review, t);
    const again = (): Promise<void> => this.go(this.freshSpot({ index: card.index, attempt: card.attempt + 1 }));
    const next = t(screen.progress?.question ? "practice.next" : "practice.toScore");
    const foot = h(
      "div",
      { class: "practice-foot" },
      button(t("practice.again"), again),
      button(next, () => this.go(this.freshSpot()), "button primary"),
    );
    const reply = h("div", { class: "practice-reply" }, verdict, foot);
    const onBoard = ["loads", "move", "height", "best", "fewest"].includes(kind);
    frame.inert = true;
    ask.classList.add("answered");
    frame.prepend(h("p", { class: "practice-label" }, t(onBoard ? "practice.yours" : "practice.question")));
    if (review.steps === 0) {
      this.replace("question", heading, ask, frame, reply);
      return;
    }
    const shown = kind === "best" || kind === "fewest" || kind === "chance" ? kind : "step";
    const replay = iconButton("reset", t("practice.replay"), () => this.solution.play(review));
    const label = h("div", { class: "practice-label practice-true" }, t(`practice.shown.${shown}`), replay);
    this.replace("review", heading, ask, frame, label, reply);
    this.solution.play(review);
  }
}

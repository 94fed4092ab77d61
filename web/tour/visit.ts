import { paced } from "../base/dom.ts";
import type { Shell } from "../controls/shell.ts";
import type { Evidence, Script, Work } from "../stage/protocol.ts";
import type { Command, Inputs, Page } from "./content.ts";
import { Director, type InputOwner } from "./director.ts";
import type { Exhibits } from "./exhibits.ts";
import type { Frame } from "./frame.ts";
import { factsQuotedIn, fillFacts, spoken } from "./markup.ts";
import { PageControls } from "./page-controls.ts";
import { PageText } from "./page-text.ts";
import { saveIllustration } from "./saving.ts";
import { type Text, textIn } from "./words.ts";

/** The reader's stay on one page. It tells Go what they have done there, and shows what Go makes of it. */
export class Visit implements InputOwner {
  readonly page: Page;
  readonly text: PageText;
  readonly controls: PageControls;

  private readonly t: Text;
  private readonly shell: Shell;
  private readonly frame: Frame;
  private readonly exhibits: Exhibits;
  private readonly actions: Command[][];
  private readonly script: Script;
  private readonly work: Work;
  private director: Director | undefined;
  /** Whether the director is carrying out an action, as opposed to a scene or an extra button. */
  private acting = false;
  /** What Go said last. Until it has, the page is on its scene with nothing done. */
  private latest: Pick<Evidence, "onScene" | "canHurry" | "next"> = { onScene: true, canHurry: true, next: "press" };
  private over = false;

  constructor(page: Page, work: Work, shell: Shell, frame: Frame, exhibits: Exhibits) {
    const t = textIn(shell.language);
    this.t = t;
    this.page = page;
    this.work = { ...work };
    this.shell = shell;
    this.frame = frame;
    this.exhibits = exhibits;
    this.actions = page.items.flatMap((item) => (item.kind === "action" ? [item.commands] : []));
    this.text = new PageText(t, page, () => this.setScene());
    this.script = {
      options: page.items.flatMap((item) => (item.kind === "option" ? [item.when] : [])),
      answers: this.text.answers.map(({ element, when }) => ({ when, quotes: factsQuotedIn(element) })),
      actions: this.actions.length,
      done: page.done ?? "",
      illustration: page.illustration?.name ?? "",
    };
    const consultSoon = paced(() => this.consultEngine(), 0);
    this.controls = new PageControls(t, page, {
      press: (commands, action) => this.press(commands, action),
      guess: (option) => {
        this.work.guess = option;
        consultSoon();
      },
      slide: (inputs) => {
        this.director?.stop();
        this.work.inputs = { ...this.inputs, ...inputs };
        consultSoon();
      },
      saveIllustration: () =>
        saveIllustration(shell, this.script.illustration, this.inputs).catch((error: unknown) => shell.report(error)),
    });
    this.controls.guess.press(work.guess);
    this.controls.showProgress(work.actionsEnded, false);
    this.controls.showInputs(this.inputs);
  }

  get inputs(): Inputs {
    return this.work.inputs;
  }

  setScene(): void {
    this.work.actionsEnded = 0;
    this.run([...this.page.scene, ...this.page.begin]);
  }

  /** Does the next thing on the way to the conclusion. Returns false if only turning the page is left. */
  advance(byRemote: boolean): boolean {
    const { latest, work, actions, page } = this;
    const playsFirst = byRemote && !this.acting && latest.next === "press" && work.actionsEnded < actions.length;
    if (!playsFirst && this.frame.revealUnseen(this.text.blocks)) return true;
    if (this.acting && latest.canHurry) {
      this.director?.hurry();
    } else if (latest.next === "press") {
      this.press(actions[work.actionsEnded] ?? [], work.actionsEnded);
    } else if (latest.next === "replay") {
      work.replayed = true;
      this.run([...page.scene, ...page.begin, ...actions.flat()], actions.length);
      this.director?.hurry();
    } else {
      return false;
    }
    return true;
  }

  /** `actionsEnded` is given for an action: how many of the page's have ended once this one has. */
  async run(commands: Command[], actionsEnded?: number): Promise<void> {
    this.director?.stop();
    const director = new Director(this.shell, this, commands);
    [this.director, this.acting] = [director, actionsEnded !== undefined];
    await director.ended;
    if (this.director !== director) return;
    this.work.actionsEnded = actionsEnded ?? this.work.actionsEnded;
    // A stage that has failed says so itself.
    await this.consultEngine().catch(() => {});
    if (this.director === director) this.acting = false;
  }

  async change(inputs: Inputs): Promise<void> {
    if (Object.entries(inputs).every(([name, value]) => this.inputs[name] === value)) return;
    this.work.inputs = { ...this.inputs, ...inputs };
    await this.consultEngine();
  }

  end(): void {
    this.over = true;
    this.director?.stop();
  }

  async consultEngine(): Promise<void> {
    if (this.over || this.director?.sending) return;
    const evidence = await this.shell.figure.ask("evidence", {
      relies: this.page.relies,
      script: this.script,
      work: { ...this.work },
      activity: { acting: this.acting, waiting: this.director?.waiting ?? false },
    });
    if (!this.over && !this.director?.sending) this.show(evidence);
  }

  private press(commands: Command[], action: number | undefined): void {
    if (action !== undefined) this.work.actionsEnded = action;
    this.run(
      this.latest.onScene ? commands : [...this.page.scene, ...commands],
      action === undefined ? undefined : action + 1,
    );
  }

  private show(evidence: Evidence): void {
    const { page, text, controls } = this;
    const { onScene, done } = evidence;
    this.latest = evidence;
    if (page.illustration) this.exhibits.showIllustration(page.illustration.name, evidence.illustration);
    // Off the scene, the text keeps the numbers of the run that it is about.
    if (onScene) for (const { element } of [text, controls]) fillFacts(element, evidence.facts);
    controls.guess.element.hidden = evidence.outcome > 0;
    controls.showProgress(this.work.actionsEnded, done);
    controls.showInputs(this.inputs);
    this.frame.urgeNext(done);
    const news = text.show(evidence, controls.guess.verdict(evidence)).filter((block) => !block.matches("details"));
    // A page that asks for nothing is read from its top.
    if (news.length === 0 || (onScene && page.items.length === 0 && !page.done)) return;
    this.frame.reveal(news);
    this.shell.announce(news.map((item) => spoken(this.t, item)).join(" "));
  }
}

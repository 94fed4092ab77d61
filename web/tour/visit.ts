import { paced } from "../base/dom.ts";
import type { Shell } from "../controls/shell.ts";
import type { Answers } from "../stage/protocol.ts";
import type { Command, Inputs, Page } from "./content.ts";
import { Director, type InputOwner } from "./director.ts";
import type { Exhibits } from "./exhibits.ts";
import type { Frame } from "./frame.ts";
import { fillFacts, spoken } from "./markup.ts";
import { PageControls } from "./page-controls.ts";
import { PageText } from "./page-text.ts";
import { type Text, textIn } from "./words.ts";

/** The reader's stay on one page: what they have done there, and what the engine says of it. */
export class Visit implements InputOwner {
  readonly page: Page;
  readonly text: PageText;
  readonly controls: PageControls;
  inputs: Inputs;

  private readonly t: Text;
  private readonly shell: Shell;
  private readonly frame: Frame;
  private readonly exhibits: Exhibits;
  private readonly actions: Command[][];
  private director: Director | undefined;
  /** Whether the director is carrying out an action, as opposed to a scene or an extra button. */
  private acting = false;
  private actionsEnded = 0;
  private onScene = true;
  private done = false;
  private wasDone = false;
  private replayed = false;
  private over = false;

  constructor(page: Page, shell: Shell, frame: Frame, exhibits: Exhibits) {
    const t = textIn(shell.language);
    this.t = t;
    this.page = page;
    this.shell = shell;
    this.frame = frame;
    this.exhibits = exhibits;
    this.inputs = page.illustration?.inputs ?? {};
    this.actions = page.items.flatMap((item) => (item.kind === "action" ? [item.commands] : []));
    this.text = new PageText(t, page, () => this.setScene());
    const consultSoon = paced(() => this.consultEngine(), 0);
    this.controls = new PageControls(t, page, {
      press: (commands, action) => this.press(commands, action),
      slide: (inputs) => {
        this.director?.stop();
        this.inputs = { ...this.inputs, ...inputs };
        consultSoon();
      },
    });
    this.controls.showProgress(0, false);
    this.controls.showInputs(this.inputs);
  }

  setScene(): void {
    this.actionsEnded = 0;
    this.run([...this.page.scene, ...this.page.begin]);
  }

  /** Does the next thing on the way to the conclusion. Returns false if only turning the page is left. */
  advance(): boolean {
    if (this.wasDone) return this.done && this.frame.revealUnseen(this.text.conclusions);
    // A run that the reader has changed may never end, so Next waits only for the page's own.
    if (this.acting && (this.onScene || this.replayed)) {
      this.director?.hurry();
      return true;
    }
    const action = this.actions[this.actionsEnded];
    if (action && this.onScene) {
      this.press(action, this.actionsEnded);
      return true;
    }
    // The reader has paused, rewound or changed the run before its outcome. Next does it all again, once.
    if (this.replayed) return false;
    this.replayed = true;
    this.run([...this.page.scene, ...this.page.begin, ...this.actions.flat()], this.actions.length);
    this.director?.hurry();
    return true;
  }

  /** `actionsEnded` is given for an action: how many of the page's have ended once this one has. */
  async run(commands: Command[], actionsEnded?: number): Promise<void> {
    this.director?.stop();
    const director = new Director(this.shell, this, commands);
    [this.director, this.acting] = [director, actionsEnded !== undefined];
    await director.ended;
    if (this.director !== director) return;
    this.actionsEnded = actionsEnded ?? this.actionsEnded;
    // A stage that has failed says so itself.
    await this.consultEngine().catch(() => {});
    if (this.director === director) this.acting = false;
  }

  async change(inputs: Inputs): Promise<void> {
    if (Object.entries(inputs).every(([name, value]) => this.inputs[name] === value)) return;
    this.inputs = { ...this.inputs, ...inputs };
    await this.consultEngine();
  }

  end(): void {
    this.over = true;
    this.director?.stop();
  }

  async consultEngine(): Promise<void> {
    const { page, inputs } = this;
    if (this.over || this.director?.sending) return;
    const conditions = page.items.flatMap((item) => ("when" in item ? [item.when] : []));
    const evidence = await this.shell.figure.ask("evidence", {
      relies: page.relies,
      conditions: page.done ? [...conditions, page.done] : conditions,
      ...(page.illustration && { illustration: { name: page.illustration.name, inputs } }),
    });
    if (!this.over && !this.director?.sending) this.show(evidence);
  }

  private press(commands: Command[], action: number | undefined): void {
    if (action !== undefined) this.actionsEnded = action;
    this.run(
      this.onScene ? commands : [...this.page.scene, ...commands],
      action === undefined ? undefined : action + 1,
    );
  }

  private show(found: Answers["evidence"]): void {
    const { page, text, controls } = this;
    // Facts hold before shapes and tokens have arrived, and the reader should see before reading.
    const arriving = page.illustration || this.director?.waiting;
    const moving = arriving && this.acting && !this.done && this.actionsEnded < this.actions.length;
    const evidence = moving ? { ...found, holds: {} } : found;
    const answered = text.hasAnswer(evidence);
    this.onScene = evidence.onScene;
    this.done = this.isDone(evidence, answered);
    this.wasDone ||= this.done;
    if (page.illustration) this.exhibits.showIllustration(page.illustration.name, evidence.illustration);
    // Off the scene, the text keeps the numbers of the run that it is about.
    if (evidence.onScene) for (const { element } of [text, controls]) fillFacts(element, evidence.facts);
    const verdict = answered || this.done ? controls.guess.verdict(evidence.holds) : undefined;
    controls.guess.element.hidden = verdict !== undefined;
    controls.showProgress(this.actionsEnded, this.done);
    controls.showInputs(this.inputs);
    this.frame.urgeNext(this.done);
    const news = text.show(evidence, this.done, verdict ?? "").filter((block) => !block.matches("details"));
    // A page that asks for nothing is read from its top.
    if (news.length === 0 || (this.onScene && page.items.length === 0 && !page.done)) return;
    this.frame.reveal(news);
    this.shell.announce(news.map((item) => spoken(this.t, item)).join(" "));
  }

  private isDone({ onScene, holds }: Answers["evidence"], answered: boolean): boolean {
    const allEnded = this.actionsEnded === this.actions.length;
    if (this.page.done) return Boolean(holds[this.page.done]);
    if (!this.page.items.some(({ kind }) => kind === "answer")) return onScene && allEnded;
    return answered && (allEnded || this.actions.length === 1);
  }
}

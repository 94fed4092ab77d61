import { newSeed } from "../controls/commands.ts";
import type { Shell } from "../controls/shell.ts";
import type { Order } from "./content.ts";

/** Where these end is not known before they do. */
const dependsOnOutcome = ["nextTouch", "nextPhase", "lab"];

/** Carries out a page's orders one after another. A newer list ends an older one. */
export class Director {
  private readonly shell: Shell;
  private readonly onIdle: () => void;
  private current: Order[] | null = null;

  constructor(shell: Shell, onIdle: () => void) {
    this.shell = shell;
    this.onIdle = onIdle;
  }

  /** While it is, the stage may be between two scenes. */
  get busy(): boolean {
    return this.current !== null;
  }

  async run(orders: Order[]): Promise<void> {
    const mine = [...orders];
    this.current = mine;
    try {
      // Orders go out together where they can, so that no other command lands in the middle of a scene.
      const sent: Promise<void>[] = [];
      for (const order of mine) {
        const alone = dependsOnOutcome.includes(order.op);
        if (alone) await Promise.all(sent);
        if (this.current !== mine) break;
        sent.push(this.carryOut(order));
        if (alone) await Promise.all(sent);
      }
      await Promise.all(sent);
    } catch (error) {
      this.shell.report(error);
    }
    if (this.current !== mine) return;
    this.current = null;
    this.onIdle();
  }

  stop(): void {
    this.current = null;
  }

  private async carryOut({ op, ...options }: Order): Promise<void> {
    const { figure, api, root } = this.shell;
    if (op === "newSeed") return newSeed(this.shell);
    if (op !== "lab") return figure.act(op, options);
    await api.set({ lab: "" });
    // The lab hides the button that had the focus.
    root.querySelector<HTMLElement>(".lab button")?.focus();
  }
}

import { h } from "../base/dom.ts";

/** A native slider that the reader and the run can both move, without a fight. */
export class Range {
  readonly input: HTMLInputElement;
  /** True from the reader's first move until they let go. */
  held = false;

  /** `continues` tells that the reader has not let go since the move before. */
  constructor(label: string, onMove: (position: number, continues: boolean) => void) {
    this.input = h("input", { type: "range", min: 0, max: 1, value: 0, "aria-label": label });
    let frame = 0;
    let moved = false;
    const flush = (): void => {
      if (frame) onMove(this.input.valueAsNumber, moved);
      moved = true;
      cancelAnimationFrame(frame);
      frame = 0;
    };
    this.input.addEventListener("input", () => {
      this.held = true;
      this.paint();
      // One command a frame, however fast the pointer reports.
      frame ||= requestAnimationFrame(flush);
    });
    for (const type of ["change", "pointerup", "pointercancel", "blur"]) {
      this.input.addEventListener(type, () => {
        flush();
        this.held = moved = false;
      });
    }
  }

  show(position: number, last: number, spoken: string): void {
    if (this.input.ariaValueText !== spoken) this.input.setAttribute("aria-valuetext", spoken);
    if (this.held) return;
    this.input.max = String(last);
    this.input.value = String(position);
    this.paint();
  }

  private paint(): void {
    this.input.style.setProperty("--filled", String(this.input.valueAsNumber / (Number(this.input.max) || 1)));
  }
}

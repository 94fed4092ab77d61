import type { Shell } from "../../controls/shell.ts";

export function mountIllustration(_host: HTMLElement, _shell: Shell): { show(name: string, data: unknown): void } {
  return {
    show(name: string): void {
      throw new Error(`There is no illustration “${name}”.`);
    },
  };
}

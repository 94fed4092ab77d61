import type { Command } from "./protocol.ts";

interface Request {
  command: Command;
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** The commands that await an answer. They outlive a stage, and are sent again to the next one. */
export class Requests {
  private readonly byId = new Map<number, Request>();
  private lastId = 0;

  get pending(): boolean {
    return this.byId.size > 0;
  }

  add(command: Command): { id: number; answer: Promise<unknown> } {
    const id = ++this.lastId;
    return { id, answer: new Promise((resolve, reject) => this.byId.set(id, { command, resolve, reject })) };
  }

  /** Oldest first. */
  commands(): [id: number, command: Command][] {
    return [...this.byId].map(([id, { command }]) => [id, command]);
  }

  /** A new stage opens with this command's effect, so it must only wait for it, not repeat it. */
  markApplied(id: number): void {
    const request = this.byId.get(id);
    if (!request || request.command.op === "settle") return;
    request.command = { op: "settle", standsIn: true, quiet: request.command.quiet ?? false };
  }

  resolve(id: number, result: unknown): void {
    this.byId.get(id)?.resolve(result);
    this.byId.delete(id);
  }

  reject(id: number, error: Error): void {
    this.byId.get(id)?.reject(error);
    this.byId.delete(id);
  }

  rejectAll(error: Error): void {
    for (const id of this.byId.keys()) this.reject(id, error);
  }
}

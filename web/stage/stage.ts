import { h } from "../base/dom.ts";
import { english, type Language } from "../base/language.ts";
import { textIn } from "../base/ui-text.ts";
import { Failure } from "../loader/failure.ts";
import type { FrameScript, Program } from "../loader/loader.ts";
import { fallBackToKeptScript, keepScript, scriptTag, usesKeptScript } from "./frame-script.ts";
import { Inbox } from "./inbox.ts";
import type { Command, FromFrame, Message, Port, Snapshot, ToFrame } from "./protocol.ts";

export interface StageListener {
  /** Keeps the stage from taking one of the page's few WebGL contexts. */
  readonly svgOnly?: boolean;
  /** The browser picks the forms of Chinese characters by it. */
  readonly language?: Language;
  ready(): void;
  drawn(): void;
  message(message: Message): void;
  /** The stage lost its WebGL context, or its frame was moved; a new stage will work. */
  lost(): void;
  /** The browser has taken the stage's WebGL context. */
  contextLost(): void;
  panicked(failure: Failure, commandId: number | undefined): void;
  failed(failure: Failure): void;
}

interface FrameWindow extends Window {
  evenoutHost?: { join(port: Port<FromFrame>): Inbox<ToFrame> };
}

/** A frame that has not said hello after this long had its script blocked. */
const helloMilliseconds = 15_000;
/** Generous, since a slow machine that starts many stages takes seconds. */
const snapshotMilliseconds = 15_000;

const peekId = -1;

/** One running copy of the stage program, in a frame of its own. */
export class Stage {
  readonly frame: HTMLIFrameElement;
  private readonly channel = new MessageChannel();
  /** Messages are cloned, since an object from the frame would fail `instanceof` and keep the frame in memory. */
  private readonly inbox = new Inbox<FromFrame>((data) => this.onMessage(structuredClone(data)));
  /** Only a frame of the shell's own origin has one. */
  private frameInbox: Inbox<ToFrame> | undefined;
  private readonly program: Promise<Program>;
  private readonly listener: StageListener;
  private readonly usesKeptScript = usesKeptScript();
  private helloTimer = 0;
  private onSnapshot: (snapshot: Snapshot) => void = () => {};
  private onPeek: (answer: unknown) => void = () => {};

  /** If the program is still on its way, the frame sets up its graphics meanwhile. Its failure is for the caller. */
  constructor(script: FrameScript, program: Promise<Program>, listener: StageListener) {
    this.program = program;
    this.listener = listener;
    const { language = english } = listener;
    this.frame = h("iframe", {
      class: "stage undrawn",
      title: textIn(language)("ui.stage"),
      tabindex: -1,
      "aria-hidden": "true",
      inert: true,
    });
    try {
      const tag = scriptTag(script);
      this.frame.srcdoc = `<!doctype html><html lang="${language.locale}"><meta charset="utf-8"><body>${tag.outerHTML}`;
    } catch {
      throw new Failure("trustedTypes");
    }
    this.frame.addEventListener("load", () => this.connect());
    this.channel.port1.onmessage = ({ data }: MessageEvent<FromFrame>): void => this.onMessage(data);
  }

  /** Only then does flushing deliver anything. */
  get sameOrigin(): boolean {
    return this.frameInbox !== undefined;
  }

  /** Asks a question that the listener does not hear of. Only the latest callback is kept. */
  peek(question: Command, onAnswer: (answer: unknown) => void): void {
    this.onPeek = onAnswer;
    this.send(peekId, question);
  }

  send(id: number, given: Command): void {
    const { content, ...command } = withEdgesApart(given);
    const bringsGraph = command.op === "graphResult" && command.result.edges !== undefined;
    this.sendToFrame({ kind: "command", id, json: JSON.stringify({ id, ...command }), content, bringsGraph });
  }

  /**
   * Delivers the pending commands and their answers at once. After a key or a click,
   * Chromium would otherwise delay messages until it has drawn a frame.
   */
  flush(): void {
    queueMicrotask(() => this.flushNow());
  }

  flushNow(): void {
    this.frameInbox?.flush();
    this.inbox.flush();
  }

  snapshot(): Promise<Snapshot> {
    this.sendToFrame({ kind: "snapshot" });
    return new Promise((resolve) => {
      this.onSnapshot = resolve;
      setTimeout(resolve, snapshotMilliseconds, null);
    });
  }

  remove(): void {
    clearTimeout(this.helloTimer);
    this.onSnapshot(null);
    this.channel.port1.onmessage = null;
    this.channel.port1.close();
    this.inbox.close();
    this.frameInbox?.close();
    this.frame.remove();
  }

  private connect(): void {
    const inner: FrameWindow | null = this.frame.contentWindow;
    // A second load means that the frame was moved or reloaded.
    if (this.helloTimer || !inner) {
      this.listener.lost();
      return;
    }
    const sameOrigin = this.frame.contentDocument !== null;
    const blocked = sameOrigin && !inner.evenoutHost;
    const giveUp = (): void => {
      if (fallBackToKeptScript(this.usesKeptScript)) this.listener.lost();
      else this.listener.failed(new Failure("frameScript"));
    };
    this.helloTimer = window.setTimeout(giveUp, blocked ? 0 : helloMilliseconds);
    if (sameOrigin) this.frameInbox = inner.evenoutHost?.join(this.inbox);
    else inner.postMessage("evenout", "*", [this.channel.port2]);
  }

  private sendToFrame(message: ToFrame): void {
    (this.frameInbox ?? this.channel.port1).postMessage(message);
  }

  private async sendProgram(): Promise<void> {
    if (!this.listener.svgOnly) this.sendToFrame({ kind: "useWebgl" });
    const { module, bytes } = await this.program;
    // A compiled module cannot cross to another origin, as in a sandbox.
    this.sendToFrame({ kind: "program", program: this.sameOrigin ? module : bytes });
  }

  private onMessage(data: FromFrame): void {
    switch (data.kind) {
      case "hello":
        clearTimeout(this.helloTimer);
        keepScript(data.source);
        this.sendProgram().catch(() => {});
        break;
      case "ready":
        this.listener.ready();
        this.sendToFrame({ kind: "draw" });
        break;
      case "message":
        if (data.message.id === peekId) this.onPeek(data.message.result);
        else this.listener.message(data.message);
        break;
      case "wantsFrame":
        requestAnimationFrame(() => this.sendToFrame({ kind: "frame" }));
        break;
      case "snapshot":
        this.onSnapshot(data.snapshot);
        break;
      case "failed":
        this.listener.panicked(new Failure("crash", data.detail), data.commandId);
        break;
      case "drawn":
        this.frame.classList.remove("undrawn");
        this.listener.drawn();
        break;
      default:
        this.listener[data.kind]();
    }
  }
}

/** Go takes seconds to decode megabytes of JSON, so a long list of edges goes as bytes, like a file. */
function withEdgesApart(command: Command): Command {
  const longestInJson = 10_000;
  if (command.op !== "set" && command.op !== "attributes" && command.op !== "open") return command;
  const edges = command.fields?.find(({ name }) => name === "edges");
  if (!edges || edges.value.length <= longestInJson) return command;
  const fields = command.fields.map((field) => (field === edges ? { ...field, value: "" } : field));
  return { ...command, fields, content: new TextEncoder().encode(edges.value) };
}

import { t } from "../base/ui-text.ts";

type Cause =
  | "webassembly"
  | "wasmPolicy"
  | "download"
  | "corrupt"
  | "webPage"
  | "inlined"
  | "vite"
  | "frameScript"
  | "trustedTypes"
  | "crash";

/** Why a figure cannot run: the cause is for the reader, the remedy for the page's author. */
export class Failure extends Error {
  readonly reason: string;
  readonly remedy: string;
  /** What a crashed program last wrote, for a bug report; else empty. */
  readonly report: string;

  constructor(cause: Cause, detail = "") {
    const [reason, remedy] = [t(`ui.failure.${cause}`), t(`ui.remedy.${cause}`, { detail })];
    const report = cause === "crash" ? detail : "";
    super(`${reason} ${remedy} ${report}`.trim());
    this.report = report;
    this.reason = reason;
    this.remedy = remedy;
  }

  static from(error: unknown): Failure {
    return error instanceof Error && "remedy" in error ? (error as Failure) : new Failure("crash", String(error));
  }
}

import { english, type Language } from "../base/language.ts";
import { textIn } from "../base/ui-text.ts";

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
  /** Whether a file did not come, as when the server holds a newer release. A reload may then help. */
  readonly lacksFile: boolean;
  /** The same failure for the reader of one figure. Figures share their loader, which speaks English. */
  readonly inLanguage: (language: Language) => Failure;

  constructor(cause: Cause, detail = "", language = english) {
    const t = textIn(language);
    const [reason, remedy] = [t(`ui.failure.${cause}`), t(`ui.remedy.${cause}`, { detail })];
    const report = cause === "crash" ? detail : "";
    super(`${reason} ${remedy} ${report}`.trim());
    this.report = report;
    this.lacksFile = cause === "download" || cause === "webPage" || cause === "frameScript";
    this.reason = reason;
    this.remedy = remedy;
    this.inLanguage = (other): Failure => new Failure(cause, detail, other);
  }

  /** Each script has its own copy of this class. */
  static is(error: unknown): error is Failure {
    return error instanceof Error && "remedy" in error;
  }

  static from(error: unknown): Failure {
    return Failure.is(error) ? error : new Failure("crash", String(error));
  }
}

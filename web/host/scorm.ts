/** One session with a course platform, by the run-time interface of SCORM 1.2. */

type Method = "LMSInitialize" | "LMSGetValue" | "LMSSetValue" | "LMSCommit" | "LMSFinish";
type Api = Record<Method, (...args: string[]) => unknown>;

/** The platform's object lies in a window around this one, or around the one that opened it. */
function findApi(): Api | undefined {
  for (const start of [window, window.top?.opener as Window | null]) {
    for (let at = start; at; at = at.parent === at ? null : at.parent) {
      try {
        const { API } = at as { API?: Api };
        if (API?.LMSInitialize) return API;
      } catch {
        // A window of another origin may lie between.
      }
    }
  }
  return undefined;
}

/** As HHHH:MM:SS. */
function timespan(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(Math.floor(seconds / 3600), 9999), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

export class ScormSession {
  private readonly api = findApi();
  private readonly began = performance.now();
  private open = this.succeeds("LMSInitialize", "");
  private finished = false;

  /** Is empty where the platform has no value. */
  get(name: string): string {
    return this.open ? this.call("LMSGetValue", name) : "";
  }

  /** Returns whether the platform took every value. */
  save(values: Record<string, string>): boolean {
    if (!this.open) return false;
    // Without "suspend", a platform starts afresh the next time.
    const all = { ...values, "cmi.core.exit": "suspend" };
    const taken = Object.entries(all).map(([name, value]) => this.succeeds("LMSSetValue", name, value));
    this.call("LMSSetValue", "cmi.core.session_time", timespan(performance.now() - this.began));
    return this.succeeds("LMSCommit", "") && !taken.includes(false);
  }

  finish(): void {
    if (this.finished) return;
    this.save({});
    [this.open, this.finished] = [false, true];
    this.call("LMSFinish", "");
  }

  private succeeds(method: Method, ...args: string[]): boolean {
    return this.call(method, ...args) === "true";
  }

  private call(method: Method, ...args: string[]): string {
    try {
      return String(this.api?.[method](...args) ?? "");
    } catch {
      return "";
    }
  }
}

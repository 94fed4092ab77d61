/** Most browsers allow 16 WebGL contexts, and the rest are left to the host page. Phones allow fewer: see noteLostContext. */
let mostStages = 12;
/** A loss among this few stages has some other cause than their number. */
const surelyAllowed = 4;
/** News of a lost context may come this long after the start that caused it. */
const lateNewsMilliseconds = 2000;

export interface PoolClient {
  /** When it was last used by the reader or a script. */
  readonly usedAt: number;
  /** When its stage drew its first picture; infinite until then. */
  readonly drawnAt: number;
  readonly visible: boolean;
  readonly playing: boolean;
  /** Whether it has a command to finish, or its first picture to draw. */
  readonly busy: boolean;
  /** Stops its stage, and then calls release. */
  park(): Promise<void>;
  /** Offers a free place to a figure that was stopped while on screen. */
  wake(): void;
}

const live = new Set<PoolClient>();
const displaced = new Set<PoolClient>();
let queue: Promise<void> = Promise.resolve();

/** Resolves once the client may run a stage, or has no more use for one. */
export function acquire(client: PoolClient, isWanted: () => boolean): Promise<void> {
  displaced.delete(client);
  queue = queue.then(async () => {
    while (isWanted() && !live.has(client) && live.size >= mostStages) await makeRoom();
    if (isWanted()) live.add(client);
    offerPlaces();
  });
  return queue;
}

async function makeRoom(): Promise<void> {
  // A snapshot can stand in for a paused figure, but not for one that plays.
  const resting = [...live].filter((client) => !(client.visible && client.playing));
  const idle = (resting.length > 0 ? resting : [...live]).filter((client) => !client.busy);
  const [oldest] = idle.sort((a, b) => Number(a.visible) - Number(b.visible) || a.usedAt - b.usedAt);
  await (oldest ? oldest.park() : new Promise((resolve) => setTimeout(resolve, 50)));
  if (oldest?.visible) displaced.add(oldest);
}

export function anyBusy(): boolean {
  return [...live].some((client) => client.busy);
}

/** A context that is lost while another stage starts was taken for that one, so the browser allows fewer than are live. */
export function noteLostContext(client: PoolClient): void {
  const anotherStarts = [...live].some(
    (other) => other !== client && other.drawnAt > performance.now() - lateNewsMilliseconds,
  );
  if (anotherStarts) mostStages = Math.max(surelyAllowed, Math.min(mostStages, live.size - 1));
}

export function release(client: PoolClient): void {
  live.delete(client);
}

/** Says that a run has come to its end, so that a figure that waits to play may have a turn. */
export function offerTurn(): void {
  [...displaced].find((client) => client.playing)?.wake();
}

/** Gives the places that are free, or held off screen, to figures that wait on screen. */
export function offerPlaces(): void {
  let places = mostStages - [...live].filter((client) => client.visible).length;
  for (const client of displaced) {
    if (client.visible && places-- <= 0) continue;
    displaced.delete(client);
    if (client.visible) client.wake();
  }
}

/** Browsers allow about 16 WebGL contexts; the rest are left to the host page. */
const mostStages = 12;

export interface Tenant {
  /** When it was last used by the reader or a script. */
  readonly usedAt: number;
  readonly visible: boolean;
  /** Whether it has a command to finish, or its first picture to draw. */
  readonly busy: boolean;
  /** Stops its stage, and then calls release. */
  park(): Promise<void>;
  /** Offers a free place to a figure that was stopped while on screen. */
  wake(): void;
}

const live = new Set<Tenant>();
const displaced = new Set<Tenant>();
let queue: Promise<void> = Promise.resolve();

/** Resolves once the tenant may run a stage. Tenants off screen make way first. */
export function acquire(tenant: Tenant): Promise<void> {
  displaced.delete(tenant);
  queue = queue.then(async () => {
    while (!live.has(tenant) && live.size >= mostStages) {
      const idle = [...live].filter((other) => !other.busy);
      const victim = idle.sort((a, b) => Number(a.visible) - Number(b.visible) || a.usedAt - b.usedAt)[0];
      await (victim ? victim.park() : new Promise((resolve) => setTimeout(resolve, 50)));
      if (victim?.visible) displaced.add(victim);
    }
    live.add(tenant);
  });
  return queue;
}

export function release(tenant: Tenant): void {
  live.delete(tenant);
}

/** Says that a tenant has left the screen, so that one on screen may take over. */
export function leftScreen(tenant: Tenant): void {
  if (!displaced.delete(tenant)) displaced.values().next().value?.wake();
}

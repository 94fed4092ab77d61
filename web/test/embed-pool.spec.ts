import { acquire, offerTurn, release } from "../stage/pool.ts";
import { expect, test } from "./helpers.ts";

test("of thirteen that play on screen, the one that waits takes over from a run that has ended", async () => {
  const running = new Set();
  const tenants = Array.from({ length: 13 }, (_, usedAt) => ({
    usedAt,
    visible: true,
    playing: true,
    busy: false,
    async park() {
      running.delete(this);
      release(this);
    },
    async wake() {
      await acquire(this, () => true);
      running.add(this);
    },
  }));
  const waiting = () => tenants.filter((client) => !running.has(client)).map(({ usedAt }) => usedAt);
  for (const client of tenants) await client.wake();
  expect(waiting()).toEqual([0]);
  tenants[7].playing = false;
  offerTurn();
  await expect.poll(waiting).toEqual([7]);
});

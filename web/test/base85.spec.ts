import { expect, test } from "@playwright/test";
import { fromBase85, toBase85 } from "../loader/base85.ts";

test("bytes of any length come back from text that is safe in a page and in a string", () => {
  const all = Uint8Array.from({ length: 2000 }, (_, i) => (i < 4 ? 255 : i * i + (i >> 3)));
  for (const length of [0, 1, 2, 3, 4, 5, 2000]) {
    const text = toBase85(all.subarray(0, length));
    expect(text).toMatch(/^[^<&"\\\s]+$/);
    expect([...fromBase85(text)]).toEqual([...all.subarray(0, length)]);
  }
});

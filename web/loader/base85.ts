/**
 * Bytes as text, for where they must travel inside a page or a script. Five signs stand for four bytes,
 * which is a sixteenth shorter than base64. The first sign counts the bytes that only fill the last group.
 */

/** The signs from ' to }, but for the two that mean something in HTML or in a string. */
const signs = Uint8Array.from({ length: 87 }, (_, i) => 39 + i).filter((code) => code !== 60 && code !== 92);

export function toBase85(bytes: Uint8Array): string {
  const groups = Math.ceil(bytes.length / 4);
  const filled = new Uint8Array(4 * groups);
  filled.set(bytes);
  const [view, text] = [new DataView(filled.buffer), new Uint8Array(5 * groups)];
  for (let group = 0; group < groups; group++) {
    let value = view.getUint32(4 * group);
    for (let place = 4; place >= 0; place--) {
      text[5 * group + place] = signs[value % 85] ?? 0;
      value = Math.floor(value / 85);
    }
  }
  return String(filled.length - bytes.length) + new TextDecoder().decode(text);
}

export function fromBase85(text: string): Uint8Array<ArrayBuffer> {
  const digits = new Uint8Array(128);
  for (const [digit, code] of signs.entries()) digits[code] = digit;
  const groups = Math.floor(text.length / 5);
  const view = new DataView(new ArrayBuffer(4 * groups));
  for (let group = 0; group < groups; group++) {
    let value = 0;
    for (let place = 1; place <= 5; place++) value = 85 * value + (digits[text.charCodeAt(5 * group + place)] ?? 0);
    view.setUint32(4 * group, value);
  }
  return new Uint8Array(view.buffer, 0, 4 * groups - Number(text.charAt(0)));
}

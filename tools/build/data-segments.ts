/**
 * Go's linker leaves the runs of zeros out of a program's data, which cuts it into 100,000 segments. Their
 * addresses compress far worse than the zeros do, and a browser has to check and copy them one by one.
 */

const [headerBytes, dataSection] = [8, 11];
/** A segment begins "in memory 0, at i32.const", and its address is followed by "end". */
const [segmentStart, addressEnd] = [Buffer.of(0, 0x41), Buffer.of(0x0b)];

/** Five bytes of LEB128, which read the same signed and unsigned. */
function encoded(value: number): Buffer {
  return Buffer.from([0, 7, 14, 21, 28].map((shift) => ((value >> shift) & 127) | (shift < 28 ? 128 : 0)));
}

/** Returns a program of Go's with the same memory at its start, from a single segment. */
export function withOneSegment(program: Buffer): Buffer {
  let at = headerBytes;
  const number = (): number => {
    let value = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      more = program.readUInt8(at) > 127;
      value += (program.readUInt8(at++) & 127) * 2 ** shift;
    }
    return value;
  };
  const take = (length: number): Buffer => {
    at += length;
    return program.subarray(at - length, at);
  };
  const pass = (expected: Buffer): void => {
    if (!take(expected.length).equals(expected)) throw new Error(`Unknown kind of data segment before byte ${at}`);
  };
  while (number() !== dataSection) take(number());
  const before = program.subarray(0, at);
  number();
  const segments = Array.from({ length: number() }, () => {
    pass(segmentStart);
    const address = number();
    pass(addressEnd);
    return { address, bytes: take(number()) };
  });
  const first = segments.reduce((least, { address }) => Math.min(least, address), Number.POSITIVE_INFINITY);
  const end = segments.reduce((most, { address, bytes }) => Math.max(most, address + bytes.length), 0);
  const data = Buffer.alloc(end - first);
  for (const { address, bytes } of segments) data.set(bytes, address - first);
  const section = Buffer.concat([encoded(1), segmentStart, encoded(first), addressEnd, encoded(data.length), data]);
  return Buffer.concat([before, encoded(section.length), section, program.subarray(at)]);
}

/** Enough for the message and the calls that led to it. */
const mostCharacters = 4000;
const standardError = 2;

/** The file system that wasm_exec.js defines. */
declare const fs: { writeSync(descriptor: number, bytes: Uint8Array): number };

/** Go prints a panic to standard error and then exits. Returns a way to read what it printed. */
export function recordPanicText(): () => string {
  const decoder = new TextDecoder();
  const write = fs.writeSync;
  let text = "";
  fs.writeSync = (descriptor, bytes): number => {
    if (descriptor === standardError && text.length < mostCharacters) text += decoder.decode(bytes, { stream: true });
    return write(descriptor, bytes);
  };
  return () => text.trim();
}

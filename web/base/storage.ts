/** Runs a task that uses web storage. Where storage is blocked or full, the result is null. */
export function withStorage<T>(use: () => T): T | null {
  try {
    return use();
  } catch {
    return null;
  }
}

const INTERVAL_MS = 100;

/** A `shouldStop` that never stops the work, but lets `chore` run about ten times a second during it. */
export function polling(chore: () => void): () => boolean {
  let next = Date.now() + INTERVAL_MS;
  return () => {
    const now = Date.now();
    if (now >= next) {
      next = now + INTERVAL_MS;
      chore();
    }
    return false;
  };
}

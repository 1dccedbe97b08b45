/** What is meant to grow: an operator's own entries, which explain past days, and the trades in undelivered series. */
const KEPT = /\.(calendar|notices|entered|corrections|draws)$|positions\.\*\.\*\.trades$/;

function measure(value, path, longest) {
  if (typeof value !== "object" || value === null) return;
  const entries = Object.entries(value);
  longest.set(path, Math.max(entries.length, longest.get(path) ?? 0));
  for (const [key, inner] of entries) measure(inner, `${path}.${/^[a-z][a-zA-Z-]*$/.test(key) ? key : "*"}`, longest);
}

/** Watches the length of every list and table in a run's snapshots. */
export class Growth {
  #samples = [];

  sample(snapshot) {
    const longest = new Map();
    measure(snapshot, "state", longest);
    this.#samples.push(longest);
  }

  /** Those that all through the last sixth were twice as long as ever in the first third, as steady growth makes them. */
  unbounded() {
    const { length } = this.#samples;
    const lengths = (path, from, to) => this.#samples.slice(from, to).map((sample) => sample.get(path) ?? 0);
    return [...this.#samples.at(-1).keys()]
      .filter((path) => !KEPT.test(path))
      .filter((path) => Math.min(...lengths(path, -length / 6)) > 2 * Math.max(10, ...lengths(path, 0, length / 3)));
  }
}

/** Gives each waiting piece of work a frame of its own, the longest waiting first. */
export class FrameTurns {
  readonly #waiting = new Map<string, () => void>();
  #scheduled = false;

  /** Work already waiting under this key is replaced, and its place in the queue is kept. */
  take(key: string, work: () => void): void {
    this.#waiting.set(key, work);
    this.#schedule();
  }

  drop(key: string): void {
    this.#waiting.delete(key);
  }

  #schedule(): void {
    if (this.#scheduled || this.#waiting.size === 0) return;
    this.#scheduled = true;
    // A timer set from a frame's callback runs once that frame is painted.
    requestAnimationFrame(() => setTimeout(() => this.#runNext()));
  }

  #runNext(): void {
    const [next] = this.#waiting;
    if (next) this.#waiting.delete(next[0]);
    this.#scheduled = false;
    this.#schedule();
    next?.[1]();
  }
}

const TICK_MS = 50;

/** Calls one function, soon or after a tick's time. Each request takes the place of the one before. */
export class Ticker {
  readonly #tick: () => void;
  #cancel: () => void = () => {};

  constructor(tick: () => void) {
    this.#tick = tick;
  }

  atOnce(): void {
    this.stop();
    const immediate = setImmediate(this.#tick);
    this.#cancel = () => clearImmediate(immediate);
  }

  later(): void {
    this.stop();
    const timeout = setTimeout(this.#tick, TICK_MS);
    this.#cancel = () => clearTimeout(timeout);
  }

  stop(): void {
    this.#cancel();
  }
}

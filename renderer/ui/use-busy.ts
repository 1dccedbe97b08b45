import { startTransition, useRef, useState } from "react";

/** Runs one piece of work at a time, so that a double click or a held key never sends twice. */
export function useBusy(): [busy: boolean, run: (work: () => Promise<unknown>) => Promise<void>] {
  const [busy, setBusy] = useState(false);
  const running = useRef(false);
  const run = async (work: () => Promise<unknown>): Promise<void> => {
    if (running.current) return;
    running.current = true;
    // The work must not wait for its form to be drawn again.
    startTransition(() => setBusy(true));
    try {
      await work();
    } finally {
      running.current = false;
      setBusy(false);
    }
  };
  return [busy, run];
}

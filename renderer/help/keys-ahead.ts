import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import type { Shortcut } from "./keys.ts";

export interface KeyGroup {
  title: MessageKey;
  shortcuts: readonly Pick<Shortcut, "keys" | "does" | "on">[];
}

/** For the list of keys: one that is bound ahead no longer does what it does elsewhere. */
export function withKeysAhead(ahead: readonly KeyGroup[], rest: readonly KeyGroup[]): KeyGroup[] {
  const taken = new Set(ahead.flatMap(({ shortcuts }) => shortcuts.flatMap(({ keys }) => keys)));
  const left = rest.map(({ title, shortcuts }) => ({
    title,
    shortcuts: shortcuts
      .map(({ keys, ...meaning }) => ({ ...meaning, keys: keys.filter((key) => !taken.has(key)) }))
      .filter(({ keys }) => keys.length > 0),
  }));
  return [...ahead, ...left];
}

import { create } from "zustand";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import type { Figures, Reason } from "../../shared/protocol/reasons.ts";

export interface Toast {
  id: number;
  tone: "good" | "bad";
  key: MessageKey;
  figures?: Figures;
  reason?: Reason;
}

const MOST_SHOWN = 3;
const LIFETIME_MS = { good: 4000, bad: 10_000 };

export const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));
let lastId = 0;

export const dismissToast = (id: number): void =>
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((toast) => toast.id !== id) }));

/** What went wrong in one workspace is no news in the next. */
export const dismissFaults = (): void =>
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter(({ tone }) => tone === "good") }));

const wordsOf = ({ key, figures, reason }: Omit<Toast, "id">): string => JSON.stringify([key, figures, reason]);

/** The same words again replace the ones showing. */
export function showToast(toast: Omit<Toast, "id">): void {
  const id = ++lastId;
  const others = useToasts.getState().toasts.filter((shown) => wordsOf(shown) !== wordsOf(toast));
  useToasts.setState({ toasts: [...others, { ...toast, id }].slice(-MOST_SHOWN) });
  setTimeout(() => dismissToast(id), LIFETIME_MS[toast.tone]);
}

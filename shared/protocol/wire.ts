import { z } from "zod";
import type { Patch } from "./patch.ts";
import type { Problem } from "./problem.ts";

export const MAX_MESSAGE_BYTES = 4 * 1024 * 1024;
export const MAX_SUBSCRIPTIONS = 200;

const id = z.int().min(0);
const named = { id, name: z.string().max(80), input: z.unknown() };

export const clientMessageSchema = z.discriminatedUnion("kind", [
  // `seat` is the one that the window was showing, if it says. `once` is a guest's key for a command.
  z.strictObject({
    kind: z.literal("request"),
    ...named,
    seat: z.string().max(80).nullish(),
    once: z.string().max(80).optional(),
  }),
  z.strictObject({ kind: z.literal("subscribe"), ...named }),
  z.strictObject({ kind: z.literal("unsubscribe"), id }),
]);

export type ClientMessage = z.infer<typeof clientMessageSchema>;

/** A view is null while it has nothing to show, as when no workspace is open. Only what has changed in it is sent. */
export interface ViewUpdate {
  id: number;
  patch: Patch;
}

export type HostMessage =
  | { kind: "reply"; id: number; result: unknown }
  | { kind: "failure"; id: number; problem: Problem }
  | { kind: "views"; updates: ViewUpdate[] };

/** Carries messages as JSON text. IPC and WebSocket each provide one, and nothing above knows which. */
export interface Transport {
  /** `onOpen` is called again after each reconnection. */
  connect(events: { onOpen(): void; onMessage(text: string): void; onClose(): void }): void;
  send(text: string): void;
}

/** Menu items that the terminal carries out itself. */
export type MenuAction = "new-workspace" | "back-up" | "show-keys" | "show-rules" | "reset-layout";

/** All that the desktop window's page can reach of the main process, as `window.sesja`. */
export interface DesktopBridge {
  send(text: string): void;
  onMessage(listener: (text: string) => void): void;
  onMenu(listener: (action: MenuAction) => void): void;
}

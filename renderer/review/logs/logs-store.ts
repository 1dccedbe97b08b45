import { create } from "zustand";
import {
  type LoggedOrder,
  type LogOutcome,
  type RecordedTrade,
  ROWS_IN_A_PART,
} from "../../../shared/protocol/outside-logs.ts";
import { type Problem, problemOf } from "../../../shared/protocol/problem.ts";
import type { Progress } from "../../../shared/protocol/review.ts";
import type { MemberSetup } from "../../../shared/protocol/setup.ts";
import { RULEBOOK_IDS, type RulebookId } from "../../../shared/rulebooks/registry.ts";
import { connection } from "../../state/connection.ts";

interface Loaded<Item> {
  name: string;
  items: Item[];
  /** Rows with problems, which the user agreed to go without. */
  leftOut: number;
}

export interface Inputs {
  rulebook: RulebookId;
  orders: Loaded<LoggedOrder> | null;
  trades: Loaded<RecordedTrade> | null;
  members: Loaded<MemberSetup> | null;
}

export const LISTS = ["orders", "trades", "members"] as const;
export type ListName = (typeof LISTS)[number];

/** With the job by which the host knows it. */
export type Finished = LogOutcome & { job: string };

interface Logs extends Inputs {
  /** Shown in place of the start screen. */
  alone: boolean;
  /** Replacing or removing it stops the run. */
  run: { saving: boolean } | null;
  progress: Progress;
  outcome: Finished | null;
  problem: Problem | null;
}

const NO_PROGRESS = { done: 0, total: 0 };

/** It outlasts a review, since saving the re-run opens another. */
export const useLogs = create<Logs>(() => ({
  rulebook: RULEBOOK_IDS[0],
  orders: null,
  trades: null,
  members: null,
  alone: false,
  run: null,
  progress: NO_PROGRESS,
  outcome: null,
  problem: null,
}));

/** Always gives one part, so that a trade list with no rows is still a trade list. */
const partsOf = <Item>(items: Item[]): Item[][] =>
  Array.from({ length: Math.ceil(items.length / ROWS_IN_A_PART) || 1 }, (_, part) =>
    items.slice(part * ROWS_IN_A_PART, (part + 1) * ROWS_IN_A_PART),
  );

/** Null if it was stopped. */
async function ask(inputs: Inputs, isWanted: () => boolean, saveAs?: string): Promise<Finished | null> {
  const { rulebook, orders, trades, members } = inputs;
  const started = await connection.request("logs.start", { rulebook, members: members?.items ?? null, saveAs });
  if (!started) return null;
  const parts = [
    ...partsOf(orders?.items ?? []).map((part) => ({ orders: part })),
    ...(trades ? partsOf(trades.items).map((part) => ({ trades: part })) : []),
  ];
  for (const part of parts) if (isWanted()) await connection.request("logs.add", { ...started, ...part });
  while (isWanted()) {
    const { progress, outcome } = await connection.request("logs.continue", started);
    if (outcome) return { ...outcome, ...started };
    if (isWanted()) useLogs.setState({ progress });
  }
  await connection.request("logs.cancel", started);
  return null;
}

export async function rerun(saveAs?: string): Promise<void> {
  if (!useLogs.getState().orders) return;
  const run = { saving: saveAs !== undefined };
  const isWanted = (): boolean => useLogs.getState().run === run;
  useLogs.setState({ run, progress: NO_PROGRESS, problem: null });
  const result = await ask(useLogs.getState(), isWanted, saveAs).then(
    (outcome): Partial<Logs> => (outcome ? { outcome, ...(run.saving && { alone: false }) } : {}),
    (error: unknown) => ({ problem: problemOf(error) }),
  );
  if (isWanted()) useLogs.setState({ run: null, ...result });
}

export const stopRun = (): void => useLogs.setState({ run: null });

export function changeInputs(change: Partial<Inputs>): void {
  useLogs.setState({ ...change, run: null, outcome: null, problem: null });
  void rerun();
}

export function saveRerun(): void {
  const { orders, outcome, run } = useLogs.getState();
  if (orders && outcome && !run) void rerun(orders.name.replace(/\.\w+$/, "").slice(0, 200));
}

import type { Instant } from "../../../shared/calendar/dates.ts";
import type { Opening, RowRange, Tally } from "../../../shared/protocol/baskets.ts";
import type { MemberId, Ref } from "../../../shared/protocol/vocabulary.ts";
import type { Block, RowList } from "./row-list.ts";

/** The opening is named rather than timed, so that the plan follows a day that the operator retimes. */
export interface Plan {
  when: Opening;
  since: Instant;
}

/** It goes through the rows whose keys run from `next` to `last`, and is under way while some are `left`. */
interface Activation extends Tally {
  at: Instant;
  next: number;
  last: number;
  left: number;
  stopped: boolean;
}

export interface Header {
  name: string;
  /** The stored blocks of rows, in order. */
  blocks: number[];
  lastRowId: number;
  plan: Plan | null;
  /** The last plan that was used up, and when, so that a branch from before then has it again. */
  spentPlan?: (Plan & { at: Instant }) | null;
  activation: Activation | null;
}

/** What activating a row made. A row whose values were refused has a ref in the journal, but no order. */
export interface Link {
  ref: Ref;
  placed: boolean;
}

export interface Step extends RowRange {
  rows: RowList;
}

/** Links stand apart from the rows, so that no undo can make a sent row unsent. */
export interface Contents {
  rows: RowList;
  blockIds: Map<Block, number>;
  links: Map<number, Link>;
  undo: Step[];
  redo: Step[];
}

export interface Basket {
  readonly member: MemberId;
  readonly id: number;
  header: Header;
  /** Read from the file when first needed. */
  contents: Contents | null;
  /** Goes up whenever its rows or links change. */
  version: number;
}

export function newBasket(member: MemberId, id: number, header?: Header): Basket {
  const blank = { name: "", blocks: [], lastRowId: 0, plan: null, activation: null };
  return { member, id, header: header ?? blank, contents: null, version: 0 };
}

export const isActivating = ({ header: { activation } }: Basket): boolean =>
  activation !== null && activation.left > 0 && !activation.stopped;

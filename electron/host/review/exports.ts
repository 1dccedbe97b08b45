import type { z } from "zod";
import type { Translator } from "../../../shared/messages/translator.ts";
import type { REVIEW_TABLES } from "../../../shared/protocol/review.ts";
import type { Table } from "../exports/table.ts";
import { alertTable } from "./alert-table.ts";
import { REPLAY_TABLE_BUILDERS } from "./replay/tables.ts";
import type { ReviewedWorkspace } from "./reviewed-workspace.ts";

export type ReviewExportContext = Translator & { reviewed: ReviewedWorkspace };

export type ReviewTables = {
  [Name in keyof typeof REVIEW_TABLES]: (
    context: ReviewExportContext,
    input: z.output<(typeof REVIEW_TABLES)[Name]>,
  ) => Table;
};

export const REVIEW_TABLE_BUILDERS: ReviewTables = {
  ...REPLAY_TABLE_BUILDERS,
  "review-alerts": alertTable,
};

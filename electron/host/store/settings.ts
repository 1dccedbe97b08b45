import type { z } from "zod";
import type { Sql } from "./sql.ts";

/** Null when the setting is absent or not understood. */
export function readSetting<Value>(sql: Sql, name: string, schema: z.ZodType<Value>): Value | null {
  const [value] = sql.records<unknown>(
    "SELECT value AS record FROM settings WHERE name = ? AND json_valid(value)",
    name,
  );
  return schema.safeParse(value).data ?? null;
}

export function writeSetting(sql: Sql, name: string, value: unknown): void {
  sql.run(
    "INSERT INTO settings VALUES (?, ?) ON CONFLICT DO UPDATE SET value = excluded.value",
    name,
    JSON.stringify(value),
  );
}

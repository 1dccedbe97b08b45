import { CHP_2010 } from "./chp-2010.ts";
import { KDPW_2013 } from "./kdpw-2013.ts";
import { RPM_2010 } from "./rpm-2010.ts";
import { RPM_2026 } from "./rpm-2026.ts";
import { RTEE_2009 } from "./rtee-2009.ts";
import type { Rulebook } from "./rulebook.ts";

export const RULEBOOK_IDS = ["rpm-2026", "rpm-2010", "chp-2010", "rtee-2009", "kdpw-2013"] as const;
export type RulebookId = (typeof RULEBOOK_IDS)[number];

export const RULEBOOKS: Record<RulebookId, Rulebook> = {
  "rpm-2026": RPM_2026,
  "rpm-2010": RPM_2010,
  "chp-2010": CHP_2010,
  "rtee-2009": RTEE_2009,
  "kdpw-2013": KDPW_2013,
};

import type { Translator } from "../messages/translator.ts";
import type { Check, Finding } from "../protocol/integrity.ts";

export const findingText = ({ kind, seq, figures }: Finding, { t }: Translator): string =>
  t(`finding.${kind}`, { seq, ...figures });

export function checkText({ name, outcome, count }: Check, { t }: Translator): string {
  if (outcome === "skipped") return t("verify.after-fault");
  if (outcome === "outdated") return t("verify.older-lists");
  return name === "head" && outcome === "failed" ? t("check.head.none") : t(`check.${name}.count`, { count });
}

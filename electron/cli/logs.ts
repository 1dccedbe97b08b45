import { basename, extname, resolve } from "node:path";
import { exactTime } from "../../shared/calendar/exact-time.ts";
import { draftTerms } from "../../shared/drafts/draft-order.ts";
import { memberForm } from "../../shared/members/member-form.ts";
import { type Translator, translatorFor } from "../../shared/messages/translator.ts";
import { groszeText } from "../../shared/money/units.ts";
import { ruleText, tradeText } from "../../shared/outside-logs/difference-text.ts";
import { LOG_TERMS } from "../../shared/outside-logs/log-cells.ts";
import { orderLogForm } from "../../shared/outside-logs/order-log-form.ts";
import { tradeListForm } from "../../shared/outside-logs/trade-list-form.ts";
import type { DueTrade, LogOutcome, RecordedTrade } from "../../shared/protocol/outside-logs.ts";
import { REFUSAL_CODES } from "../../shared/protocol/reasons.ts";
import { RULEBOOKS, type RulebookId } from "../../shared/rulebooks/registry.ts";
import { checkLog } from "../outside-logs/check-log.ts";
import { saveLog } from "../outside-logs/save-log.ts";
import { finish } from "./finish.ts";
import { printable } from "./text-table.ts";
import { type ListOptions, readWholeList } from "./whole-list.ts";

export interface LogsOptions extends ListOptions {
  rulebook: RulebookId;
  trades?: string;
  members?: string;
  workspace?: string;
  json?: boolean;
}

const EXIT_DIFFERENT = 1;

function asJson({ orders, comparison, trades, refused, notes }: LogOutcome, translator: Translator): object {
  const plain = (trade: RecordedTrade | DueTrade | null): object | null => {
    if (!trade) return null;
    const { priceGrosze, ...rest } = trade;
    return { ...rest, at: exactTime(trade.at), price: groszeText(priceGrosze) };
  };
  return {
    orderCount: orders,
    trades: trades.shown.map(plain),
    refused: refused.shown.map(({ order: { row, ref }, reason }) => ({
      row,
      ref,
      code: REFUSAL_CODES[reason.key],
      message: translator.explain(reason),
      rule: reason.rule,
    })),
    differences:
      comparison?.differences.shown.map((difference) => {
        const { kinds, recorded, due, rule } = difference;
        return { kinds, recorded: plain(recorded), due: plain(due), message: ruleText(difference, translator), rule };
      }) ?? null,
    notes: notes.map(({ key, figures }) => translator.t(key, figures)),
  };
}

function* lines(outcome: LogOutcome, rulebook: RulebookId, translator: Translator): Generator<string> {
  const { t, cite, explain } = translator;
  const { orders, comparison, trades, refused, notes } = outcome;
  if (!comparison) for (const trade of trades.shown) yield tradeText(trade, translator);
  else {
    const { recorded, agreeing, differences } = comparison;
    yield t(differences.total > 0 ? "logs.differ" : "logs.agree", { count: differences.total, recorded, agreeing });
    if (differences.total > 1) yield t("logs.first-first");
    for (const [index, difference] of differences.shown.entries()) {
      const { kinds, recorded: listed, due, rule } = difference;
      yield* ["", `${index + 1}. ${kinds.map((kind) => t(`logs.kind.${kind}`)).join(", ")}`];
      if (listed) yield `   ${t("logs.recorded", { row: listed.row })}: ${tradeText(listed, translator)}`;
      if (due) yield `   ${t("logs.due")}: ${tradeText(due, translator)}`;
      yield `   ${ruleText(difference, translator)} (${cite(rule)})`;
    }
  }
  yield* ["", t("logs.tally", { rulebook, orders, refused: refused.total, trades: trades.total })];
  for (const { order, reason } of refused.shown)
    yield `   ${t("import.row")} ${order.row}, ${order.ref}: ${explain(reason)} (${cite(reason.rule)})`;
  for (const { key, figures } of notes) yield t(key, figures);
}

export function logs(file: string, options: LogsOptions): void {
  const translator = translatorFor(options.lang);
  const { rulebook } = options;
  const { instruments } = draftTerms(RULEBOOKS[rulebook]);
  const orders = readWholeList(file, orderLogForm(LOG_TERMS), options);
  const trades = options.trades === undefined ? null : readWholeList(options.trades, tradeListForm(LOG_TERMS), options);
  const members =
    options.members === undefined ? null : readWholeList(options.members, memberForm(instruments), options);
  const checked = finish(checkLog({ rulebook, orders, trades, members }));
  if (options.workspace !== undefined)
    finish(saveLog(checked, basename(file, extname(file)).slice(0, 200), resolve(options.workspace)));
  const { outcome } = checked;
  if (outcome.comparison?.differences.total) process.exitCode = EXIT_DIFFERENT;
  if (options.json) console.log(JSON.stringify(asJson(outcome, translator)));
  else console.log([...lines(outcome, rulebook, translator)].map(printable).join("\n"));
}

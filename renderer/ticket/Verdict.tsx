import { CircleCheck, CircleDashed, CircleX, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { MessageKey } from "../../shared/messages/catalog/index.ts";
import type { Preview } from "../../shared/protocol/preview.ts";
import type { Ref } from "../../shared/protocol/vocabulary.ts";
import { noticeText } from "../../shared/records/notices.ts";
import { RefLink } from "../account/NoticeList.tsx";
import { useTranslator, useWorkspace } from "../state/session.ts";
import { useView } from "../state/views.ts";
import { Explanation } from "../ui/Citation.tsx";
import "./ticket.css";

const ICONS = { waiting: CircleDashed, good: CircleCheck, warning: TriangleAlert, bad: CircleX } satisfies Record<
  string,
  LucideIcon
>;

export function Note({ tone, children }: { tone: keyof typeof ICONS; children: ReactNode }): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`note ${tone}`}>
      <Icon size={14} aria-hidden />
      <p>{children}</p>
    </div>
  );
}

interface Props {
  lacks: MessageKey | undefined;
  /** The field, for a `lacks` that names one. */
  label?: string | undefined;
  /** A check of a command that is no order has the refusal alone. */
  preview: (Pick<Preview, "refusal"> & Partial<Preview>) | null;
  /** What to say when it would be accepted. */
  accepted: ReactNode;
}

/** The engine's own answer to "what if I sent this now?". */
export function Verdict({ lacks, label = "", preview, accepted }: Props): ReactNode {
  const { t } = useTranslator();
  const blocked = useWorkspace().readOnly ? "problem.read-only" : lacks;
  if (blocked || !preview)
    return (
      <div className="verdict" data-testid="verdict">
        <Note tone="waiting">{blocked && t(blocked, { label })}</Note>
      </div>
    );
  const { refusal, activationRefusal, firesAtOnce, endsBeforeFixing = null, cautions = [] } = preview;
  return (
    <div className="verdict" data-testid="verdict">
      {refusal ? (
        <Note tone="bad">
          <strong>{t("verdict.refused")}</strong> <Explanation reason={refusal} />
        </Note>
      ) : (
        <>
          <Note tone="good">
            <strong>{t("verdict.accepted")}</strong> {accepted}
          </Note>
          {activationRefusal && (
            <Note tone="waiting">
              {t("verdict.not-yet")} <Explanation reason={activationRefusal} />
            </Note>
          )}
          {endsBeforeFixing !== null && <Note tone="warning">{t("outlook.ends-first", { at: endsBeforeFixing })}</Note>}
          {firesAtOnce && <Note tone="warning">{t("verdict.fires-at-once")}</Note>}
          {cautions.map(({ key, ...figures }) => (
            <Note key={key} tone="warning">
              {t(`caution.${key}`, figures)}
            </Note>
          ))}
        </>
      )}
    </div>
  );
}

/** Follows the order, since one that was accepted can be filled or killed in the same instant. */
export function Sent({ orderRef }: { orderRef: Ref }): ReactNode {
  const translator = useTranslator();
  const history = useView("history", { ref: orderRef }) ?? [];
  const latest = history.length > 1 ? history.at(-1) : undefined;
  const trades = history.flatMap(({ tone, headline }) => (tone === "trade" && headline ? [headline.figures] : []));
  // A long history is cut at its start, and would not add up.
  const total = trades.length > 1 &&
    history[0]?.headline?.key.endsWith("order") && {
      ...trades[0],
      quantity: trades.reduce((sum, { quantity }) => sum + Number(quantity), 0),
      trades: trades.length,
    };
  return (
    <div className="verdict" data-testid="verdict">
      <Note tone={latest?.tone === "attention" || latest?.tone === "refusal" ? "warning" : "good"}>
        {translator.t("ticket.sent")} <RefLink orderRef={orderRef} />
        {total && `. ${translator.t("ticket.filled-in-all", total)}`}
        {latest &&
          !(total && latest.tone === "trade") &&
          `. ${translator.t("ticket.latest")} ${noticeText(translator, latest)}`}
      </Note>
    </div>
  );
}

import { ArrowLeftRight, CircleX, Dot, Landmark, type LucideIcon, TriangleAlert } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { NumberedNotice } from "../../shared/protocol/member.ts";
import type { Ref } from "../../shared/protocol/vocabulary.ts";
import type { Tone } from "../../shared/records/notices.ts";
import { useTranslator } from "../state/session.ts";
import { openDialog } from "../state/terminal.ts";
import { Explanation } from "../ui/Citation.tsx";
import { When } from "../ui/cells.tsx";
import { useRowsInReach } from "../ui/use-rows-in-reach.ts";

export const ICONS: Record<Tone, LucideIcon> = {
  plain: Dot,
  trade: ArrowLeftRight,
  attention: TriangleAlert,
  refusal: CircleX,
  market: Landmark,
};

export function RefLink({ orderRef: ref, tabIndex }: { orderRef: Ref; tabIndex?: number }): ReactNode {
  const { t } = useTranslator();
  return (
    <button
      type="button"
      className="link ref"
      tabIndex={tabIndex}
      title={t("history.title", { ref })}
      onClick={() => openDialog({ name: "history", ref })}
    >
      {ref}
    </button>
  );
}

interface LineProps {
  notice: NumberedNotice;
  withRef: boolean;
}

const Line = memo(
  ({ notice: { at, ref, tone, headline, reason, subject }, withRef }: LineProps): ReactNode => {
    const { t } = useTranslator();
    const Icon = ICONS[tone];
    return (
      <li data-tone={tone}>
        <When at={at} />
        <Icon size={13} aria-hidden />
        <p>
          {subject && <span className="tag">{subject}</span>}
          {withRef && ref !== null && <RefLink orderRef={ref} />}{" "}
          {headline && <strong>{t(headline.key, headline.figures)}</strong>} <Explanation reason={reason} />
        </p>
      </li>
    );
  },
  // A notice never changes once it is written.
  (before, after) => before.notice.id === after.notice.id,
);

export function NoticeList({
  notices,
  withRefs,
}: {
  notices: readonly NumberedNotice[];
  withRefs: boolean;
}): ReactNode {
  const lines = notices.map((notice) => <Line key={notice.id} notice={notice} withRef={withRefs} />);
  const { shown, gap, listProps } = useRowsInReach(lines, { rowHeight: 24 });
  return (
    <ol className="notices" style={{ paddingBottom: gap }} {...listProps}>
      {shown}
    </ol>
  );
}

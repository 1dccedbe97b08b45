import { type ReactNode, useState } from "react";
import type { Instant } from "../../shared/calendar/dates.ts";
import { dateAt } from "../../shared/calendar/warsaw.ts";
import { dateToType } from "../../shared/messages/typed-input.ts";
import type { Moments, Point } from "../../shared/protocol/branch.ts";
import { noticeText } from "../../shared/records/notices.ts";
import { MomentFields, typedInstant } from "../clock/MomentFields.tsx";
import { useTranslator } from "../state/session.ts";
import { When } from "../ui/cells.tsx";

interface Offer {
  point: Point;
  at: Instant;
  text: string;
  refused?: boolean;
}

interface Props {
  moments: Moments;
  point: Point | null;
  onChoose(point: Point | null): void;
}

function Offers({
  title,
  offers,
  empty,
  point,
  onChoose,
}: Omit<Props, "moments"> & { title: string; offers: Offer[]; empty?: string }): ReactNode {
  const isChosen = (offer: Offer): boolean => JSON.stringify(offer.point) === JSON.stringify(point);
  return (
    <fieldset className="offers">
      <legend>{title}</legend>
      <div>
        {offers.map((offer) => (
          <label key={JSON.stringify(offer)} data-refused={offer.refused}>
            <input
              type="radio"
              name="moment"
              checked={isChosen(offer)}
              data-autofocus={isChosen(offer) || undefined}
              onChange={() => onChoose(offer.point)}
            />
            <When at={offer.at} />
            <span>{offer.text}</span>
          </label>
        ))}
        {offers.length === 0 && <p className="empty">{empty}</p>}
      </div>
    </fieldset>
  );
}

export function MomentPicker({ moments: { commands, phases, now }, point, onChoose }: Props): ReactNode {
  const translator = useTranslator();
  const { t } = translator;
  const [typed, setTyped] = useState({ date: dateToType(dateAt(now)), time: "" });
  const type = (change: Partial<typeof typed>): void => {
    const { date, time } = { ...typed, ...change };
    const at = typedInstant(date, time);
    setTyped({ date, time });
    onChoose(at === null ? null : { at });
  };
  const own = commands.map(({ seq, at, act, notice }) => ({
    point: { beforeEntry: seq },
    at,
    text: notice ? [notice.ref, noticeText(translator, notice)].filter(Boolean).join(" · ") : t(`act.${act}`),
    refused: notice?.tone === "refusal",
  }));
  const changes = [...Map.groupBy(phases, ({ at }) => at)].map(([at, together]) => ({
    point: { at },
    at,
    text: together.map(({ name, venue }) => [venue, t(`rewind.phase.${name}`)].filter(Boolean).join(": ")).join(" · "),
  }));
  return (
    <div className="moment-picker">
      <Offers title={t("rewind.commands")} offers={own} empty={t("rewind.no-commands")} {...{ point, onChoose }} />
      <Offers title={t("rewind.phases")} offers={changes} {...{ point, onChoose }} />
      <fieldset>
        <legend>{t("rewind.typed")}</legend>
        <MomentFields {...typed} onDate={(date) => type({ date })} onTime={(time) => type({ time })} />
      </fieldset>
    </div>
  );
}

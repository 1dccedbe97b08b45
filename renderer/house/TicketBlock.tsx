import { Fragment, type ReactNode, useState } from "react";
import { partsOf } from "../../shared/house/collateral.ts";
import type { Preview } from "../../shared/protocol/preview.ts";
import { useRulebook, useTranslator } from "../state/session.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { CoefficientsNote } from "./CoefficientsNote.tsx";
import { CollateralFormula } from "./CollateralFormula.tsx";
import "./house.css";

/** Rows of the ticket's figures: what would be blocked, by part, with the formula a click away. */
export function TicketBlock({ preview, floating }: { preview: Preview | null; floating: boolean }): ReactNode {
  const { t, format } = useTranslator();
  const hourly = useRulebook().house?.market === "rek";
  const [explaining, setExplaining] = useState(false);
  const { block = [], collateral } = preview ?? {};
  const parts = Object.entries(partsOf(block)) as [keyof ReturnType<typeof partsOf>, number][];
  const money = (grosze: number): string => `${format.money(grosze)} PLN`;
  return (
    <>
      <dt>{t("house.would-block")}</dt>
      <dd data-testid="would-block">
        {collateral && block.length > 0 ? (
          <button type="button" className="link" title={t("house.show-formula")} onClick={() => setExplaining(true)}>
            <strong>{money(collateral.neededGrosze)}</strong>
          </button>
        ) : (
          "–"
        )}
        {explaining && (
          <Dialog wide title={t("house.would-block")} onClose={() => setExplaining(false)}>
            <div className="house-explained">
              {block.map((part) => (
                <CollateralFormula
                  key={part.priceGrosze}
                  title={t(`side.${part.side}`)}
                  collateral={part}
                  of="order"
                  floating={floating}
                />
              ))}
              {!hourly && <CoefficientsNote />}
            </div>
          </Dialog>
        )}
      </dd>
      {parts
        .filter(([, grosze]) => grosze !== 0)
        .map(([part, grosze]) => (
          <Fragment key={part}>
            <dt className="house-part">{t(`house.part.${hourly && part === "goods" ? "energy" : part}`)}</dt>
            <dd className="house-part">{money(grosze)}</dd>
          </Fragment>
        ))}
      <dt>{t("ticket.collateral-left")}</dt>
      <dd className={(collateral?.leftGrosze ?? 0) < 0 ? "sell" : undefined}>
        {collateral ? money(collateral.leftGrosze) : "–"}
      </dd>
    </>
  );
}

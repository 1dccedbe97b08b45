import { X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { inLanguage } from "../../../shared/protocol/vocabulary.ts";
import { RULEBOOK_IDS, RULEBOOKS } from "../../../shared/rulebooks/registry.ts";
import { DropZone } from "../../import/DropZone.tsx";
import { FilePicker } from "../../import/FilePicker.tsx";
import { ImportMembers } from "../../import/ImportMembers.tsx";
import { useTranslator } from "../../state/session.ts";
import { SelectField } from "../../ui/fields.tsx";
import { IconButton } from "../../ui/IconButton.tsx";
import { Card, Scroll } from "../../ui/Pane.tsx";
import { ImportOrderLog, ImportTradeList } from "./ImportLog.tsx";
import { changeInputs, LISTS, type ListName, useLogs } from "./logs-store.ts";

const KEYS = { orders: "I", trades: "Shift+I", members: "Shift+M" };

function ListInput({ list }: { list: ListName }): ReactNode {
  const { t } = useTranslator();
  const loaded = useLogs((logs) => logs[list]);
  const rulebook = useLogs((logs) => RULEBOOKS[logs.rulebook]);
  const [file, setFile] = useState<File | null>(null);
  const dialog = file && {
    file,
    onClose: () => setFile(null),
    onImport: (items: unknown[], _fingerprint: string, leftOut: number) =>
      changeInputs({ [list]: { name: file.name, items, leftOut } }),
  };
  return (
    <>
      <DropZone className="log-input" hint={t(`logs.${list}`)} onFile={setFile}>
        <h3>
          {t(`logs.${list}`)} {list !== "orders" && <span className="muted">{t("verify.optional")}</span>}
        </h3>
        {loaded ? (
          <p className="loaded">
            <span>
              <strong>{loaded.name}</strong> · {t("logs.rows", { count: loaded.items.length })}
            </span>
            <IconButton
              icon={X}
              label={t("logs.remove", { name: loaded.name })}
              onClick={() => changeInputs({ [list]: null })}
            />
          </p>
        ) : (
          <p className="muted">{t(`logs.${list}-about`)}</p>
        )}
        <FilePicker id={`logs-${list}`} title={t("common.key", { key: KEYS[list] })} onFile={setFile}>
          {t(`logs.${list}-choose`)}
        </FilePicker>
      </DropZone>
      {dialog && list === "orders" && <ImportOrderLog {...dialog} />}
      {dialog && list === "trades" && <ImportTradeList {...dialog} />}
      {dialog && list === "members" && <ImportMembers {...dialog} rulebook={rulebook} note={t("logs.members-about")} />}
    </>
  );
}

export function LogInputs(): ReactNode {
  const { t, language } = useTranslator();
  const rulebook = useLogs((logs) => logs.rulebook);
  return (
    <Card title={t("logs.inputs")} className="log-inputs">
      <Scroll label={t("logs.inputs")}>
        <div className="log-input">
          <SelectField
            label={t("report.rulebook")}
            value={rulebook}
            hint={inLanguage(RULEBOOKS[rulebook].title, language)}
            options={RULEBOOK_IDS.map((value) => ({ value, label: value }))}
            onChange={(chosen) => changeInputs({ rulebook: chosen })}
          />
        </div>
        {LISTS.map((list) => (
          <ListInput key={list} list={list} />
        ))}
      </Scroll>
    </Card>
  );
}

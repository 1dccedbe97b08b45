import { DatabaseBackup, FolderOpen, Keyboard, ScanSearch } from "lucide-react";
import type { ReactNode } from "react";
import type { SeatInfo } from "../../shared/protocol/app.ts";
import { LearnButton } from "../learn/LearnButton.tsx";
import { request } from "../state/requests.ts";
import { useTranslator, useWorkspace } from "../state/session.ts";
import { openDialog } from "../state/terminal.ts";
import { IconButton } from "../ui/IconButton.tsx";
import { Appearance } from "./Appearance.tsx";
import { Brand } from "./Brand.tsx";
import { backUpWorkspace } from "./back-up.ts";
import { RulesButton } from "./RulesButton.tsx";
import { Screens } from "./Screens.tsx";

function SeatPicker(): ReactNode {
  const { t } = useTranslator();
  const { seats, seat } = useWorkspace();
  const option = ({ id, name }: SeatInfo): ReactNode => (
    <option key={id} value={id}>
      {name ? `${id} · ${name}` : id}
    </option>
  );
  const own = seats.filter((each) => !each.simulated);
  const simulated = seats.filter((each) => each.simulated);
  return (
    <div className="seat" data-operator={seat === null} title={`${t("frame.seat")} (U)`}>
      <label htmlFor="seat" className="visually-hidden">
        {t("frame.seat")}
      </label>
      <select
        id="seat"
        value={seat ?? ""}
        onChange={({ target }) => request("seat.take", { member: target.value || null })}
      >
        <option value="">{t("frame.operator")}</option>
        {own.length > 0 && <optgroup label={t("screen.members")}>{own.map(option)}</optgroup>}
        {simulated.length > 0 && <optgroup label={t("frame.simulated")}>{simulated.map(option)}</optgroup>}
      </select>
    </div>
  );
}

export function Header(): ReactNode {
  const { t } = useTranslator();
  const { title, path } = useWorkspace();
  return (
    <header className="header">
      <Brand />
      <Screens />
      <span className="workspace-title" title={`${title}\n${path}`}>
        <span>{title}</span>
      </span>
      <SeatPicker />
      <LearnButton />
      <RulesButton />
      <Appearance />
      <IconButton icon={Keyboard} label={t("keys.title")} hint="?" onClick={() => openDialog({ name: "keys" })} />
      <IconButton
        icon={ScanSearch}
        label={t("review.enter")}
        hint="Shift+V"
        onClick={() => request("review.enter", {})}
      />
      <IconButton icon={DatabaseBackup} label={t("frame.back-up")} hint="Shift+K" onClick={backUpWorkspace} />
      <IconButton icon={FolderOpen} label={t("frame.close-workspace")} onClick={() => request("workspace.close", {})} />
    </header>
  );
}

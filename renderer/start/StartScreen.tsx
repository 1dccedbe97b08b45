import { FilePlus2, FolderOpen, GraduationCap, Play, ScanSearch, X, Zap } from "lucide-react";
import { type ReactNode, useState } from "react";
import { dateAt } from "../../shared/calendar/warsaw.ts";
import type { AppView } from "../../shared/protocol/app.ts";
import { hostClass } from "../classroom/host-class.ts";
import { CompareButton } from "../compare/CompareButton.tsx";
import { Appearance } from "../frame/Appearance.tsx";
import { LearnPage } from "../learn/LearnPage.tsx";
import { openLearn, useLearn } from "../learn/learn-store.ts";
import { LogsPage } from "../review/logs/LogsPage.tsx";
import { useLogs } from "../review/logs/logs-store.ts";
import { SampleChoice } from "../review/SampleChoice.tsx";
import { request } from "../state/requests.ts";
import { useTranslator } from "../state/session.ts";
import { openDialog } from "../state/terminal.ts";
import { Form } from "../ui/Form.tsx";
import { TextField } from "../ui/fields.tsx";
import { IconButton } from "../ui/IconButton.tsx";
import { Sample } from "./Sample.tsx";
import "./start.css";

function OpenByPath({ folder }: { folder: string }): ReactNode {
  const { t } = useTranslator();
  const [path, setPath] = useState("");
  // Windows puts quotes round a copied path.
  const open = (how: "workspace.open" | "review.open"): unknown =>
    path.trim() && request(how, { path: path.trim().replace(/^"(.*)"$/, "$1") });
  return (
    <Form className="open-by-path" onSubmit={() => open("workspace.open")}>
      <TextField
        label={t("start.path")}
        value={path}
        maxLength={4096}
        placeholder={`${folder}/${t("new.default-title")}.sesja`}
        onChange={setPath}
      />
      <button type="submit">{t("start.open")}</button>
      <button type="button" onClick={() => open("review.open")}>
        {t("review.open")}
      </button>
    </Form>
  );
}

function Recents({ recents }: Pick<AppView, "recents">): ReactNode {
  const { t, format } = useTranslator();
  if (recents.length === 0) return <p className="muted">{t("start.no-recents")}</p>;
  return (
    <ul className="recents">
      {recents.map(({ path, title, rulebook, openedAt, reviewed }) => (
        <li key={path}>
          <button
            type="button"
            className="recent"
            title={path}
            onClick={() => request(reviewed ? "review.open" : "workspace.open", { path })}
          >
            <strong>{title}</strong>
            {rulebook && <span className="tag">{rulebook}</span>}
            {reviewed && <span className="tag">{t("review.mode")}</span>}
            <span className="path">{path}</span>
            <span>{format.date(dateAt(openedAt))}</span>
          </button>
          <IconButton
            icon={ScanSearch}
            label={t("review.open-recent")}
            onClick={() => request("review.open", { path })}
          />
          <IconButton icon={X} label={t("start.forget")} onClick={() => request("recent.forget", { path })} />
        </li>
      ))}
    </ul>
  );
}

export function StartScreen({ app }: { app: AppView }): ReactNode {
  const { t } = useTranslator();
  const learning = useLearn((learn) => learn.open);
  if (useLogs((logs) => logs.alone)) return <LogsPage />;
  if (learning) return <LearnPage />;
  return (
    <main className="start">
      <div className="start-tools">
        <CompareButton />
        <Appearance />
      </div>
      <div className="start-body">
        <h1>
          <img src="./icon.svg" alt="" />
          Sesja
        </h1>
        <p className="lead">{t("start.lead")}</p>
        <div className="choices">
          <Sample name="start.sample" icon={Play} className="first" open={() => request("workspace.sample", {})} />
          <Sample name="start.forwards" icon={Zap} open={() => request("workspace.forwards-sample", {})} />
          <button
            type="button"
            className="choice"
            aria-label={t("start.new")}
            onClick={() => openDialog({ name: "new-workspace" })}
          >
            <FilePlus2 size={20} aria-hidden />
            <strong>{t("start.new")}</strong>
            <span>{t("start.new-about")}</span>
          </button>
          <button type="button" className="choice" aria-label={t("learn.start")} onClick={() => openLearn()}>
            <GraduationCap size={20} aria-hidden />
            <strong>{t("learn.start")}</strong>
            <span>{t("learn.about")}</span>
          </button>
          <SampleChoice />
        </div>
        <button type="button" className="link start-link" onClick={() => useLogs.setState({ alone: true })}>
          {t("logs.start")}
        </button>
        <button type="button" className="link start-link" onClick={hostClass}>
          {t("class.host")}…
        </button>
        <h2>{t("start.recents")}</h2>
        <Recents recents={app.recents} />
        {app.nativeDialogs ? (
          <div className="browse">
            <button type="button" onClick={() => request("workspace.open", {})}>
              <FolderOpen size={14} aria-hidden />
              {t("start.browse")}
            </button>
            <button type="button" onClick={() => request("review.open", {})}>
              <ScanSearch size={14} aria-hidden />
              {t("review.browse")}
            </button>
          </div>
        ) : (
          <OpenByPath folder={app.folder} />
        )}
      </div>
      <p className="muted">{t("frame.disclaimer")}</p>
    </main>
  );
}

import { type ReactNode, useEffect, useState } from "react";
import {
  type ComparisonSummary,
  SECTIONS,
  type Section,
  type ShownOutcome,
  type ShownPair,
} from "../../shared/protocol/compare.ts";
import type { Page } from "../../shared/protocol/page.ts";
import { connection } from "../state/connection.ts";
import { useTranslator } from "../state/session.ts";
import { Empty, Pager, Scroll } from "../ui/Pane.tsx";
import { Segmented } from "../ui/Segmented.tsx";
import { Paragraph } from "./Paragraph.tsx";
import { SideBySide, SideBySideRow } from "./SideBySide.tsx";
import { faultOf } from "./use-comparison.ts";

function outcomeOf(outcome: ShownOutcome | null): ReactNode {
  if (!outcome) return null;
  const { facts, why } = outcome;
  return (
    <>
      <p className="facts">
        {facts.map(({ text, differs }) => (differs ? <mark key={text}>{text}</mark> : <span key={text}>{text}</span>))}
      </p>
      {why && (
        <p className="muted">
          {why.message} <Paragraph {...why} />
        </p>
      )}
    </>
  );
}

interface Props {
  job: string;
  summary: ComparisonSummary;
  all: boolean;
}

function Rows({ job, summary, all, section }: Props & { section: Section }): ReactNode {
  const translator = useTranslator();
  const { t } = translator;
  const [page, setPage] = useState(0);
  const [data, setData] = useState<Page<ShownPair> | string | null>(null);
  useEffect(() => {
    connection
      .request("compare.rows", { job, section, all, page })
      .then(setData, (error) => setData(faultOf(error, translator)));
  }, [job, section, all, page, translator]);
  if (!data) return null;
  if (typeof data === "string") return <Empty>{data}</Empty>;
  if (data.rows.length === 0)
    return <Empty>{t(summary.counts[section].rows > 0 ? "compare.same" : "compare.nothing")}</Empty>;
  return (
    <Scroll key={page} label={t(`compare.${section}`)}>
      <SideBySide headings={summary.rulebooks}>
        <tbody>
          {data.rows.map(({ subject, differs, sides }, index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two trades can have one subject, and a page never reorders
            <SideBySideRow key={index} subject={subject} differs={differs} sides={sides.map(outcomeOf)} />
          ))}
        </tbody>
      </SideBySide>
      <Pager page={page} data={data} onChange={setPage} labels={["compare.previous", "compare.next"]} />
    </Scroll>
  );
}

export function ComparedRuns(props: Props): ReactNode {
  const { t, format } = useTranslator();
  const { title, writtenFor, rulebooks, adaptations, counts } = props.summary;
  const [section, setSection] = useState<Section>(SECTIONS.find((each) => counts[each].different > 0) ?? "steps");
  const options = SECTIONS.map((value) => {
    const [name, { different }] = [t(`compare.${value}`), counts[value]];
    return {
      value,
      title: t("compare.section", { section: name, ...counts[value] }),
      label: (
        <>
          {name}{" "}
          <small className={different > 0 ? "warning" : undefined}>
            {different > 0 ? `≠ ${format.integer(different)}` : "="}
          </small>
        </>
      ),
    };
  });
  return (
    <>
      <div className="compare-about">
        <p>
          {title && <strong>{title} ·</strong>}{" "}
          {t("compare.heading", { writtenFor, left: rulebooks[0], right: rulebooks[1] })}
        </p>
        <p className="muted">{adaptations.join(" ")}</p>
      </div>
      <Segmented label={t("compare.parts")} size="fill" value={section} options={options} onChange={setSection} />
      <Rows key={`${section} ${props.all}`} {...props} section={section} />
    </>
  );
}

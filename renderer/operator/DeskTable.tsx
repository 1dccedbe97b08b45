import { type ReactNode, useState } from "react";
import type { Page } from "../../shared/protocol/page.ts";
import type { ViewData } from "../../shared/protocol/views.ts";
import { useView } from "../state/views.ts";
import { Empty, Pager, Scroll } from "../ui/Pane.tsx";

export interface Column<Row> {
  /** Empty for the column of buttons. */
  heading: string;
  /** `text` is cut short when it is long, since users wrote it. */
  kind?: "number" | "text";
  cell(row: Row): ReactNode;
}

interface Props<Row> {
  label: string;
  empty: string;
  columns: readonly (Column<Row> | false | null)[];
  keyOf(row: Row): string | number;
  selected?: string | undefined;
}

export function DeskTable<Row>(
  props: Props<NoInfer<Row>> & { rows: readonly Row[] | null | undefined; children?: ReactNode },
): ReactNode {
  const { label, empty, rows, keyOf, selected, children } = props;
  const columns = props.columns.filter((column) => !!column);
  if (!rows) return null;
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  return (
    <Scroll label={label}>
      <table className="grid desk-table">
        <thead>
          <tr>
            {columns.map(({ heading, kind }) =>
              heading ? (
                <th key={heading} className={kind}>
                  {heading}
                </th>
              ) : (
                <td key="" />
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)} data-ref={keyOf(row)} data-selected={keyOf(row) === selected}>
              {columns.map(({ heading, kind, cell }) => {
                const content = cell(row);
                const title = kind === "text" && typeof content === "string" ? content : undefined;
                return (
                  <td key={heading} className={heading ? kind : "row-actions"} title={title}>
                    {content}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {children}
    </Scroll>
  );
}

type PagedView = "desk.outside" | "desk.orders" | "desk.deals" | "desk.trades" | "desk.statements";
type RowOf<Name extends PagedView> = ViewData[Name]["rows"][number];

export function PagedTable<Name extends PagedView>({ view, ...props }: Props<RowOf<Name>> & { view: Name }): ReactNode {
  const [page, setPage] = useState(0);
  const data = useView<PagedView>(view, { page }) as Page<RowOf<Name>> | null;
  return (
    <DeskTable {...props} rows={data?.rows}>
      {data && <Pager page={page} data={data} onChange={setPage} />}
    </DeskTable>
  );
}

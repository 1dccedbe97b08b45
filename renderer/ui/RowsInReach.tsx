import type { ReactElement, ReactNode } from "react";
import { type Reach, useRowsInReach } from "./use-rows-in-reach.ts";

/** A table's body, with a gap in place of the rows that are still below the view. */
export function RowsInReach({ children, ...reach }: Reach & { children: ReactElement[] }): ReactNode {
  const { shown, gap, listProps } = useRowsInReach(children, reach);
  return (
    <>
      <tbody {...listProps}>{shown}</tbody>
      {gap > 0 && (
        <tfoot aria-hidden>
          <tr>
            <td style={{ height: gap }} />
          </tr>
        </tfoot>
      )}
    </>
  );
}

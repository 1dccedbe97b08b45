export const PAGE_SIZE = 100;

export interface Page<Row> {
  rows: Row[];
  more: boolean;
}

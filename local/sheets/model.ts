// The plain data of a sheet, which the playground's page draws too.

/** Rows and columns count from 0. */
export interface Block {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface CellStyle {
  bold?: boolean;
  italic?: boolean;
  /** In points. */
  size?: number;
  colour?: string;
  fill?: string;
  align?: string;
  verticalAlign?: string;
  wrap?: boolean;
  /** The colour of the line under the cell. */
  rule?: string;
}

export interface ChartOptions {
  title?: string;
  useFirstColumnAsDomain?: boolean;
  isStacked?: "absolute" | false;
  colors?: string[];
  width?: number;
  height?: number;
  legend?: { position?: string };
  hAxis?: { title?: string };
  vAxis?: { title?: string };
}

/** A column chart. Its data has one header row, and text in its first column. */
export interface ColumnChart {
  data: Block;
  row: number;
  column: number;
  offsetX: number;
  offsetY: number;
  options: ChartOptions;
}

export const DEFAULT_WIDTH = 100;
export const DEFAULT_CHART_SIZE = { width: 600, height: 371 };

export function contains(block: Block, row: number, column: number): boolean {
  return (
    row >= block.row && row < block.row + block.rows && column >= block.column && column < block.column + block.columns
  );
}

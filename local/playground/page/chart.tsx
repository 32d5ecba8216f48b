import { BarController, BarElement, CategoryScale, Chart, Legend, LinearScale, Title, Tooltip } from "chart.js";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { displayOf } from "../../sheets/cells.ts";
import { type ColumnChart, DEFAULT_CHART_SIZE } from "../../sheets/model.ts";
import type { SheetView } from "../protocol.ts";
import { pixels } from "./cells.tsx";
import { cellAt, type Geometry } from "./geometry.ts";

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Legend, Title, Tooltip);
Chart.defaults.font.family = "Arial, sans-serif";
Chart.defaults.color = "#3c4043";

const DEFAULT_COLOURS = ["#4285f4", "#ea4335", "#fbbc04", "#34a853", "#ff6d01", "#46bdc6"];
const LEGEND_POSITIONS = ["top", "bottom", "left", "right"] as const;

function draw(canvas: HTMLCanvasElement, sheet: SheetView, { data, options }: ColumnChart): Chart {
  const body = Array.from({ length: data.rows - 1 }, (_, offset) => data.row + 1 + offset);
  const text = (row: number, column: number): string => displayOf(cellAt(sheet, row, column), sheet.region);
  const datasets = Array.from({ length: data.columns - 1 }, (_, series) => ({
    label: text(data.row, data.column + 1 + series),
    data: body.map((row) => Number(cellAt(sheet, row, data.column + 1 + series)) || 0),
    backgroundColor: options.colors?.[series] ?? DEFAULT_COLOURS[series % DEFAULT_COLOURS.length],
  }));
  const axis = (title?: string) => ({
    stacked: Boolean(options.isStacked),
    title: { display: Boolean(title), text: title },
  });
  const position = LEGEND_POSITIONS.find((side) => side === options.legend?.position);
  return new Chart(canvas, {
    type: "bar",
    data: { labels: body.map((row) => text(row, data.column)), datasets },
    options: {
      animation: false,
      responsive: false,
      layout: { padding: { left: 12, right: 16, top: 4, bottom: 8 } },
      scales: {
        x: { ...axis(options.hAxis?.title), grid: { display: false } },
        y: { ...axis(options.vAxis?.title), ticks: { precision: 0 } },
      },
      plugins: {
        title: {
          display: Boolean(options.title),
          text: options.title,
          align: "start",
          font: { size: 16, weight: "normal" },
        },
        legend: { display: options.legend?.position !== "none", position, labels: { boxWidth: 12 } },
      },
    },
  });
}

interface Props {
  sheet: SheetView;
  geometry: Geometry;
  chart: ColumnChart;
}

/** Drawn from the cells as they are now, so it follows edits like a native chart. */
export function SheetChart({ sheet, geometry, chart }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width = DEFAULT_CHART_SIZE.width, height = DEFAULT_CHART_SIZE.height, title } = chart.options;
  useLayoutEffect(() => {
    const drawn = draw(canvas.current as HTMLCanvasElement, sheet, chart);
    return () => drawn.destroy();
  }, [sheet, chart]);
  const corner = { left: geometry.lefts[chart.column] + chart.offsetX, top: geometry.tops[chart.row] + chart.offsetY };
  return (
    <div class="chart" role="img" aria-label={`Chart: ${title}`} style={pixels({ ...corner, width, height })}>
      <canvas ref={canvas} width={width} height={height} />
    </div>
  );
}

import type { VNode } from "preact";
import type { ColumnSummary } from "../../../shared/encoding/summary.ts";

const WIDTH = 276;
const HEIGHT = 56;

interface HistogramProps {
  name: string;
  distribution: NonNullable<ColumnSummary["distribution"]>;
  cuts: number[];
  format: (value: number) => string;
}

export function Histogram({ name, distribution: { min, max, bins }, cuts, format }: HistogramProps): VNode | null {
  if (bins.length === 0) return null;
  const [start, end] = [bins[0].from, bins[bins.length - 1].to];
  const x = (value: number): number => (WIDTH * (value - start)) / (end - start || 1);
  const barWidth = WIDTH / bins.length;
  const tallest = bins.reduce((most, bin) => (bin.count > most.count ? bin : most));
  const description = `${name} runs from ${format(min)} to ${format(max)}, and is commonest near ${format(tallest.from)}.`;
  return (
    <figure>
      <svg class="histogram" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={description}>
        {bins.map(({ count }, index) => {
          const height = count && Math.max(1, ((HEIGHT - 4) * count) / tallest.count);
          return (
            <rect key={index} x={index * barWidth + 0.5} y={HEIGHT - height} width={barWidth - 1} height={height} />
          );
        })}
        {cuts.map((cut) => (
          <line key={cut} x1={x(cut)} x2={x(cut)} y1={0} y2={HEIGHT} />
        ))}
      </svg>
      <div class="row muted" aria-hidden="true">
        <span class="grow">{format(min)}</span>
        {format(max)}
      </div>
    </figure>
  );
}

import type { VNode } from "preact";
import { showResults } from "./actions/sheets.ts";
import { resultSheets, type State, setState, type View } from "./state.ts";

const TABS: { view: View; label: string }[] = [
  { view: "data", label: "1 Data" },
  { view: "categories", label: "2 Categories" },
  { view: "groups", label: "3 Groups" },
  { view: "result", label: "Result" },
];

export function tabId(view: View): string {
  return `tab-${view}`;
}

function open(view: View): void {
  if (view === "result") showResults();
  else setState({ view });
}

export function Tabs({ state }: { state: State }): VNode {
  const hasResult = resultSheets(state.sheets).length > 0 || state.view === "result";
  const tabs = TABS.filter(({ view }) => view !== "result" || hasResult);
  const selected = tabs.findIndex(({ view }) => view === state.view);
  const onKeyDown = (event: KeyboardEvent, index: number): void => {
    const places: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    const tab = event.key in places && tabs.at(places[event.key] % tabs.length);
    if (!tab) return;
    event.preventDefault();
    document.getElementById(tabId(tab.view))?.focus();
    open(tab.view);
  };
  return (
    <div class="tabs" role="tablist" aria-label="Steps">
      {tabs.map(({ view, label }, index) => (
        <button
          key={view}
          id={tabId(view)}
          type="button"
          role="tab"
          aria-selected={index === selected}
          aria-controls="view"
          tabIndex={index === Math.max(selected, 0) ? 0 : -1}
          onClick={() => open(view)}
          onKeyDown={(event) => onKeyDown(event, index)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

import type { VNode } from "preact";
import { useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { messageFor } from "./actions/task.ts";
import { Button } from "./controls/button.tsx";
import { Notice } from "./controls/notice.tsx";
import { Footer } from "./footer.tsx";
import { planOf } from "./plan.ts";
import { Profiles } from "./profiles.tsx";
import { ResultView } from "./result/result-view.tsx";
import { type State, setState } from "./state.ts";
import { CategoriesStep } from "./steps/categories-step.tsx";
import { DataStep } from "./steps/data-step.tsx";
import { GroupsStep } from "./steps/groups-step.tsx";
import { Tabs, tabId } from "./tabs.tsx";

function ViewBody({ state }: { state: State }): VNode {
  const { view, choices, sheets } = state;
  const { roster, encoding, repeats } = planOf(state);
  if (view === "profiles") return <Profiles profiles={state.profiles} />;
  if (view === "result") return <ResultView state={state} />;
  if (view === "data") return <DataStep state={state} roster={roster} />;
  if (!roster) return <p>Choose a roster in step 1 first.</p>;
  const step = { roster, choices, encoding };
  return view === "categories" ? (
    <CategoriesStep {...step} />
  ) : (
    <GroupsStep {...step} sheets={sheets} repeats={repeats} />
  );
}

function Frame({ state }: { state: State }): VNode {
  const { view, started } = state;
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => panel.current?.scrollTo(0, 0), [view, state.shown?.sheetId]);
  // When the control that had the focus goes, the keyboard carries on from the view rather than from nowhere.
  useLayoutEffect(() => {
    if (document.hasFocus() && document.activeElement === document.body) panel.current?.focus({ preventScroll: true });
  });
  const naming = view === "profiles" ? { "aria-label": "Profiles" } : { "aria-labelledby": tabId(view) };
  return (
    <>
      <main aria-busy={state.task !== undefined}>
        <h1 class="spoken">GroupUp</h1>
        {started && (
          <>
            <Tabs state={state} />
            {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the panel scrolls, which the keyboard must be able to do */}
            <div ref={panel} id="view" class="stack" role="tabpanel" tabIndex={0} {...naming}>
              <ViewBody state={state} />
            </div>
          </>
        )}
      </main>
      <Footer state={state} />
    </>
  );
}

export function App({ state }: { state: State }): VNode {
  const [error, reset] = useErrorBoundary();
  if (!error) return <Frame state={state} />;
  const goOn = (): void => {
    setState({ view: "data" });
    reset();
  };
  return (
    <main>
      <Notice tone="error">
        <p>{messageFor(error).text}</p>
        <Button onClick={goOn}>Back to step 1</Button>
      </Notice>
    </main>
  );
}

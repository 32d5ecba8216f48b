import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type FrameMessage, type FrameReply, type PanelView, SANDBOX } from "../protocol.ts";
import { pixels } from "./cells.tsx";
import type { Client } from "./client.ts";

interface Props {
  panel: PanelView;
  client: Client;
}

/** The add-on's own page under a title bar, with its calls passed on to the server. */
function Framed({ panel, client, kind }: Props & { kind: "sidebar" | "dialog" }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const close = (): void => client.act({ type: "close", panelId: panel.id });

  useLayoutEffect(() => {
    async function relay({ source, data }: MessageEvent<FrameMessage>): Promise<void> {
      const inner = frame.current?.contentWindow;
      if (!inner || source !== inner) return;
      if (data.type === "close") close();
      else if (data.type === "focus") document.querySelector<HTMLElement>(".grid")?.focus();
      else if (data.type === "run") {
        const reply: FrameReply = { call: data.call, ...(await client.run(data.name, data.args)) };
        // A sandboxed frame has no origin to name.
        inner.postMessage(reply, "*");
      }
    }
    addEventListener("message", relay);
    return () => removeEventListener("message", relay);
  }, []);

  return (
    <>
      <div class="panel-title">
        <h2>{panel.title}</h2>
        <button type="button" class="icon" aria-label={`Close ${kind}`} onClick={close}>
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M6 6l12 12M18 6L6 18" />
          </svg>
        </button>
      </div>
      <iframe
        ref={frame}
        name={kind}
        title={panel.title}
        src={`/frame/${panel.id}`}
        sandbox={SANDBOX}
        style={pixels(kind === "dialog" ? { width: panel.width, height: panel.height } : { width: panel.width })}
      />
    </>
  );
}

export function Sidebar(props: Props): JSX.Element {
  return (
    <aside class="sidebar" aria-label={props.panel.title}>
      <Framed {...props} kind="sidebar" />
    </aside>
  );
}

export function Dialog({ panel, client }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-label={panel.title} onClose={() => client.act({ type: "close", panelId: panel.id })}>
      <Framed panel={panel} client={client} kind="dialog" />
    </dialog>
  );
}

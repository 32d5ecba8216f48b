// Runs first in every sidebar and dialog, to give it the google.script that HtmlService would.
import { uncarriable } from "../../sheets/transport.ts";
import type { FrameMessage, FrameReply } from "../protocol.ts";

type Handler = (value: unknown, userObject: unknown) => void;

interface Handlers {
  success?: Handler;
  failure?: Handler;
  userObject?: unknown;
}

const publicFunctions = document.currentScript?.dataset.functions?.split(" ") ?? [];
const waiting = new Map<number, Handlers>();
let unsent: FrameMessage[] = [];
let calls = 0;

function post(message: FrameMessage): void {
  parent.postMessage(message, location.origin);
}

/** Google promises no order, so calls made together are sent last first. */
function sendUnsent(): void {
  unsent.reverse().forEach(post);
  unsent = [];
}

function runner(handlers: Handlers): object {
  const caller =
    (name: string) =>
    (...args: unknown[]): void => {
      const fault = uncarriable(args);
      if (fault) throw new TypeError(`Failed due to illegal value in property: ${fault}`);
      waiting.set(++calls, handlers);
      if (unsent.push({ type: "run", call: calls, name, args }) === 1) queueMicrotask(sendUnsent);
    };
  return {
    ...Object.fromEntries(publicFunctions.map((name) => [name, caller(name)])),
    withSuccessHandler: (success: Handler) => runner({ ...handlers, success }),
    withFailureHandler: (failure: Handler) => runner({ ...handlers, failure }),
    withUserObject: (userObject: unknown) => runner({ ...handlers, userObject }),
  };
}

addEventListener("message", ({ source, data }: MessageEvent<FrameReply>) => {
  const handlers = source === parent ? waiting.get(data.call) : undefined;
  if (!handlers) return;
  waiting.delete(data.call);
  // As on Google, a failure with no handler is dropped.
  if (data.failure)
    handlers.failure?.(Object.assign(new Error(data.failure.message), { name: "ScriptError" }), handlers.userObject);
  else handlers.success?.(data.result, handlers.userObject);
});

const host = { close: () => post({ type: "close" }), editor: { focus: () => post({ type: "focus" }) } };
Object.assign(window, { google: { script: { run: runner({}), host } } });

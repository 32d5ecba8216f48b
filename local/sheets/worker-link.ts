// UrlFetchApp blocks the script until it has a reply, so Miniflare runs on another thread, which this one waits for.
import { once } from "node:events";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { FetchReply, FetchRequest } from "./services/url-fetch.ts";
import type { Outside } from "./stand-in.ts";

const TIMEOUT_MS = 120_000;

export interface Question {
  /** Absent to ask for an identity token. */
  request?: FetchRequest;
  port: MessagePort;
  /** Set to 1 once the answer is on the port. */
  answered: Int32Array;
}

export type ThreadAnswer = { value: FetchReply | string } | { error: string };

export interface WorkerLink extends Outside {
  close(): Promise<void>;
}

/** Starts the built Worker. Every fetch goes to it, whatever its address, so none reaches a network. */
export async function linkToWorker(script: string): Promise<WorkerLink> {
  const thread = new Worker(new URL("./worker-thread.ts", import.meta.url), { workerData: script, execArgv: [] });
  await once(thread, "message");

  function ask(request?: FetchRequest): FetchReply | string {
    const { port1: answers, port2: port } = new MessageChannel();
    const answered = new Int32Array(new SharedArrayBuffer(4));
    thread.postMessage({ request, port, answered } satisfies Question, [port]);
    Atomics.wait(answered, 0, 0, TIMEOUT_MS);
    const answer: ThreadAnswer = receiveMessageOnPort(answers)?.message ?? { error: `Timeout: ${request?.url}` };
    answers.close();
    if ("error" in answer) throw new Error(answer.error);
    return answer.value;
  }

  return {
    fetch: (request) => ask(request) as FetchReply,
    identityToken: () => ask() as string,
    close: async () => {
      thread.postMessage("close");
      await once(thread, "message");
      await thread.terminate();
    },
  };
}

// The other end of worker-link.ts.
import { parentPort, workerData } from "node:worker_threads";
import { startWorker } from "../worker/start.ts";
import type { FetchReply } from "./services/url-fetch.ts";
import type { Question, ThreadAnswer } from "./worker-link.ts";

const worker = await startWorker(workerData);

async function answer({ request }: Question): Promise<FetchReply | string> {
  if (!request) return worker.issuer.token();
  const { url, ...init } = request;
  const response = await worker.fetch(url, init);
  return { status: response.status, body: await response.text() };
}

parentPort?.on("message", async (question: Question | "close") => {
  if (question === "close") {
    await worker.close();
    return parentPort?.postMessage("closed");
  }
  const reply: ThreadAnswer = await answer(question).then(
    (value) => ({ value }),
    (error: Error) => ({ error: error.message }),
  );
  question.port.postMessage(reply);
  Atomics.store(question.answered, 0, 1);
  Atomics.notify(question.answered, 0);
});
parentPort?.postMessage("ready");

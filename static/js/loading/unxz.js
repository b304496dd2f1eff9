// The page's side of unxz-worker.js. The worker lasts only while there is something to do.
import { receive, send } from "./ports.js";

let running;

async function launch(script) {
  const worker = new Worker(await script());
  const failure = new Promise((_, reject) => {
    worker.onerror = () => reject(new Error("The file unxz-worker.js could not be fetched."));
  });
  return { worker, failure };
}

export async function unxzInWorker(stream, script) {
  const { worker, failure } = await (running ??= launch(script));
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(null, [port2]);
  send(stream, port1);
  return receive(port1, failure);
}

export async function stopWorker() {
  const last = running;
  running = undefined;
  (await last)?.worker.terminate();
}

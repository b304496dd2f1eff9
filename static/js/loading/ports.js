// A stream of bytes through a message port, since Safari cannot hand a stream itself to a worker.
export async function send(stream, port) {
  const reader = stream.getReader();
  try {
    for (let part; !part?.done; ) port.postMessage((part = await reader.read()));
  } catch (error) {
    port.postMessage({ error: String(error) });
  }
}

export const receive = (port, failure) =>
  new ReadableStream({
    start(controller) {
      failure?.catch((error) => controller.error(error));
      port.onmessage = ({ data: { value, done, error } }) => {
        if (error) controller.error(new Error(`A file could not be fetched whole (${error}).`));
        else if (done) controller.close();
        else controller.enqueue(value);
      };
    },
  });

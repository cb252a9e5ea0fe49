// Talking to the server.

/** A failure whose message is fit to show. */
export class Refusal extends Error {}

const MOST_FILE_BYTES = 5_000_000;

export async function post(action, body) {
  let response;
  try {
    response = await fetch(`/api/${action}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body ?? {}),
    });
  } catch {
    throw new Refusal("seismicode is not answering. Start it again, then load this page again: your inputs are kept.");
  }
  if (response.ok) return response;
  const reply = await response.json().catch(() => ({}));
  throw new Refusal(reply.error ?? `The request was refused (${response.status} ${response.statusText}).`);
}

export const ask = async (action, body) => (await post(action, body)).json();

/**
 * A line of requests of which only the newest counts. A reply or a failure is dropped once another request has
 * been made, or `cancel` called. One request is out at a time, so typing never builds a queue on the server.
 */
export function channel(action) {
  let newest = 0;
  let out = Promise.resolve();
  return {
    cancel: () => void newest++,
    send(body, show, fail) {
      const own = ++newest;
      out = out.then(async () => {
        if (own !== newest) return;
        try {
          const reply = await ask(action, body);
          if (own === newest) show(reply);
        } catch (error) {
          if (own === newest) fail(error);
          if (!(error instanceof Refusal)) reportError(error);
        }
      });
      return out;
    },
  };
}

/** Lets the user choose a file, and hands it to `use`. */
export function chooseFile(accept, use) {
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  input.addEventListener("change", () => input.files.length && use(input.files[0]));
  input.click();
}

/** A file in the form that a request takes. */
export function encoded(file) {
  return new Promise((resolve, reject) => {
    const refuse = (cause) => reject(new Refusal(`${file.name}: ${cause}. Check that it is the right file.`));
    if (file.size > MOST_FILE_BYTES) return refuse(`The file is over the limit of ${MOST_FILE_BYTES / 1e6} MB`);
    const reader = new FileReader();
    reader.onload = () => resolve({ filename: file.name, content: reader.result.split(";base64,")[1] ?? "" });
    reader.onerror = () => refuse("The file cannot be read");
    reader.readAsDataURL(file);
  });
}

export async function download(action, body, filename) {
  const href = URL.createObjectURL(await (await post(action, body)).blob());
  Object.assign(document.createElement("a"), { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

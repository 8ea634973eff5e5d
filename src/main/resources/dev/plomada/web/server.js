// Talks to the server, which keeps nothing: every request carries the workbook and all that goes with it.

const BUSY = 503;
const UNREADABLE = 422;
const MOST_TRIES = 4;

export const words = () => document.getElementById("drop").dataset;

/** Posts a form and gives the answer as a Blob. Fields that are null are left out. Throws an Error to show. */
export async function post(path, fields, onProgress = () => {}) {
  const form = new FormData();
  let bytes = 0;
  for (const [name, value] of Object.entries(fields)) {
    if (value != null) {
      form.append(name, value);
      bytes += value.size ?? 0;
    }
  }
  const { mostBytes, tooLarge, unreachable } = words();
  if (bytes > Number(mostBytes)) throw new Error(tooLarge);
  for (let tries = 1; ; tries++) {
    const answer = await send(`${path}?lang=${document.documentElement.lang}`, form, onProgress);
    if (answer.status === 200 || answer.status === UNREADABLE) return answer.response;
    if (answer.status !== BUSY || tries === MOST_TRIES) throw new Error((await reason(answer)) ?? unreachable);
    await new Promise((resume) => setTimeout(resume, 2000 * tries));
  }
}

/** A copy in memory: a browser will not read a file again once it has been saved over. */
export async function snapshot(file) {
  const { mostBytes, unreadable } = words();
  if (file.size > Number(mostBytes)) return file;
  try {
    return new File([await file.arrayBuffer()], file.name);
  } catch {
    throw new Error(unreadable);
  }
}

export function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// Unlike fetch, XMLHttpRequest tells how much has been sent.
function send(url, form, onProgress) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", url);
    request.responseType = "blob";
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onloadend = () => resolve(request);
    request.send(form);
  });
}

async function reason(answer) {
  try {
    return JSON.parse(await answer.response.text()).error;
  } catch {
    return null;
  }
}

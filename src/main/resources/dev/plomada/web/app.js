// The page. The server writes all the HTML; this holds the files, which live only in this tab.
import { post, save, snapshot, words } from "./server.js";

const workbooks = [];
const options = { code: "", mapping: null };
let current = null;
let reviewer = "";
let accepting = "";
let latestRequest = 0;
let queue = Promise.resolve();

const byId = (id) => document.getElementById(id);
const parse = (html) => new DOMParser().parseFromString(html, "text/html");
const fieldsOf = ({ file, since, waivers }) => ({ file, since, waivers, ...options });

function report(error) {
  if (byId("error")) byId("error").textContent = error?.message ?? "";
}

// Workbooks

async function add(files) {
  const added = [];
  for (const file of files) {
    const workbook = { file: await snapshot(file), filter: {} };
    // A file of the same name is the next version, and keeps its waivers. Within one drop it is another project.
    const place = workbooks.findIndex((other) => other.file.name === file.name && !added.includes(other));
    if (place >= 0) {
      const { since, waivers, unsaved } = workbooks[place];
      workbooks[place] = Object.assign(workbook, { since, waivers, unsaved });
    } else {
      workbooks.push(workbook);
    }
    added.push(workbook);
  }
  if (added.length > 0) {
    current = added[0];
    document.body.classList.remove("with-aids");
    byId("result").replaceChildren();
    checkAll(added, "verdict");
  }
}

/** One at a time, the one on show first. */
function checkAll(list, focus) {
  for (const workbook of list) Object.assign(workbook, { verdict: null, label: null });
  drawList();
  for (const workbook of [...list].sort((one, other) => (other === current) - (one === current))) {
    queue = queue.then(() => byId("result") && check(workbook, { focus })).catch(() => {});
  }
}

/** Checks a workbook, and shows the result if it is still the one on show. Throws what went wrong, having shown it. */
async function check(workbook, { focus, listingOnly = false, fields = {} } = {}) {
  const request = workbook === current ? ++latestRequest : 0;
  const onShow = () => request === latestRequest && workbook === current && byId("result");
  if (onShow()) byId("result").setAttribute("aria-busy", "true");
  try {
    const answer = await post("/report", { ...fieldsOf(workbook), ...workbook.filter, ...fields }, (share) => {
      if (!listingOnly) drawEntry(Object.assign(workbook, { progress: share }));
    });
    const page = parse(await answer.text());
    const verdict = page.getElementById("verdict");
    Object.assign(workbook, fields, { verdict: verdict.dataset.verdict, label: verdict.textContent });
    if (onShow()) show(page, listingOnly, focus);
  } catch (error) {
    // A refused attachment leaves the result as it was; any other failure must not leave an old one standing.
    if (Object.keys(fields).length === 0) {
      Object.assign(workbook, { verdict: "unreadable", label: byId("drop") ? words().failed : null });
      if (onShow()) byId("result").replaceChildren();
    }
    if (onShow()) report(error);
    throw error;
  } finally {
    drawEntry(Object.assign(workbook, { progress: null }));
    if (onShow()) byId("result").removeAttribute("aria-busy");
  }
}

function show(page, listingOnly, focus = document.activeElement?.id) {
  report(null);
  byId("stale").replaceWith(page.getElementById("stale"));
  const sameVerdict = byId("verdict")?.parentNode.textContent === page.getElementById("verdict").parentNode.textContent;
  if (listingOnly && sameVerdict) {
    // The filter's controls stay, so that the keyboard keeps its place.
    for (const id of ["article", "level", "elements", "listing"]) {
      byId(id).replaceChildren(...page.getElementById(id).childNodes);
    }
    for (const id of ["article", "level"]) byId(id).value = current.filter[id] ?? "";
    byId("announcer").textContent = byId("shown").textContent;
  } else {
    byId("result").replaceChildren(...page.body.childNodes);
    byId("announcer").textContent = byId("verdict").parentNode.textContent;
  }
  if (focus && byId(focus) !== document.activeElement) (byId(focus) ?? byId("verdict")).focus();
}

function drawList() {
  document.body.classList.toggle("working-on", workbooks.length > 0);
  byId("more").setAttribute("aria-expanded", document.body.classList.contains("with-aids"));
  byId("workbooks").replaceChildren(
    ...workbooks.map((workbook, place) => {
      workbook.entry = byId("workbook").content.firstElementChild.cloneNode(true);
      workbook.entry.firstElementChild.dataset.workbook = place;
      drawEntry(workbook);
      return workbook.entry;
    }),
  );
}

function drawEntry(workbook) {
  if (!workbook.entry || !byId("drop")) return;
  const [file, badge, progress] = workbook.entry.firstElementChild.children;
  const underWay = workbook.progress != null;
  workbook.entry.firstElementChild.setAttribute("aria-current", workbook === current);
  file.textContent = workbook.file.name;
  Object.assign(badge, { className: `badge ${workbook.verdict ?? ""}`, hidden: underWay });
  badge.textContent = workbook.label ?? words().waiting;
  progress.hidden = !underWay;
  // Once all is sent, the bar has no value: the check is running.
  if (underWay && workbook.progress < 1) progress.value = workbook.progress;
  else progress.removeAttribute("value");
}

function filter(page, focus) {
  current.filter = { ...Object.fromEntries(new FormData(byId("filter"))), page };
  return check(current, { listingOnly: true, focus });
}

function setOptions(changes) {
  Object.assign(options, changes);
  byId("code").value = options.code;
  byId("drop-mapping").hidden = !options.mapping;
  byId("drop-mapping").firstElementChild.textContent = options.mapping?.name ?? "";
  byId("options").open ||= Boolean(options.code || options.mapping);
  checkAll(workbooks);
}

// Waivers

function askWaiver(button) {
  const form = byId("waive-form");
  const card = button.closest(".finding");
  const today = new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  accepting = button.dataset.accept;
  byId("waive-what").textContent = ["h3", ".citation", ".message"].map((part) => card.querySelector(part).textContent).join(" · ");
  Object.entries({ name: reviewer, reason: "", date: today }).forEach(([name, value]) => (form.elements[name].value = value));
  byId("waive").showModal();
}

async function editWaivers(edit) {
  const workbook = current;
  const text = await post("/api/v1/waivers", { waivers: workbook.waivers, ...edit });
  const name = workbook.waivers?.name ?? (document.documentElement.lang === "es" ? "excepciones.yaml" : "waivers.yaml");
  Object.assign(workbook, { waivers: new File([text], name), unsaved: true });
  await check(workbook, { focus: "verdict" });
}

// Moving between pages and languages without losing the files

async function visit(address, remember = true) {
  const answer = await fetch(address).catch(() => null);
  if (!answer?.ok) return location.assign(address);
  const page = parse(await answer.text());
  const focus = document.activeElement?.id;
  if (remember) history.pushState(null, "", address);
  shownAddress = location.pathname + location.search;
  document.documentElement.lang = page.documentElement.lang;
  document.title = page.title;
  document.body.className = "";
  document.body.replaceChildren(...page.body.childNodes);
  document.querySelector("noscript")?.remove();
  scrollTo(0, 0);
  (byId(focus) ?? byId("main")).focus();
  if (byId("drop")) setOptions({});
}

let shownAddress = location.pathname + location.search;

// Events

const handlers = {
  click: {
    "a[data-stay]": (link) => visit(link.href),
    "[data-workbook]": (button) => {
      current = workbooks[button.dataset.workbook];
      workbooks.forEach(drawEntry);
      return check(current, { focus: "verdict" });
    },
    "[data-format]": async (button) => {
      button.setAttribute("aria-busy", "true");
      try {
        save(await post("/api/v1/check", { ...fieldsOf(current), format: button.dataset.format }), button.dataset.name);
      } finally {
        button.removeAttribute("aria-busy");
      }
    },
    "[data-page]": (button) => filter(button.dataset.page, "findings-title"),
    "[data-accept]": askWaiver,
    "[data-withdraw]": (button) => editWaivers({ withdraw: button.dataset.withdraw }),
    "#waive-cancel": () => byId("waive").close(),
    "#save-waivers": () => {
      save(current.waivers, current.waivers.name);
      current.unsaved = false;
    },
    "#drop-since": () => check(current, { fields: { since: null }, focus: "since" }),
    "#drop-mapping": () => setOptions({ mapping: null }),
    "#more": (button) => button.setAttribute("aria-expanded", document.body.classList.toggle("with-aids")),
  },
  change: {
    "#files": (input) => add(take(input)),
    "#code": (select) => setOptions({ code: select.value }),
    "#mapping": async (input) => setOptions({ mapping: await snapshot(take(input)[0]) }),
    "[data-attach]": async (input) => {
      const fields = { [input.dataset.attach]: await snapshot(take(input)[0]) };
      await check(current, { fields, focus: "verdict" });
    },
    "#filter": () => filter(0),
  },
  submit: {
    "#filter": () => filter(0),
    "#search": (form) => visit(`/rules?${new URLSearchParams(new FormData(form))}`),
    "#try": async () => {
      const name = byId("sample").value;
      const answer = await fetch(`/samples/${encodeURIComponent(name)}`).catch(() => null);
      if (!answer?.ok) throw new Error(words().unreachable);
      await add([new File([await answer.blob()], name)]);
    },
    "#waive-form": (form) => {
      const signed = Object.fromEntries(new FormData(form));
      reviewer = signed.name;
      byId("waive").close();
      return editWaivers({ finding: accepting, ...signed });
    },
  },
};

/** Empties the input, so that choosing the same file again is a change too. */
function take(input) {
  const files = [...input.files];
  input.value = "";
  return files;
}

for (const [type, bySelector] of Object.entries(handlers)) {
  document.addEventListener(type, async (event) => {
    const selector = Object.keys(bySelector).find((candidate) => event.target.closest(candidate));
    if (!selector || event.ctrlKey || event.metaKey || event.shiftKey || event.target.files?.length === 0) return;
    event.preventDefault();
    try {
      await bySelector[selector](event.target.closest(selector));
    } catch (error) {
      report(error);
    }
  });
}

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dragging", type === "dragover");
    if (type === "drop" && byId("drop")) add([...event.dataTransfer.files]).catch(report);
  });
}

addEventListener("popstate", () => shownAddress !== location.pathname + location.search && visit(location.href, false));
addEventListener("beforeunload", (event) => workbooks.some((workbook) => workbook.unsaved) && event.preventDefault());

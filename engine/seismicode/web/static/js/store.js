// The building being edited. It is the file's own content, changed in place, so whatever has no field is kept.

import { ask, channel } from "./api.js";
import { dismiss, say } from "./message.js";

const KEPT = "seismicode";
const events = new EventTarget();
const forms = channel("form");
let loads = 0;

/** `work` is {standard, document, original, filename, unsaved}; `parked` has the work on other standards. */
export const state = { work: null, parked: {}, form: null, standards: [], service: "", revision: 0 };

/** "edit": a value has changed. "hold": one is about to. "form": the fields have changed. */
export const on = (name, listener) => events.addEventListener(name, listener);
const emit = (name) => events.dispatchEvent(new Event(name));

export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const own = (holder, key) =>
  typeof holder === "object" && holder && Object.hasOwn(holder, key) ? holder[key] : undefined;
export const get = (path, document = state.work.document) => path.reduce(own, document);
export const has = (path) => get(path) !== undefined;

/** A key of the file's top level, as the file spells it. */
export const spelled = (name) => own(state.form.spellings, name) ?? name;

/** What most requests carry. */
export const building = (work = state.work) => ({ document: work.document, standard: work.standard });

/** Sets a value, or with undefined removes it, and any section under `editions` that this leaves empty. */
export function put(document, path, value) {
  const [key, ...rest] = path;
  if (rest.length) {
    const inner = isMapping(own(document, key)) ? document[key] : {};
    if (value === undefined && inner !== own(document, key)) return;
    put(inner, rest, value);
    if (key === "editions" && isMapping(own(inner, rest[0])) && !Object.keys(inner[rest[0]]).length)
      delete inner[rest[0]];
    value = ["editions", "directions"].includes(key) && !Object.keys(inner).length ? undefined : inner;
  }
  if (value === undefined) delete document[key];
  else Object.defineProperty(document, key, { value, enumerable: true, writable: true, configurable: true });
}

export function set(path, value) {
  put(state.work.document, path, value);
  state.work.unsaved = true;
  state.revision++;
  dismiss(); // its Undo would take this edit back as well
  remember();
  emit("edit");
}

export const hold = () => emit("hold");
export const release = () => emit("edit");

/** For an edit that changes which fields there are. */
export function restructure(path, value) {
  set(path, value);
  return forms.send(
    building(),
    (form) => {
      state.form = form;
      emit("form");
    },
    (error) => say(error.message, { level: "fail" }),
  );
}

/**
 * Replaces the work with what `make` gives for a copy of it: {work, text, level}. `text` is shown, with Undo.
 * If the user types meanwhile it is made again, and if another replacement starts, that one wins.
 */
export async function replace(make) {
  const load = ++loads;
  for (;;) {
    const { revision, work: before } = state;
    const { work, text, level } = await make(structuredClone(before));
    const form = await ask("form", building(work));
    if (load !== loads) return;
    if (revision !== state.revision) continue;
    forms.cancel();
    const parked = { ...state.parked };
    if (before && before.standard !== form.standard) state.parked[before.standard] = before;
    delete state.parked[form.standard];
    Object.assign(state, { work: { ...work, standard: form.standard }, form, revision: revision + 1 });
    remember();
    emit("form");
    emit("edit");
    if (!text) return dismiss();
    return say(text, { level, undo: before && (() => takeBack(before, parked)) });
  }
}

async function takeBack(work, parked) {
  await replace(() => ({ work }));
  state.parked = parked;
  remember();
}

export function remember() {
  try {
    sessionStorage.setItem(KEPT, JSON.stringify({ work: state.work, parked: state.parked }));
  } catch {
    // Storage is full or turned off. The work is still here; it will not outlast a reload.
  }
}

/** What this tab held before it was loaded again. */
export function recalled() {
  try {
    return JSON.parse(sessionStorage.getItem(KEPT)) ?? {};
  } catch {
    return {};
  }
}

// The member being worked on, in the form of a member file. Every view but Browse follows it.

import { ask } from "./api.js";

export const state = { norms: [], member: null, quantities: new Map(), example: "" };
export const changes = new EventTarget();

const described = new Map();
export const base = (norm) => norm.split("@")[0];
export const normOf = (id) => state.norms.find((norm) => norm.id === base(id));
export const normChoices = () => state.norms.flatMap(({ id, document, editions }) =>
  [[id, document], ...editions.map((edition) => [edition, `${document} @${edition.split("@")[1]}`])]);
export const fileName = (suffix) => `${state.member.name.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60) || "member"}.${suffix}`;

/** The blocks that the current norm reads, the overriding ones last. */
function blocks() {
  const { given, loads, per_norm, norm } = state.member;
  return [given, loads, per_norm[base(norm)], per_norm[norm]].filter(Boolean);
}

export const values = () => Object.assign({}, ...blocks());

export function changed(kind = "edit") {
  sessionStorage.setItem("svod.member", JSON.stringify({ member: state.member, example: state.example }));
  changes.dispatchEvent(new Event(kind));
}

export function set(name, value) {
  const { given, loads } = state.member;
  const load = state.quantities.get(name)?.load;
  const block = blocks().findLast((entries) => Object.hasOwn(entries, name)) ?? (load ? loads : given);
  block[name] = value;
  state.example = "";
  changed();
}

/** Gives a value under one norm only; an empty one takes it back. */
export function setApart(norm, name, value) {
  const block = (state.member.per_norm[norm] ??= {});
  if (value) block[name] = value;
  else delete block[name];
  state.example = "";
  changed();
}

/** Sets a check aside for a reason; an empty one takes the waiver back. */
export function waive(name, why) {
  if (why.trim()) state.member.waive[name] = why;
  else delete state.member.waive[name];
  state.example = "";
  changed();
}

export function remove(name) {
  for (const block of blocks()) delete block[name];
  state.example = "";
  changed();
}

export async function quantitiesOf(norm) {
  if (!described.has(norm)) {
    const { quantities } = await ask(`norms/${encodeURIComponent(norm)}/quantities`);
    if (!quantities) return new Map();
    described.set(norm, new Map(quantities.map((quantity) => [quantity.name, quantity])));
  }
  return described.get(norm);
}

export async function adopt(member, example = "") {
  const copy = { name: "", given: {}, loads: {}, per_norm: {}, waive: {}, ...structuredClone(member) };
  copy.norm ||= state.member?.norm ?? state.norms[0].id;
  Object.assign(state, { quantities: await quantitiesOf(copy.norm), member: copy, example });
  changed("replace");
}

export function adoptExample(norm, id) {
  const examples = normOf(norm)?.examples ?? [];
  const example = id === undefined ? examples[0] : examples.find((entry) => entry.id === id);
  return example ? adopt({ ...example.member, norm }, example.id) : adopt({ norm });
}

/** An untouched example gives way to one of the new norm. The engineer's own member is carried over, and what
 *  only the old norm knows is set apart for it. A load is never set apart: the new norm must check it or refuse. */
export async function switchNorm(norm) {
  const member = structuredClone(state.member), old = base(member.norm), known = await quantitiesOf(norm);
  if (base(norm) === old) return adopt({ ...member, norm }, state.example);
  if (state.example) return adoptExample(norm);
  for (const [name, value] of Object.entries(member.given)) {
    if (!known.size || known.has(name) || state.quantities.get(name)?.load !== false) continue;
    member.per_norm[old] = { [name]: value, ...member.per_norm[old] };
    delete member.given[name];
  }
  return adopt({ ...member, norm });
}

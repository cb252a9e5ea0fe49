// Where in the file a value can stand: at the top, under an edition, under a direction, or under both.

import { get, state } from "./store.js";

export const pathKey = (path) => JSON.stringify(path);

export function scopeName(scope) {
  if (scope.direction === null) return scope.label || "All";
  return scope.label ? `${scope.direction}, ${scope.label}` : `Direction ${scope.direction}`;
}

export const serves = (scope, item) => scope.editions.some((id) => item.editions.includes(id));

/** The value that a scope takes from its USGS reply, or from a wider scope, while it has none of its own. */
export function inherited(scope, key) {
  const wider = state.form.scopes.filter(
    (other) =>
      other.rank < scope.rank &&
      [null, scope.direction].includes(other.direction) &&
      scope.editions.every((id) => other.editions.includes(id)),
  );
  const values = wider
    .sort((a, b) => b.rank - a.rank)
    .flatMap((other) => [get([...other.path, key]), other.reply?.values[key]]);
  return [scope.reply?.values[key], ...values].find((value) => value !== undefined);
}

/** Where a field or list is edited. It is the top of the file, unless that is for another standard. */
export const mainScope = (item) => state.form.scopes[item.scope];

export const givenAnywhere = (key) => state.form.scopes.some((scope) => get([...scope.path, key]) != null);

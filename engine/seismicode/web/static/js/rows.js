// A list's rows. A file may write them one by one, or as columns; they go back as they came.

import { get, isMapping, set } from "./store.js";

const isColumns = (raw) => {
  const columns = isMapping(raw) ? Object.values(raw) : [];
  return columns.length > 0 && columns.every((column) => Array.isArray(column) && column.length === columns[0].length);
};

/** Whether a table can show what the file has. It cannot show the name of another file, for one. */
export const fitsTable = (raw) => raw == null || isColumns(raw) || (Array.isArray(raw) && raw.every(isMapping));

export class Rows {
  constructor(path) {
    const raw = fitsTable(get(path)) ? structuredClone(get(path)) : null;
    this.path = path;
    this.asColumns = isColumns(raw);
    this.all = !this.asColumns
      ? (raw ?? [])
      : Object.values(raw)[0].map((_, position) =>
          Object.fromEntries(Object.entries(raw).map(([key, column]) => [key, column[position]])),
        );
  }

  /** Empty rows stay on the page, and out of the file. */
  get filled() {
    return this.all.filter((row) => Object.keys(row).length);
  }

  get keys() {
    return [...new Set(this.all.flatMap(Object.keys))];
  }

  cellPath(position, key) {
    return [...this.path, ...(this.asColumns ? [key, position] : [position, key])];
  }

  /** The list as the file would have it. */
  get content() {
    const rows = structuredClone(this.filled);
    if (!rows.length) return undefined;
    return this.asColumns
      ? Object.fromEntries(this.keys.map((key) => [key, rows.map((row) => row[key] ?? null)]))
      : rows;
  }

  write() {
    set(this.path, this.content);
  }
}

export function setCell(row, key, value) {
  if (value === undefined || value === "") delete row[key];
  else row[key] = value;
}

// The form: the essentials first, and the rest folded away.

import { basics } from "./basics.js";
import { byId, fill, h, keepingFocus } from "./dom.js";
import { belongsInGrid, editionGrid } from "./edition-grid.js";
import { showFaults } from "./faults.js";
import { fieldBlock } from "./field.js";
import { folded } from "./folded.js";
import { isEssentialList, listBlock } from "./list-table.js";
import { isCoordinate } from "./lookup.js";
import { state } from "./store.js";

export function drawForm() {
  const { fields, lists, topics } = state.form;
  const inGrid = fields.filter(belongsInGrid);
  const single = fields.filter((field) => !belongsInGrid(field) && !(inGrid.length && isCoordinate(field)));
  // An edition that marks nothing as essential has its inputs shown, rather than an empty form.
  const marked = fields.some((field) => field.essential.length) || lists.some(isEssentialList);
  const essential = (field) => (marked ? field.essential.length > 0 : !field.computed && !field.default);
  const essentialList = (list) => !marked || isEssentialList(list);
  const form = byId("form");
  keepingFocus(form, () =>
    fill(
      form,
      h(
        "div",
        { id: "essentials" },
        basics(),
        single.filter(essential).map(fieldBlock),
        inGrid.length > 0 && editionGrid(inGrid),
        lists.filter(essentialList).map(listBlock),
      ),
      folded(
        topics,
        single.filter((field) => !essential(field)),
        lists.filter((list) => !essentialList(list)),
      ),
    ),
  );
  showFaults();
}

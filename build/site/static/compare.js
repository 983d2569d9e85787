// The comparison page.
"use strict";

{
  const { el, field, number } = BB;
  const MOST = 4;
  const picker = document.getElementById("picker");
  const listedIds = () => [...new Set(field("b").value.split(",").filter(Boolean))];

  function valueOf(bearing, name) {
    const column = BB.data.details[name];
    return column.codes ? column.values[column.codes[bearing.position]] : column[bearing.position];
  }

  /** A row's cells. A rating is also given as a share of the first bearing's. */
  function fieldCells(bearings, { name, kind }) {
    const first = valueOf(bearings[0], name);
    return bearings.map((bearing) => {
      const value = valueOf(bearing, name);
      const mark = BB.markOf(bearing, name);
      const change = kind === "force" && first && value && Math.round(100 * (value / first - 1));
      const text = mark === "withheld" ? "" : kind === "text" ? (value ?? "–") : number(value);
      return { text, mark, change: change ? `${BB.signed(change)} %` : null };
    });
  }

  function row(label, unit, cells) {
    const differs = cells.some((cell) => cell.text !== cells[0].text);
    if (
      cells.every((cell) => cell.text === "–") ||
      (!differs && cells.length > 1 && field("differences").checked)
    )
      return null;
    const cell = ({ text, mark, change }) =>
      el(
        "td",
        {},
        text,
        mark && [" ", el("span", { class: `mark ${mark}` }, mark)],
        change && el("small", {}, change),
      );
    const heading = el(
      "th",
      { scope: "row" },
      label,
      unit && el("span", { class: "quiet" }, `, ${unit}`),
      differs && el("span", { class: "unseen" }, " (differs)"),
    );
    return el("tr", { class: differs ? "differs" : null }, heading, cells.map(cell));
  }

  function heading(bearing, listed) {
    const name = BB.nameOf({ bearing });
    const onclick = () => {
      BB.setFields({
        b: listed
          .filter((each) => each !== bearing)
          .map((each) => each.bearing_id)
          .join(","),
      });
      picker.focus();
    };
    const remove = el(
      "button",
      { type: "button", class: "screen", "aria-label": `Remove ${name}`, onclick },
      "Remove",
    );
    return el(
      "th",
      { scope: "col" },
      el("a", { href: BB.pageOf(bearing) }, name),
      el("small", {}, remove),
    );
  }

  function table(bearings, listed) {
    const texts = (text) => bearings.map((bearing) => ({ text: text(bearing) }));
    const groups = new Map([
      [
        "Kind",
        [
          row(
            "Family",
            "",
            texts((bearing) => BB.data.families[bearing.family]),
          ),
          row(
            "Closures",
            "",
            texts(({ variants }) =>
              [
                ...new Set(variants.map((each) => BB.data.closures[each.closure] ?? "not known")),
              ].join(", "),
            ),
          ),
        ],
      ],
    ]);
    for (const each of BB.data.fields) {
      groups.set(each.group, [
        ...(groups.get(each.group) ?? []),
        row(each.label, BB.unitOf(each.kind), fieldCells(bearings, each)),
      ]);
    }
    groups.set("Source", [row("Printed at", "", texts(BB.cite))]);
    const bodies = [...groups]
      .filter(([, rows]) => rows.some(Boolean))
      .map(([group, rows]) =>
        el(
          "tbody",
          {},
          el(
            "tr",
            {},
            el("th", { scope: "rowgroup", colspan: bearings.length + 1, class: "group" }, group),
          ),
          rows,
        ),
      );
    const head = el(
      "thead",
      {},
      el(
        "tr",
        {},
        el("td"),
        bearings.map((bearing) => heading(bearing, listed)),
      ),
    );
    return el(
      "div",
      { class: "card scroll", tabindex: 0, role: "region", "aria-label": "Comparison" },
      el("table", { class: "comparison" }, head, bodies),
    );
  }

  function answer() {
    const found = listedIds().map((id) => [id, BB.findBearing(id)?.bearing]);
    const bearings = [...new Set(found.map(([, bearing]) => bearing).filter(Boolean))];
    const problems = found
      .filter(([, bearing]) => !bearing)
      .map(([id]) => `No listed bearing matches “${id}”.`);
    if (bearings.length > MOST)
      problems.push("Four bearings fit side by side. Remove one to add another.");
    if (!found.length) return "Add a bearing above, or tick some in the search.";
    const shown = bearings.slice(0, MOST);
    return {
      summary: `Comparing ${shown.map((bearing) => BB.nameOf({ bearing })).join(", ")}. ${problems.join(" ")}`,
      content: [
        problems.map((text) => BB.callout("kept", text)),
        shown.length > 0 && table(shown, bearings),
      ],
    };
  }

  BB.watchPicker(({ bearing }) => {
    picker.value = "";
    BB.setFields({ b: [...listedIds().slice(0, MOST), bearing.bearing_id].join(",") });
  });
  BB.runCalculator(answer);
}

// A box that suggests bearings as one types.
"use strict";

{
  const { el, field, fill } = BB;
  const MOST_SUGGESTED = 8;
  const [input, list] = ["picker", "suggestions"].map((id) => document.getElementById(id));

  /** Calls `choose` with {bearing, variant} when one is picked. */
  function watchPicker(choose) {
    let [matches, active] = [[], 0];
    const show = (open) => {
      list.hidden = !open;
      input.setAttribute("aria-expanded", open);
      input.setAttribute("aria-activedescendant", open ? `suggestion-${active}` : "");
      [...list.children].forEach((option, index) =>
        option.setAttribute("aria-selected", index === active),
      );
    };
    const pick = (match) => {
      show(false);
      choose(match);
    };
    const option = (index, attributes, ...content) =>
      el("li", { id: `suggestion-${index}`, role: "option", ...attributes }, content);

    input.addEventListener("input", (event) => {
      event.stopPropagation();
      const text = input.value.trim();
      const [maker, rest] = BB.splitVendor(text);
      const found = text ? BB.search(rest) : [];
      [matches, active] = [
        found.filter((each) => !maker || each.bearing.vendor === maker).slice(0, MOST_SUGGESTED),
        0,
      ];
      const options = matches.map((match, index) => {
        const about = `${BB.sizeInWords(match.bearing)} · C ${BB.number(match.bearing.dynamic_rating_kn)} kN`;
        return option(
          index,
          { onclick: () => pick(match) },
          BB.nameOf(match),
          el("small", {}, about),
        );
      });
      fill(
        list,
        options.length
          ? options
          : option(0, { "aria-disabled": "true" }, "No listed bearing matches"),
      );
      show(Boolean(text));
    });
    input.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (event.key === "Escape") show(false);
      if (list.hidden || !matches.length) return;
      if (step) {
        active = (active + step + matches.length) % matches.length;
        show(true);
      } else if (event.key === "Enter" || event.key === "Tab") pick(matches[active]);
      if (step || event.key === "Enter") event.preventDefault();
    });
    // Keeps the focus in the box, so that the list is still there when the click lands.
    list.addEventListener("mousedown", (event) => event.preventDefault());
    input.addEventListener("focus", () => input.select());
    input.addEventListener("blur", () => {
      show(false);
      input.value = input.defaultValue;
    });
  }

  /** The form's one bearing. Its `bearing` field holds an id or, in a link made by hand, a designation. */
  function chosenBearing() {
    const text = field("bearing").value;
    const match = BB.findBearing(text);
    if (text && !match) throw new BB.Refusal(`No listed bearing matches “${text}”.`, input);
    if (!match) return null;
    const variant =
      match.bearing.variants.find((each) => each.designation === field("variant").value) ??
      match.variant;
    input.value = input.defaultValue = BB.nameOf({ ...match, variant });
    input.removeAttribute("aria-invalid");
    return { bearing: match.bearing, variant };
  }

  function chooseBearing({ bearing, variant }) {
    const other = variant && variant.designation !== bearing.designation;
    BB.setFields({ bearing: bearing.bearing_id, variant: other ? variant.designation : "" });
  }

  Object.assign(BB, { watchPicker, chosenBearing, chooseBearing });
}

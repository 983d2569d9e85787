// The fits calculator's page.
"use strict";

{
  const { el, field, number, signed, words } = BB;
  const limitsMm = (seat) => [seat.upper, seat.lower].map((um) => seat.size + um / 1000);
  const pair = (values) => [values[0], el("br"), values[1]];
  const fitInWords = (um) =>
    um === 0 ? "line to line" : `${number(Math.abs(um))} µm ${um > 0 ? "tight" : "loose"}`;

  function zoneDiagram({ name, toleranceClass, upper, lower, ring }) {
    const zones = [
      ring && ["ring", "ring", ring.upper_um, ring.lower_um],
      ["seat", toleranceClass, upper, lower],
    ].filter(Boolean);
    const edges = [0, ...zones.flatMap((zone) => zone.slice(2))];
    const y = (um) =>
      20 + ((Math.max(...edges) - um) * 84) / (Math.max(...edges) - Math.min(...edges));
    const bars = zones.map(([kind, label, top, bottom], index) => {
      const x = 22 + (336 * (index + 0.5)) / zones.length;
      return [
        el("svg:rect", {
          class: kind,
          x: x - 24,
          y: y(top),
          width: 48,
          height: y(bottom) - y(top),
        }),
        el("svg:text", { x, y: y(top) - 4 }, signed(top)),
        el("svg:text", { x, y: y(bottom) + 13 }, signed(bottom)),
        el("svg:text", { x, y: 138, class: "name" }, label),
      ];
    });
    const zero = [
      el("svg:path", { class: "zero", d: `M16 ${y(0)}H360` }),
      el("svg:text", { x: 6, y: y(0) + 4 }, "0"),
    ];
    const label = `Tolerance zones of the ${name} and its ring, in micrometres from the nominal size`;
    return el(
      "svg:svg",
      { class: "zones", viewBox: "0 0 360 142", role: "img", "aria-label": label },
      zero,
      bars,
    );
  }

  function seatCard(seat) {
    const mm = limitsMm(seat);
    const alternative = seat.row?.alternative_class;
    const lines = [
      ["Limits, mm", pair(mm.map((size) => size.toFixed(4)))],
      ["Limits, inch", pair(mm.map((size) => BB.inUnits(size, "length", true).toFixed(4)))],
      seat.ring && [`${words(seat.kind)} fit`, pair([seat.tightest, seat.loosest].map(fitInWords))],
    ].filter(Boolean);
    return el(
      "div",
      { class: "card", id: `${seat.name}-seat` },
      el(
        "h3",
        { class: "verdict" },
        el("small", {}, `${words(seat.name)} `),
        el("b", {}, `Ø${number(seat.size)} ${seat.toleranceClass}`),
        alternative && el("span", { class: "quiet" }, ` or ${alternative}`),
      ),
      el(
        "table",
        {},
        el(
          "tbody",
          {},
          lines.map(([label, value]) =>
            el("tr", {}, el("th", { scope: "row" }, label), el("td", { class: "n" }, value)),
          ),
        ),
      ),
      zoneDiagram(seat),
      seat.row?.note && el("p", { class: "note" }, seat.row.note),
    );
  }

  function table(caption, headings, rows) {
    const head = el(
      "tr",
      {},
      headings.map((text, index) => el("th", { scope: "col", class: index ? "n" : null }, text)),
    );
    const body = rows.map(([first, ...rest]) =>
      el(
        "tr",
        {},
        el("th", { scope: "row" }, first),
        rest.map((cell) => el("td", { class: "n" }, cell)),
      ),
    );
    return el(
      "table",
      { class: "card" },
      el("caption", {}, caption),
      el("thead", {}, head),
      el("tbody", {}, body),
    );
  }

  function byApplication(match, seats) {
    const tables = ["shaft", "housing"].map((name) => {
      const rows = seats
        .filter((seat) => seat.name === name)
        .map((seat) => [
          [seat.application, el("small", {}, seat.source)],
          pair(limitsMm(seat).map((size) => size.toFixed(4))),
          seat.ring ? pair([seat.tightest, seat.loosest].map(fitInWords)) : "–",
        ]);
      return table(words(name), ["Application", "Limits, mm", "Fit"], rows);
    });
    const summary =
      "An inch tapered bearing's rings are larger than nominal, so its seats go by application and not by ISO class.";
    return { summary, content: [BB.aboutBearing(match), BB.callout("", summary), tables] };
  }

  function steps({ seats, needed, loads, steps: before }) {
    const zone = (upper, lower) => `${signed(upper)} / ${signed(lower)} µm`;
    return [
      ...before,
      ...seats.flatMap(({ name, ring, ...seat }) => [
        [`Load on the ring in the ${name} seat`, loads[name]],
        [
          `${words(name)} ${seat.toleranceClass}`,
          zone(seat.upper, seat.lower),
          "",
          "ISO 286",
          seat.source,
        ],
        ring
          ? [
              "Its ring",
              zone(ring.upper_um, ring.lower_um),
              "",
              `mean diameter, ${ring.precision_class}`,
              ring.source,
            ]
          : ["Its ring", null, "", "none, or no tolerance is printed"],
      ]),
      needed !== null && [
        "Interference needed",
        needed,
        "µm",
        `0.08 √(d·Fr/B), or 0.02 Fr/B under a heavy load, plus ${BB.data.fitRules.SMOOTHING_UM} µm for smoothing`,
      ],
    ];
  }

  function answer() {
    const match = BB.chosenBearing();
    if (!match) return "Choose a bearing, and give its load.";
    const asked = Object.fromEntries(
      ["method", "condition", "shaft", "housing"].map((name) => [name, field(name).value]),
    );
    asked.rotating = field("rotating").value || "inner";
    asked.direction = field("load_direction").value || "fixed";
    asked.build = field("build").value || "solid";
    const printed = BB.applicationSeats(match.bearing);
    if (printed.length && !(asked.shaft && asked.housing)) return byApplication(match, printed);
    const result = BB.fit(BB.asOrdered(match), { ...asked, ...BB.readLoads() });
    const classOf = (choice) =>
      choice ? choice.row.tolerance_class + (choice.gap ? "*" : "") : "–";
    const makers = result.advice.map(({ vendor, shaft, housing }) => [
      vendor,
      classOf(shaft),
      classOf(housing),
    ]);
    const hasGap = result.advice.some(({ shaft, housing }) => shaft?.gap || housing?.gap);
    return {
      summary: result.seats.map((seat) => `${words(seat.name)} ${seat.toleranceClass}.`).join(" "),
      content: [
        BB.aboutBearing(match),
        BB.cautions(result.warnings),
        el("div", { class: "pair" }, result.seats.map(seatCard)),
        makers.length > 0 && table("Each maker's advice", ["Table", "Shaft", "Housing"], makers),
        hasGap &&
          el(
            "p",
            { class: "note" },
            "* The maker prints no class for exactly this case, and this is its nearest.",
          ),
        BB.working(steps(result)),
      ],
    };
  }

  const { methods, toleranceClasses, conditions } = BB.fitChoices;
  BB.addOptions(
    "method",
    methods.map((vendor) => [vendor]),
  );
  BB.addOptions(
    "condition",
    conditions.map((name) => [name, words(name)]),
  );
  BB.addOptions(
    "shaft",
    toleranceClasses.filter((name) => /^[a-z]/.test(name)).map((name) => [name]),
  );
  BB.addOptions(
    "housing",
    toleranceClasses.filter((name) => /^[A-Z]/.test(name)).map((name) => [name]),
  );
  BB.watchPicker(BB.chooseBearing);
  BB.runCalculator(answer);
}

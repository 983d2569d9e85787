// The life calculator's page.
"use strict";

{
  const { el, number } = BB;
  const HOURS_A_YEAR = 8760;

  function refusalOf(match, { reason }) {
    const summary = `It cannot be rated. ${BB.withoutOptions(reason)}`;
    const command = `bearingbook life ${match.bearing.bearing_id}`;
    const advice = /--[a-z]/.test(reason) && [
      "The command line can do more with it: ",
      el("code", {}, `${command} ${reason.match(/--[a-z\d-]+/)[0]} …`),
    ];
    return { summary, content: [BB.aboutBearing(match), BB.callout("withheld", summary, advice)] };
  }

  function answer() {
    const [match, given] = [BB.chosenBearing(), BB.readDuty()];
    if (!match) return "Choose a bearing, and give its load and speed.";
    if (!given) return `Give the load and the speed of ${BB.nameOf(match)}.`;
    const duty = BB.withConditions(given);
    const life = BB.rate(match, duty);
    if (life.refusal) return refusalOf(match, life.refusal);
    const hours = (value) => [
      `${number(value, 3)} h`,
      `${number(value / HOURS_A_YEAR, 2)} years nonstop`,
    ];
    const figures = [
      ["Basic life L10h", ...hours(life.l10h)],
      life.lnmH !== null && ["Modified life Lnm", ...hours(life.lnmH)],
      [
        "Equivalent load P",
        `${number(life.load, 3)} kN`,
        `C/P is ${number(life.inputs.dynamic_rating_kn / life.load, 3)}`,
      ],
      [
        "Static safety s0",
        number(life.safety, 3),
        `at least ${life.inputs.least_static_safety} is usual`,
      ],
    ];
    const warnings = BB.lifeWarnings(life, duty);
    const seats = el(
      "a",
      { href: `fits.html?${BB.queryString(["bearing", "variant", "radial", "axial"])}` },
      "Choose its fits for this load",
    );
    return {
      summary: `Life ${number(life.designLifeH, 3)} hours. Warnings: ${warnings.length}.`,
      content: [
        BB.aboutBearing(match),
        BB.tiles(figures),
        BB.cautions(warnings),
        BB.notes(BB.lifeAssumptions(match, life, duty)),
        BB.working(BB.lifeSteps(match, life, duty)),
        el("p", { class: "screen" }, seats),
      ],
    };
  }

  BB.watchPicker(BB.chooseBearing);
  BB.runCalculator(answer);
}

// Reads a designation from the build's grammar. Follows normalize/designations/grammar.py.
"use strict";

{
  const { latin, least, own } = BB;
  const { forms, prefixes, suffixes, makers } = BB.data.grammar;
  const prefixMakers = new Map(Object.entries(BB.data.grammar.maker_of_prefix));
  const [LONGEST_CODE, LONGEST_PREFIX, MOST_PREFIXES, MM_PER_SIXTEENTH] = [6, 4, 3, 25.4 / 16];
  const REPEATABLE = new Set(["design", "variant", "rollers", "treatment"]);
  const ALTERED_SIZE =
    /[-/ ](?<top>[1357])\/(?<per>16|[248])(?!\d)(?:"| ?IN(?:CH)?\b)?|-(?<sixteenths>0?8|10|12|16)(?![\dA-Z])|\/(?<other>\d{2,3}(?:\.\d{1,3})?)(?!\d)/;

  const squeeze = (text) => text.trim().replace(/\s+/g, " ");
  const format = (template, values) => template.replace(/\{(\w+)\}/g, (_, name) => values[name]);
  const featuresOf = (parts) => Object.assign({}, ...parts.map((part) => part.features));
  const isOtherFamily = (basic, family) =>
    Boolean(family && basic.form.family && basic.form.family !== family);

  function tidy(text) {
    const plain = latin(text.replaceAll("™", "").normalize("NFKC").toUpperCase()).replaceAll(
      "⁄",
      "/",
    );
    return squeeze(
      plain
        .replaceAll("_", "-")
        .replace(/(\d) ?[×*] ?(?=\d)|×/g, "$1X")
        .replace(/[*®\u200b\ufeff\u00ad]/g, "")
        .replace(/(?<=X)(\d+),(?=\d)|(\d),(?=\d+X)/g, "$1$2."),
    );
  }

  function withoutBrands(typed) {
    let text = tidy(typed);
    const brands = (text.match(/(?<![A-Z\d])[A-Z]{3,}/g) ?? []).filter((word) => makers[word]);
    for (const brand of brands) {
      text = text.replace(new RegExp(`\\(?(?<![A-Z\\d])${brand}(?![A-Z])\\)?[-:]?`, "g"), " ");
    }
    return [brands.length ? squeeze(text).replace(/^[,/-]+|[,/-]+$/g, "") : text, brands];
  }

  function readFeatures(sets, code = "") {
    const pairs = sets
      .split(" ")
      .filter(Boolean)
      .map((pair) => pair.split("="));
    return Object.fromEntries(
      pairs.map(([name, value]) => [name, value && value !== "*" ? value : code]),
    );
  }

  function meanings(written, entries, { family, maker }) {
    const code = written.replace(/-+$/, "");
    return (entries ?? [])
      .filter(
        (entry) => !entry.families.length || entry.families.some((word) => family?.includes(word)),
      )
      .filter((entry) => !entry.private || entry.makers.includes(maker))
      .sort((a, b) => b.makers.includes(maker) - a.makers.includes(maker))
      .map((entry) => ({ code, meaning: entry.meaning, features: readFeatures(entry.sets, code) }));
  }

  /** The chunk as a run of codes, longest first, none of which repeats a stated feature. */
  function split(chunk, context, stated, failed = new Set()) {
    if (!chunk) return [];
    const attempt = `${chunk.length} ${[...new Set(stated)].sort()}`;
    if (failed.has(attempt)) return null;
    for (let length = Math.min(chunk.length, LONGEST_CODE); length > 0; length--) {
      const code = chunk.slice(0, length);
      const entries =
        own(suffixes, code) ?? (/\d$/.test(code) ? suffixes[code.replace(/\d+$/, "#")] : null);
      for (const part of meanings(code, entries, context)) {
        const [kind] = Object.keys(part.features);
        if (stated.includes(kind) && (!REPEATABLE.has(kind) || length === 1)) continue;
        const rest = split(chunk.slice(length), context, [...stated, kind], failed);
        if (rest) return [part, ...rest];
      }
    }
    failed.add(attempt);
    return null;
  }

  /** The unmistakable codes at either end of a chunk that is not wholly known, and the rest. */
  function splitEnds(whole, context, stated) {
    let [head, chunk] = [[], whole];
    for (let end = Math.min(chunk.length - 1, 3 * LONGEST_CODE); end > 1; end--) {
      const parts = /\d/.test(chunk[end]) ? null : split(chunk.slice(0, end), context, stated);
      if (parts && parts.at(-1).code.length > 1) {
        [head, chunk] = [parts, chunk.slice(end)];
        break;
      }
    }
    const known = [...stated, ...Object.keys(featuresOf(head))];
    for (
      let start = Math.max(1, chunk.length - 2 * LONGEST_CODE);
      start < chunk.length - 1;
      start++
    ) {
      const tail = split(chunk.slice(start), context, known);
      if (
        tail &&
        tail[0].code.length > 1 &&
        (tail[0].features.clearance || tail[0].features.precision)
      ) {
        return [[...head, ...tail], chunk.slice(0, start)];
      }
    }
    return [head, chunk];
  }

  function readSuffixes(text, context) {
    const [parts, unknown] = [[], []];
    const joined = text.replace(/(ABEC)[ -](?=\d)|\b(2)[ -](?=R[SZ]|Z\b)/g, "$1$2");
    for (const chunk of joined.match(/\([^()]*\)|[^ ,;()/+._-]+/g) ?? []) {
      const stated = Object.keys(featuresOf(parts)).filter((name) => !REPEATABLE.has(name));
      const whole = split(chunk.replace(/^[()]+|[()]+$/g, ""), context, stated);
      const [known, rest] = whole?.length ? [whole, ""] : splitEnds(chunk, context, stated);
      parts.push(...known);
      if (rest) unknown.push(rest);
    }
    return { parts, unknown };
  }

  const part = (code, meaning, sets = "") => ({ code, meaning, features: readFeatures(sets) });

  function readCoded(form, letters, found, after) {
    const { series: written, inches, sixteenths: written16ths } = found.groups;
    const [series, code] = [form.series[written] ?? written, found.groups.code.replace(",", ".")];
    const number = format(form.number ?? "{type}{series}{code}", {
      type: letters,
      series,
      code,
      digits: found[0],
    });
    const ends = found.indices.groups;
    const kind = part(letters + found.input.slice(0, ends.series[1]), form.meaning, form.sets);
    const literal = code.startsWith("/") || code.length === 1;
    const bore = literal
      ? Number(code.replace("/", ""))
      : ([10, 12, 15, 17][Number(code)] ?? code * 5);
    const basic = { form, number, rest: after, parts: [kind, part(code, `bore ${bore} mm`)], bore };
    if (!written16ths) return { ...basic, isSeries: true };
    const sixteenths = (inches ?? 0) * 16 + Number(written16ths);
    const size = found.input.slice(ends.code[1], found[0].length);
    if (Math.abs(sixteenths * MM_PER_SIXTEENTH - bore) > 5)
      return { ...basic, rest: size + after, isSeries: true };
    return {
      ...basic,
      number: `${number}-${sixteenths}`,
      parts: [kind, part(code + size, `bore ${sixteenths}/16 in`)],
    };
  }

  function readSingle(form, letters, found, rest) {
    const groups = found.groups ?? {};
    const bore = (groups.bore * form.bore_unit) / (groups.per ?? 1);
    const [outside, width] = [groups.outside * form.outside_unit, Number(groups.width)];
    if ([bore, outside, width].includes(0) || outside <= bore) return null;
    const digits = found[0].replaceAll(" ", "");
    const number = format(form.number ?? "{type}{digits}", { type: letters, digits });
    const isSized = bore || outside || width;
    const parts = [part(isSized ? letters : number, form.meaning, form.sets)];
    return { form, number, rest, parts: isSized ? [...parts, part(digits, "its size")] : parts };
  }

  /** A cone and its cup. A short cup number replaces the last digits of the cone's. */
  function readPair(form, letters, { groups }, after) {
    let { cone, cup } = groups;
    if (cup.length <= 3 && cup.length < cone.length && !groups.cup_type)
      cup = cone.slice(0, -cup.length) + cup;
    const cupLetters = groups.cup_type ?? (cup.length === cone.length ? letters : "");
    cup = (["EE", "NA"].includes(cupLetters) ? "" : cupLetters) + cup + (groups.cup_mark ?? "");
    cone = letters + cone + (groups.cone_mark ?? "");
    const rings = groups.more
      .split("/")
      .slice(1)
      .map((ring) => part(ring, "a further ring"));
    const parts = [part(cone, `${form.meaning}: the cone`), part(cup, "the cup"), ...rings];
    return {
      form,
      number: `${cone}/${cup}${groups.more}`,
      rest: `${groups.between ?? ""} ${after}`,
      parts,
    };
  }

  function* basicNumbers(text, maker, family) {
    const start = /^(?:([A-Z]*)[ -]?(?=\d)|(UC[A-Z]{0,2}) ?(?=X\d))/.exec(text);
    if (!start) return;
    let [letters, digits] = [start[1] || start[2] || "", text.slice(start[0].length)];
    if (/^UC.*X$/.test(letters)) [letters, digits] = [letters.slice(0, -1), `X${digits}`];
    for (const form of forms[letters] ?? []) {
      if (form.only_for && ![maker, family].includes(form.only_for)) continue;
      const found = (form.compiled ??= new RegExp(`^(?:${form.pattern})`, "d")).exec(digits);
      if (!found) continue;
      const names = found.groups ?? {};
      const read = "cup" in names ? readPair : "code" in names ? readCoded : readSingle;
      const basic = read(form, letters, found, digits.slice(found[0].length));
      if (basic) yield basic;
    }
  }

  /** The basic number with a bore that replaces the standard one: 6203-5/8, 6304/22. */
  function withAlteredSize(basic) {
    const size = ALTERED_SIZE.exec(basic.rest);
    if (!size) return basic;
    const { other, top, per } = size.groups;
    const sixteenths = Number(size.groups.sixteenths ?? Math.floor((top * 16) / per));
    if (!other && (basic.bore < 10 || Math.abs(sixteenths * MM_PER_SIXTEENTH - basic.bore) > 5.5))
      return basic;
    return {
      ...basic,
      number: basic.number + (other ? size[0] : `-${sixteenths}`),
      rest: basic.rest.replace(ALTERED_SIZE, " "),
      parts: [
        ...basic.parts,
        part(size[0].trim(), other ? "a special size" : `bored to ${sixteenths}/16 in`),
      ],
    };
  }

  function readAround(found, codes, maker, family) {
    let kind = found.form.family ?? family;
    if (kind === "angular_contact_ball" && found.form.rows === 2) kind = "double_row_ball";
    const byPrefix = codes.map((code) => prefixMakers.get(code)).find(Boolean);
    const context = { family: kind, maker: found.form.maker ?? maker ?? byPrefix ?? null };
    const before = codes.filter(Boolean).map((code) => meanings(code, prefixes[code], context)[0]);
    if (before.includes(undefined)) return null;
    const basic = kind === "deep_groove_ball" && found.isSeries ? withAlteredSize(found) : found;
    const { parts, unknown } = readSuffixes(basic.rest, context);
    return { basic, parts: [...before, ...basic.parts, ...parts], unknown };
  }

  /** Every way to read the text: as it stands, then with one more prefix taken off. */
  function* readings(text, codes, maker, family) {
    for (const basic of basicNumbers(text, maker, family)) {
      const reading = readAround(basic, codes, maker, family);
      if (!reading) continue;
      const isClear = !reading.unknown.length;
      if (!isOtherFamily(basic, family) || (isClear && !basic.form.serial)) yield reading;
      if (isClear && (!family || family === basic.form.family)) return;
    }
    if (codes.length === MOST_PREFIXES) return;
    for (let length = Math.min(text.length - 1, LONGEST_PREFIX); length > 0; length--) {
      const [code, rest] = [text.slice(0, length), text.slice(length).replace(/^[ .-]+/, "")];
      if (prefixes[code]) yield* readings(rest, [...codes, code], maker, family);
    }
    for (let length = 2; family && !codes.length && length <= LONGEST_PREFIX; length++) {
      const letters = text.slice(0, length);
      if (!/^\p{L}+$/u.test(letters)) continue;
      for (const reading of readings(text.slice(length).replace(/^-+/, ""), [""], maker, family)) {
        if (!isOtherFamily(reading.basic, family))
          yield { ...reading, unknown: [letters, ...reading.unknown] };
      }
    }
  }

  /** A designation of no known form. With a maker or family, its suffixes can still be read. */
  function unlisted(body, context) {
    const number = (context.family || context.maker) && /^[A-Z-]*\d+(?:X\d+X\d+)?/.exec(body)?.[0];
    if (!number) return { basicNumber: null, features: {}, parts: [], unknown: body ? [body] : [] };
    const { parts, unknown } = readSuffixes(body.slice(number.length), context);
    const { closure, snap_ring } = featuresOf(parts);
    return {
      basicNumber: null,
      features: { closure, snap_ring },
      parts,
      unknown: [number, ...unknown],
    };
  }

  /** The basic number, the features and the parts. `vendor` and `family` are hints. */
  function decode(text, vendor = "", family = null) {
    if (text.length > 100) return unlisted(text, {});
    const [body, brands] = withoutBrands(text);
    const maker = own(makers, brands[0] ?? vendor.toUpperCase()) ?? null;
    const reading = least([...readings(body, [], maker, family)], ({ basic, unknown }) => [
      isOtherFamily(basic, family),
      unknown.join("").length,
    ]);
    if (!reading) return unlisted(body, { family, maker });
    const { basic, parts, unknown } = reading;
    const features = {
      ...readFeatures(basic.form.unless_stated[maker] ?? ""),
      ...featuresOf(parts),
    };
    return { basicNumber: (features.special ?? "") + basic.number, features, parts, unknown };
  }

  function searchKey(text) {
    return latin(text.normalize("NFKC").toUpperCase())
      .replaceAll("×", "X")
      .replace(/[\s_*\u200b\ufeff-]/g, "");
  }

  Object.assign(BB, { decode, searchKey, withoutBrands });
}

/**
 * Devices edit and swap files at random. Each entry is a number used once, and a ledger that knows nothing of
 * clocks says which were knowingly replaced. All the others must be there at the end.
 */
import * as fc from "fast-check";
import { expect, test, vi } from "vitest";
import { draftQuery, parseDraft, withText } from "../src/case/draft";
import { binned, isBinned, restored, setAside } from "../src/jobs/merging/bin";
import { logOf, logsOf, withLog } from "../src/jobs/merging/borings";
import { planOf } from "../src/jobs/merging/parts";
import { conflictIn, edited } from "../src/jobs/merging/poles";
import { valueIn } from "../src/jobs/storage/records";
import { exported, imported, jobOf, mergeOf, PLAN, withItems } from "./devices";

const DEVICES = 4;
const SETTINGS = { seed: 13, numRuns: 250 };
const KINDS =
  "plan name record record clear delete restore add photo choose boring export import import".split(" ");
const steps = fc.array(
  fc.record({ kind: fc.constantFrom(...KINDS), device: fc.nat(DEVICES - 1), pick: fc.nat(999) }),
  { minLength: 10, maxLength: 60, size: "max" },
);
const order = fc.shuffledSubarray([...Array(DEVICES).keys()], { minLength: DEVICES });

const entriesIn = (value) => new Set(JSON.stringify(value).match(/entry\d+x/g));
const typed = (pole, key, text) => edited(pole, draftQuery(withText(parseDraft(pole.query), key, text)));

async function played(script) {
  let ids = 0n;
  vi.spyOn(crypto, "getRandomValues").mockImplementation((bits) => bits.fill(++ids));
  const start = jobOf(["A", "B"].map((name) => `name=${name}&${PLAN}`));
  const devices = Array(DEVICES).fill(start);
  const files = [await exported(start)];
  const [made, replaced, deleted] = [new Set(), new Set(), new Set()];
  for (const [number, { kind, device, pick }] of script.entries()) {
    // No two devices agree on the time, and each one's may go backwards.
    vi.setSystemTime(1.8e12 + pick);
    const held = devices[device];
    const entry = `entry${number}x`;
    const among = held.poles.filter((each) => isBinned(each) === (kind === "restore"));
    const pole = among[pick % among.length];
    const put = (poles, borings = []) => {
      devices[device] = withItems(held, poles, borings);
      if (entriesIn([poles, borings]).has(entry)) made.add(entry);
    };
    const overwrite = (key, next) => {
      for (const seen of entriesIn(valueIn(pole.query, key))) replaced.add(seen);
      put([next]);
    };
    if (kind === "export") files.push(await exported(held));
    else if (kind === "import") devices[device] = await imported(held, files.at(-1 - (pick % files.length)));
    else if (kind === "add")
      put([{ id: `new${number}`, job: "job", order: 9, query: `name=N&dug_note=${entry}` }]);
    else if (kind === "boring") {
      if (held.borings[0]) replaced.add(logOf(held.borings[0]).text);
      put([], [withLog("job", { name: "B-1", text: entry, answers: {}, case: null }, held.borings[0])]);
    } else if (!pole) continue;
    else if (kind === "plan") overwrite("remarks", typed(pole, "remarks", entry));
    else if (kind === "name") overwrite("name", typed(pole, "name", entry));
    else if (kind === "record") overwrite("dug_note", typed(pole, "dug_note", entry));
    else if (kind === "clear") overwrite("dug_note", edited(pole, planOf(pole.query)));
    else if (kind === "photo") put([{ ...pole, photos: [...(pole.photos ?? []), entry].sort() }]);
    else if (kind === "restore") put([restored(pole)]);
    else if (kind === "delete") {
      for (const seen of entriesIn(pole)) deleted.add(seen);
      put([binned(pole)]);
    } else {
      const { part, choices = [] } = conflictIn(pole) ?? {};
      const kept = choices[pick % choices.length]?.pole;
      const others = choices.map((choice) => choice.pole).filter((each) => each !== kept);
      if (part === "name")
        for (const seen of entriesIn(others.map(({ query }) => valueIn(query, "name")))) replaced.add(seen);
      const aside = part === "name" ? [] : others.map((each) => setAside(each, part));
      for (const seen of entriesIn(aside.map(({ query }) => query))) deleted.add(seen);
      if (kept) put([kept, ...aside]);
    }
  }
  const last = await Promise.all(devices.map(exported));
  return { devices, files, last, deleted, owed: [...made].filter((entry) => !replaced.has(entry)) };
}

/** What a user can tell. */
function seen({ poles, borings }) {
  const plain = (query) => ["name", "remarks", "dug_note"].map((key) => valueIn(query, key)).join();
  return {
    poles: poles
      .map((pole) => {
        const choices = conflictIn(pole)?.choices.map((choice) => plain(choice.pole.query));
        return JSON.stringify([pole.id, plain(pole.query), choices, isBinned(pole), pole.photos]);
      })
      .sort(),
    borings: borings.map((boring) => logsOf(boring).map(({ value }) => value.text)),
  };
}

test("no entry is lost, and none goes to the bin unless someone who saw it put it there", () =>
  fc.assert(
    fc.asyncProperty(steps, order, async (script, [first, ...rest]) => {
      const { devices, files, last, deleted, owed } = await played(script);
      const end = await imported(devices[first], ...rest.map((at) => last[at]), ...files);
      const [anywhere, live] = [
        entriesIn(end),
        entriesIn([end.borings, end.poles.filter((pole) => !isBinned(pole))]),
      ];
      expect(owed.filter((entry) => !anywhere.has(entry))).toEqual([]);
      expect(owed.filter((entry) => !live.has(entry) && !deleted.has(entry))).toEqual([]);
    }),
    SETTINGS,
  ));

test("every device ends with the same job, whatever order the files come in", () =>
  fc.assert(
    fc.asyncProperty(steps, order, order, async (script, oneOrder, otherOrder) => {
      const { devices, last } = await played(script);
      const [one, other] = await Promise.all(
        [oneOrder, otherOrder].map(([first, ...rest]) =>
          imported(devices[first], ...rest.map((at) => last[at])),
        ),
      );
      expect(seen(one)).toEqual(seen(other));
    }),
    SETTINGS,
  ));

test("a file that was merged before, or an older one, changes nothing", () =>
  fc.assert(
    fc.asyncProperty(steps, async (script) => {
      const { devices, files, last } = await played(script);
      const end = await imported(devices[0], ...last);
      for (const file of [...files, ...last])
        expect(await mergeOf(end, file)).toEqual({ job: end.job, poles: [], borings: [], dug: [], news: [] });
    }),
    SETTINGS,
  ));

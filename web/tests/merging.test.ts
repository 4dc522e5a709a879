import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { grounded, hasOwnGround, isBehind, ungrounded } from "../src/jobs/borings/ground";
import { binned, isBackFromBin, isBinned } from "../src/jobs/merging/bin";
import { boringKey } from "../src/jobs/merging/borings";
import { pairedByName } from "../src/jobs/merging/pairing";
import { recordOf } from "../src/jobs/merging/parts";
import { conflictIn, edited, regrounded, replanned, rerecorded } from "../src/jobs/merging/poles";
import { planDifferences, revised, spokenFor } from "../src/jobs/merging/revision";
import { changesSinceDug } from "../src/jobs/merging/seen";
import { digest } from "../src/jobs/merging/versions";
import { valueIn } from "../src/jobs/storage/records";
import { exported, imported, jobOf, mergeOf, PLAN, withItems } from "./devices";

const START = jobOf([`name=1&${PLAN}`]);
const [POLE] = START.poles;
const DUG = "found=soil:planned&dug_depth=12.5";
const having = (...poles) => withItems(START, poles);
const joined = async (ours, theirs) =>
  (await imported(having(ours), await exported(having(theirs)))).poles[0];

describe("the office and a crew", () => {
  test("a plan and a record made apart both hold, though the form wrote the plan out anew", async () => {
    const office = edited(POLE, POLE.query.replace("24in", "30in"));
    const crew = edited(POLE, `method=hansen&${POLE.query}&basis=ultimate&${DUG}`);
    const pole = await joined(office, crew);
    expect(conflictIn(pole)).toBeUndefined();
    expect(["diameter", "dug_depth"].map((key) => valueIn(pole.query, key))).toEqual(["30in", "12.5 ft"]);
  });

  test("a depth typed in feet stays in feet under a plan that has gone metric", async () => {
    const pole = await joined(edited(POLE, `${POLE.query}&units=si`), edited(POLE, `${POLE.query}&${DUG}`));
    expect(["units", "dug_depth"].map((key) => valueIn(pole.query, key))).toEqual(["si", "12.5 ft"]);
  });

  test("the same change on both is no conflict, and different ones are", async () => {
    const wider = (size) => edited(POLE, POLE.query.replace("24in", size));
    expect(conflictIn(await joined(wider("30in"), wider("30in")))).toBeUndefined();
    expect(conflictIn(await joined(wider("30in"), wider("36in")))?.choices).toHaveLength(2);
  });

  test("a deletion travels, but not over a hole that was dug meanwhile", async () => {
    expect(isBinned(await joined(POLE, binned(POLE)))).toBe(true);
    expect(isBackFromBin(await joined(edited(POLE, `${POLE.query}&${DUG}`), binned(POLE)))).toBe(true);
  });

  test("a crew's units and its name for a pole hold beside the office's revision", async () => {
    const office = edited(POLE, POLE.query.replace("12kip", "15"));
    const pole = await joined(office, edited(POLE, `${POLE.query.replace("name=1", "name=1A")}&units=si`));
    expect(conflictIn(pole)).toBeUndefined();
    expect(["name", "units", "shear"].map((key) => valueIn(pole.query, key))).toEqual(["1A", "si", "15 kip"]);
  });

  test.each([
    ["MDS", "DDS", /soil/],
    ["24in", "30in", /size/],
    ["name=1", "name=1&hole=48in&backfill=concrete", /hole/],
    ["latitude=45", "latitude=45.001", /position/],
    ["latitude=45", "latitude=45.00001", /^$/],
    ["12kip", "15kip", /^$/],
  ])("a record is doubted or not when the plan's %s becomes %s", async (from, to, said) => {
    const placed = { ...POLE, query: `${POLE.query}&latitude=45&longitude=-93` };
    const office = edited(placed, placed.query.replace(from, to));
    const pole = await joined(office, edited(placed, `${placed.query}&${DUG}`));
    expect(changesSinceDug(pole).join()).toMatch(said);
    expect(changesSinceDug(edited(pole, `${pole.query}&dug_note=wet`)).join()).toMatch(said);
    expect(changesSinceDug(rerecorded(pole, recordOf(pole.query)))).toEqual([]);
  });
});

describe("files of version 1", () => {
  const file = readFileSync("../tests/data/release-0.1/job.polefoot.json", "utf8");
  const queries = JSON.parse(file).jobs[0].poles.map(({ query }) => query);
  const undug = (query) => query.replace(/&found=.*/, "");

  test("merge by name: the record arrives, a newer plan stays, and twice changes nothing", async () => {
    const office = jobOf(queries.slice(0, 3).map(undug).reverse());
    const revisedPole = edited(office.poles[1], office.poles[1].query.replace("12.5ft", "14ft"));
    const end = await imported(withItems(office, [revisedPole]), file);
    expect(end.poles.map(({ query }) => valueIn(query, "name"))).toEqual([
      "103",
      "102",
      "101",
      "104",
      "105A",
    ]);
    expect(["depth", "dug_on"].map((key) => valueIn(end.poles[1].query, key))).toEqual([
      "14ft",
      "2026-05-04",
    ]);
    expect(end.poles.filter(conflictIn)).toEqual([]);
    expect((await mergeOf(end, file)).poles).toEqual([]);
  });

  test("a record that disagrees is asked about once", async () => {
    const end = await imported(
      jobOf(queries.map((query) => query.replace("dug_depth=12.5", "dug_depth=13"))),
      file,
    );
    const { part, choices } = conflictIn(end.poles[1]);
    expect([part, ...choices.map(({ pole }) => valueIn(pole.query, "dug_depth")).sort()]).toEqual([
      "record",
      "12.5 ft",
      "13 ft",
    ]);
    for (const { pole } of choices) {
      const again = await imported(withItems(end, [pole]), file);
      expect(again.poles[1]).toBe(pole);
    }
  });

  test("twins pair by their plans", async () => {
    const twins = jobOf([undug(queries[1]).replace("24in", "36in"), undug(queries[1])]);
    const { poles } = await imported(twins, file);
    expect(poles.slice(0, 2).map(({ query }) => valueIn(query, "dug_on"))).toEqual(["", "2026-05-04"]);
  });
});

describe("a revised schedule", () => {
  const changes = (before, entry, targets = []) => {
    const { query } = revised({ query: before }, { query: entry }, spokenFor([{ query: entry }], targets));
    return Object.fromEntries(planDifferences(before, query).map(({ label, texts }) => [label, texts[1]]));
  };

  test("leaves what it has no column for, and clears a blank under one that it has", () => {
    const before = `name=1&${PLAN}&water=3ft&frost=4ft`;
    expect(changes(before, "name=1&diameter=30in", ["water"])).toEqual({
      Diameter: "30in",
      "Water table": "",
    });
  });

  test("with a blank under Boring leaves the boring that was assigned in the job", () => {
    expect(changes("name=1&boring=B-2", "name=1", ["boring"])).toEqual({});
    expect(changes("name=1&boring=B-2", "name=1&boring=B-3", ["boring"])).toEqual({ Boring: "B-3" });
  });

  test("turns working loads into ultimate ones only if it says so", () => {
    for (const pole of ["basis=working", "method=ibc"]) {
      const entry = "name=1&shear=12kip&moment=792kip-ft&basis=ultimate";
      expect(changes(`name=1&${PLAN}&${pole}`, entry)).toEqual({});
      expect(Object.keys(changes(`name=1&${PLAN}&${pole}`, entry, ["basis"]))).toHaveLength(1);
    }
  });

  test("pairs a name spelled another way, the name that a pole came with, and a new name on the same spot", async () => {
    const spot = "latitude=45&longitude=-93";
    const { poles } = jobOf(["name=P6", "name=4", `name=7&${spot}`, "name=8"]);
    poles[1] = edited(poles[1], "name=4A");
    const entries = ["name=p-06", "name=4", `name=70&${spot}`, "name=9"].map((query) => ({ query }));
    expect((await pairedByName(poles, entries)).map(({ pole }) => pole?.id)).toEqual([
      "job0",
      "job1",
      "job2",
      undefined,
    ]);
  });

  test("of moments alone leaves the shear, and one with a soil replaces a class", () => {
    const entry = "name=1&moment=900kip-ft&basis=ultimate";
    expect(Object.values(changes(`name=1&${PLAN}`, entry))).toEqual(["900kip-ft"]);
    const { query } = revised(
      { query: "soil_class=4" },
      { query: "soil=SSC" },
      spokenFor([{ query: "soil=SSC" }], []),
    );
    expect(query).toBe("soil=SSC");
  });

  test("replaces a soil or load that was said another way", () => {
    const entry = { query: "name=1&layer=soil:SSC&reaction=moment:9kip-ft&basis=ultimate" };
    const { query } = revised({ query: `name=1&${PLAN}` }, entry, spokenFor([entry], []));
    expect(query).toBe(`${entry.query}&diameter=24in`);
  });

  test("in other units leaves the meaning of what stays", () => {
    expect(changes("name=1&soil=MDS&water=3", "name=1&units=si&diameter=0.6")).toEqual({
      Units: "SI",
      Diameter: "0.6 m",
    });
  });
});

describe("a boring's ground", () => {
  const source = (keys) => ({ name: "B-1", keys, from: digest(keys), problem: "" });
  const shallower = (one, other) => (Number.parseFloat(one) <= Number.parseFloat(other) ? one : other);
  const [wet, dry] = [source("layer=soil:SSC&water=2ft"), source("layer=soil:DDS&known_to=30ft")];
  const own = { query: "name=1&soil=MDS&water=6ft" };

  test("keeps the pole's own water through a boring that is wetter and is then mended", () => {
    const first = grounded(own, wet, shallower);
    expect(first.query).toBe("name=1&layer=soil:SSC&water=2ft");
    expect([isBehind(first, wet), isBehind(first, dry)]).toEqual([false, true]);
    const second = grounded(first, dry, shallower);
    expect(second.query).toBe("name=1&layer=soil:DDS&known_to=30ft&water=6ft");
    expect(ungrounded(second)).toEqual(own);
  });

  test("never overwrites what was typed since, or a schedule's own soil", () => {
    const first = grounded(own, wet, shallower);
    const typed = { ...first, query: first.query.replace("2ft", "1ft") };
    expect([own, typed].map(hasOwnGround)).toEqual([true, true]);
    expect([own, typed].map((plan) => isBehind(plan, dry))).toEqual([false, false]);
    expect(valueIn(grounded(typed, dry, shallower).query, "water")).toBe("1ft");
  });

  test("is no change to the pole, so it never crosses with one", async () => {
    const following = { ...POLE, ...grounded(POLE, wet, shallower) };
    const office = regrounded(following, grounded(following, dry, shallower));
    const pole = await joined(office, edited(following, following.query.replace("24in", "30in")));
    expect([conflictIn(pole), valueIn(pole.query, "diameter"), isBehind(pole, dry)]).toEqual([
      undefined,
      "30in",
      true,
    ]);
  });

  test("that is taken up again, over ground typed on the pole, reaches other devices", async () => {
    const following = { ...POLE, ...grounded(POLE, wet, shallower) };
    const typed = edited(following, following.query.replace("SSC", "MSC"));
    const pole = await joined(typed, replanned(typed, grounded(typed, dry, shallower)));
    expect([valueIn(pole.query, "layer"), hasOwnGround(pole), isBehind(pole, dry)]).toEqual([
      "soil:DDS",
      false,
      false,
    ]);
  });

  test("takes the place of an IBC class, which comes back without it", () => {
    const post = { query: "method=ibc&soil_class=4" };
    const plan = grounded(post, dry, shallower);
    expect([valueIn(plan.query, "soil_class"), ungrounded(plan)]).toEqual(["", post]);
  });

  test("is found under the ways that a name is written", () => {
    expect(new Set(["B-1", "b1", "B 01"].map(boringKey)).size).toBe(1);
    expect(new Set(["B-1-1", "B-11", "BH-11", "B-11A"].map(boringKey)).size).toBe(4);
  });
});

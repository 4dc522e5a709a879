/** The file that carries jobs between devices. docs/jobs.md describes it. */
import { schema } from "../../case/schema";
import { isBinned } from "../merging/bin";
import { boringIn } from "../merging/borings";
import type { WholeJob } from "../merging/jobs";
import { inTurns, nextTurn } from "../turns";
import { newId, type Pole } from "./records";
import { isLogVersion, isPole, POLE_FIELDS } from "./shapes";

export interface JobFile {
  jobs: WholeJob[];
  /** JPEG in base 64, by id. */
  photos: Record<string, string>;
}

type Fields = Record<string, unknown>;

const FORMAT = "polefoot-jobs";
/** The first turns a file of version 1 into version 2, and so on. Adding one raises the version. */
const MIGRATIONS: ((file: Fields) => Fields)[] = [withIdentities];
const VERSION = MIGRATIONS.length + 1;
const MOST_MEGABYTES = 200;

/** Version 1 has none, so its jobs are new to every device, and merge only by pole name. */
function withIdentities(file: Fields): Fields {
  const each = (list: unknown, more: (index: number, item: Fields) => Fields) =>
    Array.isArray(list) ? list.map((item, index) => ({ ...item, ...more(index, Object(item)) })) : list;
  const poleFields = (index: number) => ({ id: newId(), order: index + 1 });
  return {
    jobs: each(file.jobs, (_, job) => ({
      id: newId(),
      created: Date.now(),
      poles: each(job.poles, poleFields),
    })),
  };
}

function filed(pole: object): Fields {
  return Object.fromEntries(
    POLE_FIELDS.flatMap((key) => (key in pole ? [[key, (pole as Fields)[key]]] : [])),
  );
}

export async function jobFileText({ jobs, photos }: JobFile): Promise<string> {
  const listed = [];
  for (const { job, poles: all, borings } of jobs) {
    const [poles, bin]: [Fields[], Fields[]] = [[], []];
    await inTurns(all, (pole) => (isBinned(pole) ? bin : poles).push(filed(pole)));
    const { id, name, created, renamed } = job;
    listed.push({ id, name, created, renamed, poles, bin, borings: borings.map(({ versions }) => versions) });
  }
  return JSON.stringify(
    { format: FORMAT, version: VERSION, polefoot: schema.version, jobs: listed, photos },
    null,
    1,
  );
}

/** Other JSON, such as GeoJSON, is for the schedule readers. A file cut short still has its first lines. */
export async function isJobFile(file: File): Promise<boolean> {
  const ends = await new Blob([file.slice(0, 2000), file.slice(-2000)]).text();
  return (
    /\.polefoot\b.*\.json$/i.test(file.name) ||
    /"format"\s*:\s*"polefoot-jobs"/.test(ends.replaceAll("\0", ""))
  );
}

/** All of the file, or an Error whose message says why none of it can be had. */
export async function readJobFile(file: File): Promise<JobFile> {
  if (file.size > MOST_MEGABYTES * 2 ** 20)
    throw new Error(`It is larger than the limit of ${MOST_MEGABYTES} MB.`);
  const text = decoded(new Uint8Array(await file.arrayBuffer()));
  await nextTurn();
  const found = parsed(text);
  const { format, version } = found;
  if (format !== FORMAT || typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw new Error("It is not a polefoot job file. Choose one made by Export, or a CSV or XLSX schedule.");
  }
  if (version > VERSION) {
    throw new Error(
      `It comes from a newer polefoot (file version ${version}; this one reads ${VERSION}). ` +
        "Update polefoot, then import it again.",
    );
  }
  await nextTurn();
  const { jobs, photos = {} } = MIGRATIONS.slice(version - 1).reduce(
    (older, migrate) => migrate(older),
    found,
  );
  if (!Array.isArray(jobs) || !jobs.length) throw new Error("It holds no jobs. Export it again.");
  // FF D8 FF, with which every JPEG starts.
  if (!Object.values(Object(photos)).every((photo) => typeof photo === "string" && photo.startsWith("/9j/")))
    throw new Error("A photo in it is damaged. Export it again.");
  const checked = [];
  for (const [index, job] of jobs.entries()) checked.push(await checkedJob(Object(job), index));
  return { jobs: checked, photos: Object(photos) };
}

/** An editor may have saved it again as UTF-16, which its first two bytes show. */
function decoded(bytes: Uint8Array): string {
  const encoding = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error("Its text is not UTF-8. Save it as UTF-8, or export it again.");
  }
}

function parsed(text: string): Fields {
  try {
    return Object(JSON.parse(text));
  } catch {
    throw new Error("It is damaged or cut short. Export it again.");
  }
}

async function checkedJob(fields: Fields, index: number): Promise<WholeJob> {
  const { id, name, created, renamed, poles: live, bin = [], borings = [] } = fields;
  const damaged = (what: string) => new Error(`${what} of “${name}” in it is damaged. Export it again.`);
  if (typeof name !== "string" || !Array.isArray(live))
    throw new Error(`Job ${index + 1} in it has no name or no list of poles. Export it again.`);
  if (typeof id !== "string" || typeof created !== "number" || !Array.isArray(bin) || !Array.isArray(borings))
    throw damaged("The heading");
  const poles = new Map<string, Pole>();
  await inTurns([...live, ...bin], (pole) => {
    if (!isPole(pole) || poles.has(pole.id)) throw damaged(`Pole ${poles.size + 1}`);
    poles.set(pole.id, { ...filed(pole), job: id } as unknown as Pole);
  });
  const bad = borings.findIndex((each) => !Array.isArray(each) || !each.length || !each.every(isLogVersion));
  if (bad >= 0) throw damaged(`Boring ${bad + 1}`);
  return {
    job: { id, name, created, ...(typeof renamed === "number" ? { renamed } : {}) },
    poles: [...poles.values()],
    borings: borings.map((versions) => boringIn(id, versions)),
  };
}

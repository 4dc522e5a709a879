/** A job's borings are known by their names, and merge as a pole's plan does. */
import type { Boring, Log, Version } from "../storage/records";
import { after, distinct, newAuthor, rewritten, surviving } from "./versions";

const logKey = (log: Log) =>
  JSON.stringify([log.text, Object.entries(log.answers).sort(), log.place, log.case, !!log.binned]);

/** B-1, b1 and B 01 are one boring; B-1-1 and B-11 are two. */
export function boringKey(name: string): string {
  const runs = name.toLowerCase().match(/\p{L}+|\d+/gu) ?? [name.trim()];
  return runs.map((run) => run.replace(/^0+(?=\d)/, "")).join("-");
}

export function boringIn(job: string, versions: Version<Log>[]): Boring {
  return { id: `${job} ${boringKey(versions[0]?.value.name ?? "")}`, job, versions };
}

export function logOf({ versions }: Boring): Log {
  return (versions[0] as Version<Log>).value;
}

/** More than one means that two devices disagree. */
export function logsOf({ versions }: Boring): Version<Log>[] {
  return versions.length > 1 ? distinct(versions, logKey) : versions;
}

export function isBoringBinned(boring: Boring): boolean {
  return boring.versions.every(({ value }) => value.binned);
}

export function withLog(job: string, log: Log, before?: Boring): Boring {
  return boringIn(job, rewritten(before?.versions ?? [], logKey, log, newAuthor()));
}

/** With `log` in place of every version. */
export function settledBoring({ job, versions }: Boring, log: Log): Boring {
  return boringIn(job, [
    {
      value: log,
      clock: after(
        versions.map(({ clock }) => clock),
        newAuthor(),
      ),
    },
  ]);
}

export function joinedBorings(one: Boring, other: Boring): Boring {
  const versions = surviving([...one.versions, ...other.versions], logKey);
  const isSame =
    versions.length === one.versions.length && versions.every((each) => one.versions.includes(each));
  return isSame ? one : { ...one, versions };
}

import { useState } from "preact/hooks";
import { Dialog } from "../ui/Dialog";
import { Button } from "./controls";
import { counted } from "./storage/records";

export interface Binned {
  id: string;
  name: string;
  /** What would be lost with it. */
  holds: string;
}

interface Props<T extends Binned> {
  items: T[];
  onRestore(item: T): unknown;
  onDelete(items: T[]): unknown;
}

const MOST_SHOWN = 100;

/** A button for a bin that holds anything, and the bin. Nothing leaves it unless the user says so twice. */
export function Bin<T extends Binned>({ items, onRestore, onDelete }: Props<T>) {
  const [open, setOpen] = useState(false);
  const [doomed, setDoomed] = useState<T[]>();
  const [search, setSearch] = useState("");
  if (!items.length) {
    if (open) setOpen(false);
    return null;
  }
  const found = items.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const empty = <Button onClick={() => setDoomed(items)}>Empty the bin</Button>;
  return (
    <>
      <Button onClick={() => setOpen(true)}>Bin: {items.length.toLocaleString("en")}</Button>
      {open && (
        <Dialog title="Bin" onClose={() => setOpen(false)} actions={empty}>
          <div class="stack">
            {items.length > MOST_SHOWN && (
              <input
                type="search"
                aria-label="Search the bin"
                placeholder={`Search; the first ${MOST_SHOWN} are shown`}
                value={search}
                onInput={(event) => setSearch(event.currentTarget.value)}
              />
            )}
            <ul class="rows">
              {found.slice(0, MOST_SHOWN).map((item) => (
                <li key={item.id}>
                  <p>
                    <b>{item.name}</b> <span class="aside">{item.holds}</span>
                  </p>
                  <Button label={`Restore ${item.name}`} onClick={() => onRestore(item)}>
                    Restore
                  </Button>
                  <Button label={`Delete ${item.name}`} onClick={() => setDoomed([item])}>
                    Delete
                  </Button>
                </li>
              ))}
            </ul>
          </div>
        </Dialog>
      )}
      {doomed && (
        <Dialog title="Delete for good?" onClose={() => setDoomed(undefined)}>
          <div class="stack">
            <p>
              {doomed.length > 1 ? `All ${counted(doomed.length, "item")}` : doomed[0]?.name} will leave this
              device, with any as-dug records and photos. Only a job file from before can bring that back.
            </p>
            <div class="buttons">
              <Button
                kind="primary"
                onClick={() => {
                  onDelete(doomed);
                  setDoomed(undefined);
                }}
              >
                Delete for good
              </Button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}

import { useState } from "preact/hooks";
import { lazy } from "../ui/lazy";
import { Button } from "./controls";

const Scan = lazy(async () => (await import("./scan/Scan")).Scan);

export function ScanButton() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Scan</Button>
      {open && <Scan onClose={() => setOpen(false)} />}
    </>
  );
}

import { Button } from "./controls";
import { goToPole } from "./editing";
import type { Line } from "./results";

export function OpenButtons({ pole, name }: Pick<Line, "pole" | "name">) {
  return (
    <>
      <Button label={`Open ${name}`} onClick={() => goToPole(pole, "pole")}>
        Open
      </Button>
      <Button label={`As dug: ${name}`} onClick={() => goToPole(pole, "dug")}>
        As dug
      </Button>
    </>
  );
}

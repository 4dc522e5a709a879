import { currentLink } from "../app/address";
import { fieldLabel } from "../case/schema";
import { ShareButton } from "../ui/ShareButton";
import type { Reply } from "./reply";

interface Props {
  name: string;
  reply: Reply;
  current: boolean;
  /** How many the pole has. */
  photos: number;
}

/** The answer, kept in view while the crew taps. */
export function Verdict({ name, reply, current, photos }: Props) {
  const { advice, planFaults, problems } = reply;
  const action = advice?.action ?? (planFaults.length ? "stop" : undefined);
  const [first] = problems;
  return (
    <div class="dug-verdict" data-action={action}>
      <div
        role="status"
        class="outcome"
        aria-busy={!current}
        data-testid={current && action ? "dug-verdict" : undefined}
        data-ft={current ? (reply.depthFt ?? undefined) : undefined}
      >
        <p class="dug-pole">{[name, `Planned depth ${reply.planned}`].filter(Boolean).join(" · ")}</p>
        {action ? (
          <>
            <p class="dug-headline">
              <span>{advice?.lead ?? "Stop"}</span> <strong>{advice?.headline ?? "Call the engineer"}</strong>
            </p>
            <p>{advice ? advice.reasons[0] : `The plan itself fails. ${planFaults.join(" ")}`}</p>
          </>
        ) : (
          <>
            <p class="dug-headline">
              <span>No answer yet</span>
            </p>
            <p>{first && `${fieldLabel(first.field).replace(/, soil$/, "")}: ${first.message}`}</p>
          </>
        )}
      </div>
      {reply.message && (
        // The key closes a copy of an earlier message that is still on show.
        <ShareButton
          key={current}
          label="Send to the engineer"
          link={currentLink}
          message={reply.message + photosLine(photos)}
          disabled={!current}
        />
      )}
    </div>
  );
}

function photosLine(photos: number): string {
  if (!photos) return "";
  return `\nPhotos: ${photos}. They do not travel in a link: ask the crew for them.`;
}

import { showView, useSession } from "../app/session";
import { doubtOf, type Result, useSolution } from "../app/solution";
import { textOf } from "../case/draft";
import { isBlank } from "../case/meaning";
import { fieldLabel, schema } from "../case/schema";
import { EngineNotice } from "../runtime/EngineNotice";
import { type Problem, useEngine } from "../runtime/engine";
import { labelsOf } from "./layouts";
import { MendButton } from "./MendButton";
import "./answer.css";

const MOST_LISTED = 3;

/** The depth to dig, or what stands in its way. */
export function AnswerCard({ goToField }: { goToField(field: string): void }) {
  const { draft } = useSession();
  const { result, problems, failure, current } = useSolution();
  const ready = useEngine().phase === "ready";
  return (
    <section class="answer" aria-label="Answer">
      <EngineNotice />
      <div class="outcome" aria-live="polite" aria-busy={!current} hidden={!ready && !(current && result)}>
        {isBlank(draft) ? (
          <p class="prompt">How deep must this pole go?</p>
        ) : result ? (
          <Depth name={textOf(draft, "name")} result={result} current={current} />
        ) : failure ? (
          <p class="banner bad">polefoot could not work this case out. Your inputs are kept. {failure}</p>
        ) : (
          <Problems problems={problems} goToField={goToField} />
        )}
      </div>
    </section>
  );
}

function Depth({ name, result, current }: { name: string; result: Result; current: boolean }) {
  const { answer } = result;
  const warnings = result.warnings.filter(({ level }) => level === "warning");
  const doubt = doubtOf(result);
  const asDug = warnings.find(({ code }) => code === "as_dug" || code === "as_dug_short");
  return (
    <div class="depth" data-feasible={result.feasible}>
      <p class="dig">
        <span>{answer.lead}</span>{" "}
        <strong data-testid={current ? "design-depth" : undefined}>{answer.depth}</strong>
      </p>
      <div class="why">
        {name && <p class="pole-name">{name}</p>}
        <p>
          <b
            data-testid={current ? "required-depth" : undefined}
            data-ft={current ? result.requiredFt : undefined}
          >
            {answer.required}
          </b>{" "}
          required, by {result.method}.
        </p>
        {answer.also && (
          <p class="also" data-testid="also">
            {answer.also.match(/.+?\.( |$)/g)?.map((sentence) => (
              <span key={sentence}>{sentence}</span>
            ))}
          </p>
        )}
        {doubt ? (
          <p class="doubt banner warn" data-testid="doubt">
            <span>
              <b>{doubt.beside}</b> {doubt.mend ? "Tap if you meant" : "That is unusual: check it."}
            </span>
            <MendButton mend={doubt.mend} />
          </p>
        ) : (
          <>
            <p>
              {answer.reason} <span data-testid="scope">{answer.scope}</span>
            </p>
            <p class="preliminary">{schema.preliminary}</p>
          </>
        )}
      </div>
      <button type="button" class="button to-results" data-warn={warnings.length > 0} onClick={showResults}>
        {warnings.length ? `${warnings.length} warning${warnings.length > 1 ? "s" : ""}` : "Diagram"} ↓
      </button>
      {asDug && (
        <button type="button" class="verdict banner bad" onClick={() => showView("dug")}>
          {asDug.message} <u>See the record</u>
        </button>
      )}
      {answer.verdict && !asDug && (
        <p class={`verdict banner ${answer.verdict_tone}`} data-testid="verdict">
          {answer.verdict}
        </p>
      )}
    </div>
  );
}

/** Just under the answer, which stays in view and varies in height. */
function showResults(): void {
  const [answer, results] = [".answer", ".results"].map((name) => document.querySelector<HTMLElement>(name));
  if (!answer || !results) return;
  results.style.scrollMarginTop = `${answer.offsetHeight}px`;
  results.scrollIntoView();
}

function Problems({ problems, goToField }: { problems: Problem[]; goToField(field: string): void }) {
  const labels = labelsOf(useSession().draft);
  const order = Object.keys(labels);
  const place = ({ field }: Problem) => (order.includes(field) ? order.indexOf(field) : order.length);
  return (
    <div class="problems" data-testid="problems">
      <p class="prompt">No depth yet</p>
      {[...problems]
        .sort((one, other) => place(one) - place(other))
        .slice(0, MOST_LISTED)
        .map(({ field, message }) => (
          <button type="button" key={field + message} onClick={() => goToField(field)}>
            <b>{order.includes(field) ? labels[field] : fieldLabel(field)}:</b> {message}
          </button>
        ))}
      {problems.length > MOST_LISTED && (
        <p class="more">And {problems.length - MOST_LISTED} more, marked in the form.</p>
      )}
    </div>
  );
}

import type { Row } from "../case/draft";
import { InputProblems } from "../runtime/engine";
import type { Option } from "../ui/Options";
import { Waiting } from "../ui/useAsk";
import { BoringEntry, type Entry } from "./BoringEntry";
import { BoringQuestion, type Question } from "./BoringQuestion";
import "./boring.css";

const EXAMPLE =
  "Depth (ft); Description; N\n0-2; Topsoil;\n2-9; Silty sand (SM); 4-5-6\n9-25; Stiff clay; 14\nWater at 12 ft";

export interface Boring {
  questions: Question[];
  entries: Entry[];
  notes: string[];
  /** Where the water is taken to be. */
  summary: string;
  /** Empty until every question is answered. */
  rows: Row[];
  /** Each is empty if the case's own is to stay. */
  water: string;
  rock: string;
  /** Where the boring ends in soil. */
  end: string;
  /** The keys that it gives; null while a question is open. */
  case: string | null;
  /** Its drawing, if a width was given and its depths are settled. */
  log?: string | null;
}

export interface Reading {
  /** Empty unless the table holds several borings. */
  names: string[];
  soils: Option[];
  boring: Boring | null;
}

export type Answers = Record<string, string>;

const offersCaution = (question: Question) => question.has_cautious && !question.answer;

/** With the cautious choice for each open question that has one. */
export function withCaution(questions: readonly Question[], answers: Answers): Answers {
  const taken = questions
    .filter(offersCaution)
    .flatMap(({ keys, takes_depth, options }) =>
      keys.filter((key) => takes_depth || !answers[key]).map((key) => [key, options[0]?.[0] ?? ""]),
    );
  return { ...answers, ...Object.fromEntries(taken) };
}

export function BoringText({ text, onText }: { text: string; onText(text: string): void }) {
  return (
    <label>
      Depths, soils, blow counts and water
      <textarea
        name="boring"
        rows={Math.min(Math.max(text.split("\n").length + 1, 6), 12)}
        wrap="off"
        spellcheck={false}
        placeholder={EXAMPLE}
        value={text}
        onInput={(event) => onText(event.currentTarget.value)}
      />
    </label>
  );
}

interface Props {
  reading: Reading;
  answers: Answers;
  onAnswers(answers: Answers): void;
}

/** A boring's questions, then each line beside the soil that it becomes. */
export function BoringReading({ reading: { boring, soils }, answers, onAnswers }: Props) {
  if (!boring) return null;
  const cautious = boring.questions.filter(offersCaution).length;
  const answer = (under: string[], given: string) =>
    onAnswers({ ...answers, ...Object.fromEntries(under.map((key) => [key, given])) });

  /** Rows that were answered one by one have no answer in common. */
  function givenFor(under: string[]): string {
    const [first = "", ...rest] = under.map((key) => answers[key] ?? "");
    return rest.every((each) => each === first) ? first : "";
  }

  return (
    <>
      {boring.questions.map((question) => (
        <BoringQuestion
          key={question.keys.join() || question.text}
          question={question}
          given={givenFor(question.keys)}
          soils={soils}
          onAnswer={(given) => answer(question.keys, given)}
        />
      ))}
      {cautious > 1 && (
        <button
          type="button"
          class="button"
          onClick={() => onAnswers(withCaution(boring.questions, answers))}
        >
          Take the cautious choice in all {cautious}
        </button>
      )}
      {boring.rows.length > 0 && (
        <p class="banner good" role="status">
          {boring.summary} Check each soil, and change any that you would read otherwise.
        </p>
      )}
      {boring.entries.map((entry) => (
        <BoringEntry
          key={entry.key}
          entry={entry}
          soils={soils}
          choice={answers[`soil.${entry.key}`]}
          onChoose={(soil) => answer([`soil.${entry.key}`], soil)}
        />
      ))}
      {boring.notes.length > 0 && (
        <ul>
          {boring.notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
    </>
  );
}

export function BoringTrouble({ error }: { error?: Error }) {
  if (!(error instanceof InputProblems)) return <Waiting error={error} />;
  return (
    <div class="banner bad" role="alert">
      {error.problems.map(({ message }) => (
        <p key={message}>{message}</p>
      ))}
    </div>
  );
}

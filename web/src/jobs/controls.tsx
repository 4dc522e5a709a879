/** Small labelled controls that are not inputs of a case. */
import type { ComponentChildren } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { Dialog } from "../ui/Dialog";
import { type Option, Options } from "../ui/Options";
import type { Job } from "./storage/records";
import "./saving.css";

interface ControlProps {
  label: string;
  value: string;
  onValue(value: string): void;
}

export function CheckControl(props: {
  checked: boolean;
  onChecked(checked: boolean): void;
  children: ComponentChildren;
}) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChecked(event.currentTarget.checked)}
      />
      <span>{props.children}</span>
    </label>
  );
}

export function TextControl(props: ControlProps & { autofocus?: boolean; placeholder?: string }) {
  const { label, value, onValue, autofocus, placeholder } = props;
  const id = useId();
  return (
    <div class="labelled">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="text"
        autocomplete="off"
        autofocus={autofocus}
        placeholder={placeholder}
        value={value}
        onInput={(event) => onValue(event.currentTarget.value)}
      />
    </div>
  );
}

export function SelectControl(props: ControlProps & { options: readonly Option[] }) {
  const id = useId();
  return (
    <div class="labelled">
      <label for={id}>{props.label}</label>
      <select id={id} value={props.value} onChange={(event) => props.onValue(event.currentTarget.value)}>
        <Options options={props.options} />
      </select>
    </div>
  );
}

interface ButtonProps {
  onClick(): unknown;
  kind?: "primary" | "quiet";
  disabled?: boolean;
  /** For a screen reader, where the same words stand on many buttons. */
  label?: string;
  children: ComponentChildren;
}

export function Button({ onClick, kind, disabled, label, children }: ButtonProps) {
  return (
    <button
      type="button"
      class={`button ${kind ?? ""}`}
      disabled={disabled}
      aria-label={label}
      onClick={onClick}
    >
      {children}
    </button>
  );
}

interface FileProps extends Pick<ButtonProps, "kind" | "children"> {
  name: string;
  onFiles(files: File[]): unknown;
}

export function FileButton({ name, kind, onFiles, children }: FileProps) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button kind={kind} onClick={() => picker.current?.click()}>
        {children}
      </Button>
      <input
        ref={picker}
        type="file"
        name={name}
        multiple
        hidden
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          // Otherwise choosing the same file again, once mended, would do nothing.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

/** A saved job's id, or none and the name of a new one. */
export interface Destination {
  id: string;
  name: string;
}

export function DestinationControls(props: {
  jobs: Job[];
  value: Destination;
  onValue(to: Destination): void;
}) {
  const { jobs, value, onValue } = props;
  const options = [["", "A new job"] as const, ...jobs.map(({ id, name }) => [id, name] as const)];
  return (
    <>
      {jobs.length > 0 && (
        <SelectControl
          label="Add to"
          value={value.id}
          options={options}
          onValue={(id) => onValue({ ...value, id })}
        />
      )}
      {!jobs.some(({ id }) => id === value.id) && (
        <TextControl label="Job name" value={value.name} onValue={(name) => onValue({ ...value, name })} />
      )}
    </>
  );
}

interface NameProps {
  title: string;
  label: string;
  name: string;
  action: string;
  onName(name: string): unknown;
  onClose(): void;
  /** Further actions on the same thing. */
  children?: ComponentChildren;
}

export function NameDialog({ title, label, name, action, onName, onClose, children }: NameProps) {
  const [typed, setTyped] = useState(name);
  const submit = (event: Event) => {
    event.preventDefault();
    onClose();
    onName(typed.trim());
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <form class="stack" onSubmit={submit}>
        <TextControl label={label} value={typed} onValue={setTyped} autofocus={!children} />
        <div class="buttons">
          <button type="submit" class="button primary" disabled={!typed.trim()}>
            {action}
          </button>
          {children}
        </div>
      </form>
    </Dialog>
  );
}

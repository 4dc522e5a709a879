/** A brief message at the foot of the screen, with Undo when something was removed. */
import { observable, useObservable } from "../runtime/observable";

const shown = observable<{ message: string; undo?: () => unknown }>({ message: "" });
let timer: ReturnType<typeof setTimeout> | undefined;

/** Returns the way to withdraw it early. */
export function toast(message: string, undo?: () => unknown, ms = undo ? 12_000 : 4000): () => void {
  shown.set({ message, undo });
  clearTimeout(timer);
  timer = setTimeout(dismiss, ms);
  const own = timer;
  return () => own === timer && dismiss();
}

function dismiss(): void {
  shown.set({ message: "", undo: undefined });
}

export function Toasts() {
  const { message, undo } = useObservable(shown);
  return (
    <div class="toasts" role="status">
      {message && (
        <div class="toast">
          <span>{message}</span>
          {undo && (
            <button
              type="button"
              onClick={() => {
                dismiss();
                undo();
              }}
            >
              Undo
            </button>
          )}
        </div>
      )}
    </div>
  );
}

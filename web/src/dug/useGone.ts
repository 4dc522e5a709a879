import { useLayoutEffect, useRef } from "preact/hooks";

/** For slow work: asks whether the component that began it has left the screen. */
export function useGone(): () => boolean {
  const gone = useRef(false);
  useLayoutEffect(
    () => () => {
      gone.current = true;
    },
    [],
  );
  return () => gone.current;
}

/** The initials last typed on this device. Storage may be full or blocked. */

const KEY = `polefoot initials ${location.pathname}`;

export function rememberInitials(initials: string): void {
  try {
    localStorage.setItem(KEY, initials.trim());
  } catch {
    // The record still holds them.
  }
}

export function lastInitials(): string {
  try {
    return localStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

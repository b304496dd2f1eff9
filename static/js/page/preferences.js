// The palette and the display settings, remembered between visits where the browser allows.
const KEY = "sailings-preferences";

export function recall() {
  try {
    return JSON.parse(localStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

export function remember(preferences) {
  if (window.parent !== window) return;
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, ...recall(), ...preferences }));
  } catch {
    // The choice still holds for this visit.
  }
}

// The palette and the display settings, remembered between visits where the browser allows.
const KEY = "sailings-preferences";

export function loadPreferences() {
  try {
    return JSON.parse(localStorage.getItem(KEY)) ?? {};
  } catch {
    return {};
  }
}

export function savePreferences(preferences) {
  if (window.parent !== window) return;
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: 1, ...loadPreferences(), ...preferences }));
  } catch {
    // The choice still holds for this visit.
  }
}

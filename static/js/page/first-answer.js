// The answer that the build worked out for the page with no link. It stands in until Python is
// up, and gives way the moment that anything is changed.
import { isUnchanged } from "./form.js";

export function showFirstAnswer(chart) {
  if (!isUnchanged()) return () => {};
  const { figures, scene, window } = JSON.parse(document.getElementById("first-answer").textContent);
  const listeners = new AbortController();
  const show = (html, drawing) => {
    document.getElementById("figures").innerHTML = html;
    chart.draw(drawing);
  };
  const clear = ({ target }) => {
    if (target.id === "palette" || target.id === "projection") return;
    listeners.abort();
    show("", '{"paths": {}, "marks": []}');
  };
  chart.fit(...window);
  show(figures, scene);
  for (const type of ["input", "sailings:tool", "popstate"]) addEventListener(type, clear, { signal: listeners.signal });
  return () => listeners.abort();
}

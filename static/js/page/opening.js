// The answer that the build worked out for the page with no link. It stands in until Python is
// up, and gives way the moment that anything is changed.
import { isBare } from "./form.js";

export function showOpening(chart) {
  if (!isBare()) return () => {};
  const { figures, scene, window } = JSON.parse(document.getElementById("opening").textContent);
  const listeners = new AbortController();
  const show = (html, drawing) => {
    document.getElementById("figures").innerHTML = html;
    chart.draw(drawing);
  };
  const giveWay = ({ target }) => {
    if (target.id === "palette" || target.id === "projection") return;
    listeners.abort();
    show("", '{"paths": {}, "marks": []}');
  };
  chart.fit(...window);
  show(figures, scene);
  for (const type of ["input", "sailings:tool", "popstate"]) addEventListener(type, giveWay, { signal: listeners.signal });
  return () => listeners.abort();
}

// The labels of the ports and countries that Python has chosen, under the tracks.
import { divIcon, layerGroup } from "leaflet";
import { Pin } from "./pin.js";

export function createNames(map) {
  map.createPane("names");
  const layer = layerGroup().addTo(map);

  return function drawNames(places) {
    const { repeats } = map.options.crs;
    const middle = map.getCenter().lng;
    layer.clearLayers();
    for (const [kind, lat, lon, textContent, dx, dy, anchor] of places) {
      const style = `left:${dx}px;top:${dy}px;translate:${-100 * anchor}% -50%`;
      const html = Object.assign(document.createElement("span"), { textContent, style, ariaHidden: "true" });
      const icon = divIcon({ className: `place ${kind}`, iconSize: [0, 0], html });
      const nearest = repeats ? lon + 360 * Math.round((middle - lon) / 360) : lon;
      new Pin([lat, nearest], { icon, pane: "names", interactive: false, keyboard: false }).addTo(layer);
    }
  };
}

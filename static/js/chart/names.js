// The labels of the ports and countries that Python has chosen, under the tracks.
import { divIcon, layerGroup, marker } from "leaflet";

export function createNames(map) {
  map.createPane("names");
  const layer = layerGroup().addTo(map);

  return function name(places) {
    const { pole } = map.options.crs;
    const middle = map.getCenter().lng;
    layer.clearLayers();
    for (const [kind, lat, lon, textContent] of places) {
      const html = Object.assign(document.createElement("span"), { textContent, ariaHidden: "true" });
      const icon = divIcon({ className: `place ${kind}`, iconSize: [0, 0], html });
      const nearest = pole ? lon : lon + 360 * Math.round((middle - lon) / 360);
      marker([lat, nearest], { icon, pane: "names", interactive: false, keyboard: false }).addTo(layer);
    }
  };
}

// A marker that shares its pane's layer. Leaflet gives each its own, which every frame pays for.
import { Marker } from "leaflet";

export const Pin = Marker.extend({
  _setPos(at) {
    Marker.prototype._setPos.call(this, at);
    this._icon.style.transform = `translate(${at.x}px, ${at.y}px)`;
  },
});

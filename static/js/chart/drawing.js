// Puts Python's lines and marks on the chart, on every copy of the world that is in sight.
import { divIcon, polygon, polyline, svg } from "leaflet";
import { Pin } from "./pin.js";
import { turnsWithin } from "./projections.js";

// Pixels across. A mouse needs less than a finger, and must not catch a waypoint when it pans.
const HANDLE = matchMedia("(any-pointer: coarse)").matches ? 44 : 24;

export function createDrawing(map, tell) {
  const renderer = svg({ padding: 0.5 });
  const lines = new Map();
  const markers = new Map();
  let area = null, dragged = null;

  function turns(west, east) {
    if (!map.options.crs.repeats) return [0];
    const bounds = map.getBounds().pad(0.5);
    return turnsWithin(west, east, bounds.getWest(), bounds.getEast());
  }

  function copies(part) {
    let [west, east] = [Infinity, -Infinity];
    for (const [, lon] of part) [west, east] = [Math.min(west, lon), Math.max(east, lon)];
    return turns(west, east).map((turn) => part.map(([lat, lon]) => [lat, lon + turn]));
  }

  function createMarker({ id, role, handle }, at) {
    const size = handle ? HANDLE : 12;
    const icon = divIcon({ className: `mark ${role}`, iconSize: [size, size], html: "<i></i><span></span>" });
    const options = { icon, draggable: Boolean(handle), interactive: Boolean(handle), keyboard: false };
    const mark = new Pin(at, { ...options, zIndexOffset: handle ? 1000 : 0 }).addTo(map);
    mark.getElement().ariaHidden = "true";
    if (!handle) return mark;
    mark.getElement().dataset.handle = handle;
    const report = (type) => tell(type, handle, mark.getLatLng().lat, mark.getLatLng().lng);
    // This comes before Leaflet hears of the touch, which then pans the chart instead.
    mark.getElement().addEventListener("pointerdown", ({ pointerType }) => {
      if (mark.needsSelecting && pointerType !== "mouse") mark.dragging.disable();
      else mark.dragging.enable();
    });
    // Leaflet sends at most one drag event a frame.
    return mark.on({
      dragstart: () => ((dragged = mark), map.closePopup()),
      drag: () => report("drag"),
      dragend: () => ((dragged = null), report("drop")),
      click: ({ originalEvent }) => tapNearest(map.mouseEventToContainerPoint(originalEvent)),
    });
  }

  /** Handles may overlap, and the one on top need not be the one that was meant. */
  function tapNearest(point) {
    const away = (mark) => point.distanceTo(map.latLngToContainerPoint(mark.getLatLng()));
    const handles = [...markers.values()].flat().filter((mark) => mark.options.interactive);
    const nearest = handles.reduce((one, other) => (away(other) < away(one) ? other : one));
    tell("tap", nearest.getElement().dataset.handle, nearest.getLatLng().lat, nearest.getLatLng().lng);
  }

  /** A partial list, during a drag, has no labels, and leaves out the marks with handles. */
  function placeMarks(marks, isPartial) {
    const wanted = new Set(marks.map(({ id }) => id));
    for (const [id, pool] of markers) {
      if (wanted.has(id) || pool.includes(dragged) || (isPartial && pool[0]?.options.interactive)) continue;
      pool.forEach((mark) => mark.remove());
      markers.delete(id);
    }
    for (const mark of marks) {
      const pool = markers.get(mark.id) ?? [];
      const held = pool.includes(dragged) ? [dragged] : [];
      const spare = pool.filter((other) => other !== dragged);
      const lons = turns(mark.lon, mark.lon)
        .map((turn) => mark.lon + turn)
        .filter((lon) => !held.length || (map.options.crs.repeats && Math.abs(lon - dragged.getLatLng().lng) > 180));
      const placed = lons.map((lon) => spare.shift()?.setLatLng([mark.lat, lon]) ?? createMarker(mark, [mark.lat, lon]));
      spare.forEach((other) => other.remove());
      markers.set(mark.id, [...held, ...placed]);
      for (const each of isPartial ? [] : placed) {
        const label = each.getElement().lastChild;
        if (label.textContent !== mark.label) label.textContent = mark.label;
        each.getElement().classList.toggle("selected", mark.selected);
        each.getElement().dataset.side = mark.side;
        if (mark.handle) each.setZIndexOffset(mark.selected ? 2000 : 1000);
        each.needsSelecting = mark.needsSelecting;
      }
    }
  }

  return function draw({ paths, marks, isPartial }) {
    // The rings of an area are filled alternately, so one inside another is a hole.
    area ??= polygon([], { renderer, className: "area", interactive: false, smoothFactor: 0, stroke: false }).addTo(map);
    if (!isPartial && (paths.area || !area.isEmpty())) area.setLatLngs((paths.area ?? []).flatMap(copies));
    for (const role of ["limit", "land", "gap", "geodesic", "rhumb"]) {
      const style = { renderer, className: `track ${role}`, interactive: false, smoothFactor: 0 };
      if (!lines.has(role)) lines.set(role, polyline([], style).addTo(map));
      if (paths[role] || !lines.get(role).isEmpty()) lines.get(role).setLatLngs((paths[role] ?? []).flatMap(copies));
    }
    placeMarks(marks, isPartial);
  };
}

// The Leaflet chart. It knows no navigation: it draws what it is given, and reports what the user
// does to Python. JSON carries everything across, so no proxy is made.
import { map as createMap, latLngBounds, point, popup } from "leaflet";
import { send } from "../page/events.js";
import { Backdrop } from "./backdrop.js";
import { createDrawing } from "./drawing.js";
import { createNames } from "./names.js";
import { createOnlineMap } from "./online.js";
import { MERCATOR, azimuthal } from "./projections.js";

const MERCATOR_BOUNDS = latLngBounds([-87, -1e6], [87, 1e6]);
const byId = (id) => document.getElementById(id);

export function createChart(container, embedded) {
  const map = createMap(container, {
    crs: MERCATOR,
    center: [35, 190],
    zoom: Math.max(0.5, Math.log2(container.clientWidth / 110)),
    minZoom: 0,
    maxZoom: 18,
    zoomSnap: 0,
    wheelPxPerZoomLevel: 40,
    maxBounds: MERCATOR_BOUNDS,
    maxBoundsViscosity: 1,
    zoomControl: false,
    attributionControl: false,
    trackResize: false,
    fadeAnimation: false,
    // In another site's page, the wheel and the finger are for scrolling that page.
    scrollWheelZoom: !embedded,
    dragging: !(embedded && matchMedia("(pointer: coarse)").matches),
  });
  // Leaflet rounds to whole pixels, which puts kinks in a smooth curve.
  map.latLngToLayerPoint = (at) => map.project(at).subtract(map.getPixelOrigin());
  map.createPane("backdrop");
  const backdrop = new Backdrop().addTo(map);
  const tell = (event, ...value) => send(`chart.events.${event}`, value);
  const tellView = (event) => tell(event, ...JSON.parse(chart.view()));
  const draw = createDrawing(map, tell);
  const drawNames = createNames(map);
  const online = createOnlineMap((failed) => (byId("online-failed").hidden = !failed));
  const frame = byId("chart-frame");
  let isSilentMove = false, annotating = null, scene = { paths: {}, marks: [] }, names = [];

  /** Change the view without its being taken for the user's doing. Python draws afterwards. */
  function moveSilently(change) {
    isSilentMove = true;
    change();
    isSilentMove = false;
  }

  function annotateSoon() {
    annotating ??= Promise.resolve().then(() => ((annotating = null), backdrop.annotate()));
  }

  /** Show a projection, given by its numbers, about a point in its pixels at zoom 0. */
  function show(numbers, centre, zoom) {
    if (String(numbers) !== String(map.options.crs.numbers)) {
      online.remove();
      map.closePopup().setMaxBounds(null);
      map.options.crs = numbers.length ? azimuthal(...numbers) : MERCATOR;
      map.options.minZoom = numbers.length ? -2 : 0;
    }
    map.setView(map.unproject(centre, 0), Math.max(map.options.minZoom, zoom), { reset: true });
    if (!numbers.length && !map.options.maxBounds) map.setMaxBounds(MERCATOR_BOUNDS);
  }

  function showOnline() {
    const possible = map.options.crs.repeats && backdrop.ellipsoid.isEarth;
    const on = possible && byId("online").ariaPressed === "true";
    byId("online").hidden = !possible;
    byId("online").textContent = byId("online").ariaPressed === "true" ? "Hide web map" : "Show web map";
    byId("attribution").hidden = !backdrop.ellipsoid.isEarth;
    byId("seamarks").hidden = !on;
    if (!on) byId("online-failed").hidden = true;
    if (on) online.addTo(map);
    else online.remove();
  }

  const chart = {
    map,
    draw(json) {
      draw((scene = JSON.parse(json)));
      if (!scene.isPartial) annotateSoon();
    },
    drawNames: (json) => (drawNames((names = JSON.parse(json))), annotateSoon()),
    repaint: () => backdrop.repaint(),
    fetchFinerLand: () => ((backdrop.mayFetch = true), backdrop.repaint()),

    /** The choice of view, the zoom, the window in pixels at zoom 0, the projection, and the buttons. */
    view() {
      chart.resize();
      const { min, max } = map.getPixelBounds();
      const edges = [min.x, min.y, max.x, max.y].map((pixels) => pixels / 2 ** map.getZoom());
      const { x, y } = map.getSize().divideBy(2);
      const covered = backdrop.covered().map((box) => [box.left - x, box.top - y, box.right - x, box.bottom - y]);
      return JSON.stringify([frame.dataset.projection, map.getZoom(), edges, map.options.crs.numbers, covered]);
    },

    /** Bring a window, in pixels at zoom 0 of the projection with these numbers, into view. */
    fit(left, top, right, bottom, ...numbers) {
      chart.resize();
      const size = map.getSize();
      const available = size.subtract([Math.min(0.26 * size.x, 190), Math.min(0.44 * size.y, 170)]);
      const closest = Math.max(right - left, bottom - top) > 1e-9 ? 16 : 4;
      const zoom = Math.min(closest, Math.log2(Math.min(available.x / (right - left), available.y / (bottom - top))) || 0);
      // A little high, to clear the scale bar and the buttons beside it.
      moveSilently(() => show(numbers, point(left + right, top + bottom + 20 / 2 ** zoom).divideBy(2), zoom));
    },

    resize() {
      if (container.clientHeight) moveSilently(() => map.invalidateSize({ animate: false }));
    },

    setPrinting(printing) {
      backdrop.printing = printing;
      map.closePopup();
    },

    setEllipsoid(json) {
      backdrop.setEllipsoid(JSON.parse(json));
      showOnline();
    },

    setProjection(name) {
      const { lat, lng } = map.getCenter();
      const numbers = { mercator: [], north: [90, 0, 1], south: [-90, 0, 1], gnomonic: [lat, lng, 0] }[name];
      frame.dataset.projection = byId("projection").value = name;
      moveSilently(() => show(numbers, point(128, 128), Math.log2(container.clientHeight / 130)));
      showOnline();
      tellView("projected");
    },

    showPopup(lat, lon, html) {
      if (!html) return void map.closePopup();
      popup({ closeButton: false, minWidth: 170, autoPanPadding: [8, 8] }).setLatLng([lat, lon]).setContent(html).openOn(map);
    },
  };

  map.on("moveend", () => {
    const before = [scene, names];
    if (!isSilentMove) tellView("moved");
    // What Python has no cause to change may yet belong on another copy of the world.
    if (scene === before[0]) draw(scene);
    if (names === before[1]) drawNames(names);
  });
  map.on("click", ({ latlng }) => tell("tap", "", latlng.lat, latlng.lng));
  map.on("popupopen popupclose", ({ type }) => container.classList.toggle("has-popup", type === "popupopen"));
  map.on("dblclick", () => map.closePopup());
  new ResizeObserver(() => {
    if (!container.clientHeight || map.getSize().equals([container.clientWidth, container.clientHeight])) return;
    chart.resize();
    tellView("resized");
  }).observe(container);
  const covering = new ResizeObserver(() => container.clientHeight && (tellView("covered"), annotateSoon()));
  for (const id of ["chart-views", "chart-note"]) covering.observe(byId(id));
  byId("zoom-in").onclick = () => map.zoomIn();
  byId("zoom-out").onclick = () => map.zoomOut();
  byId("projection").oninput = ({ target }) => chart.setProjection(target.value);
  byId("polar-offer").onclick = ({ target }) => chart.setProjection(target.value);
  byId("online").onclick = ({ target }) => {
    target.ariaPressed = target.ariaPressed !== "true";
    showOnline();
  };
  return chart;
}

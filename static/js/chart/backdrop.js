// The paper that tracks are drawn on: land and graticule on one canvas, labels and a scale bar.
import { DomUtil, Renderer } from "leaflet";
import { labelGraticule, paintGraticule } from "./graticule.js";
import { createLand } from "./land.js";
import { RADIAN } from "./projections.js";

export const Backdrop = Renderer.extend({
  options: { padding: 0.15, pane: "backdrop" },
  ellipsoid: { isEarth: true, radius: 6378137, eccentricitySquared: 0.00669438, unit: "NM", unitMetres: 1852 },

  getEvents() {
    return { ...Renderer.prototype.getEvents.call(this), move: this._follow };
  },

  _initContainer() {
    this._container = document.createElement("canvas");
    this._labels = DomUtil.create("div", "graticule-labels", this._map.getContainer());
    this._labels.ariaHidden = "true";
    this._paintLand = createLand(() => this._update());
  },

  repaint() {
    this._update();
  },

  setEllipsoid(ellipsoid) {
    const wasEarth = this.ellipsoid.isEarth;
    this.ellipsoid = ellipsoid;
    if (ellipsoid.isEarth === wasEarth) this.annotate();
    else this._update();
  },

  /** The part of the projected plane between two layer points. */
  _window(corner, size) {
    const map = this._map;
    return { crs: map.options.crs, zoom: map.getZoom(), origin: map.getPixelOrigin().add(corner), size };
  },

  _chart() {
    return this._window(this._map.containerPointToLayerPoint([0, 0]), this._map.getSize());
  },

  _update() {
    if (this._map._animatingZoom || !this._map.getSize().y) return;
    Renderer.prototype._update.call(this);
    // One change of view brings several updates. They are painted as one.
    this._painting ??= Promise.resolve().then(() => ((this._painting = null), this._paint()));
  },

  _paint() {
    const [canvas, size] = [this._container, this._bounds.getSize()];
    const density = Math.min(Math.max(devicePixelRatio, this.printing ? 2 : 1), 2);
    DomUtil.setPosition(canvas, this._bounds.min);
    const [width, height] = [Math.floor(density * size.x), Math.floor(density * size.y)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    const context = canvas.getContext("2d");
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, size.x, size.y);

    const style = getComputedStyle(canvas);
    const colours = Object.fromEntries(["land", "coast", "graticule"].map((n) => [n, style.getPropertyValue(`--${n}`)]));
    const window = this._window(this._bounds.min, size);
    canvas.dataset.land = "";
    if (this.ellipsoid.isEarth) this._paintLand(context, window, colours, this.mayFetch);
    paintGraticule(context, window, this._chart(), colours);
    this.annotate();
  },

  /** While the chart is dragged, paint again only when it runs off what was painted. */
  _follow() {
    const map = this._map;
    if (!this._bounds || map.getZoom() !== this._zoom) return this._labels.replaceChildren();
    const covered = [[0, 0], map.getSize()].every((at) => this._bounds.contains(map.containerPointToLayerPoint(at)));
    if (covered) this.annotate();
    else this._update();
  },

  /** The boxes that the buttons and notes cover, and any `more`, from the chart's top left corner. */
  covered(more = "") {
    const frame = this._map.getContainer(), { x, y, height } = frame.getBoundingClientRect();
    const boxes = [...frame.parentNode.querySelectorAll(`:is(#chart-tools, #chart-views, #chart-note, #attribution, ${more})`)]
      .map((element) => element.getBoundingClientRect())
      .filter(({ width }) => width)
      .map(({ left, top, right, bottom }) => ({ left: left - x, top: top - y, right: right - x, bottom: bottom - y }));
    // The scale bar, at its longest.
    return [...boxes, { left: 0, top: height - 30, right: 170, bottom: height }];
  },

  annotate() {
    const size = this._map.getSize();
    if (!size.y) return;
    labelGraticule(this._labels, this._chart(), this.covered(".place span, .mark > *"));
    const perPixel = this._perPixel(size.x / 2, size.y / 2);
    const power = 10 ** Math.floor(Math.log10(110 * perPixel));
    const length = power * [5, 2, 1].find((digit) => digit * power <= 110 * perPixel);
    const bar = document.getElementById("scale");
    bar.style.width = `${length / perPixel}px`;
    bar.textContent = `${length.toLocaleString("en", { maximumSignificantDigits: 1 })} ${this.ellipsoid.unit}`;
    bar.classList.toggle("varies", Math.abs(this._perPixel(60, size.y - 10) / perPixel - 1) > 0.1);
  },

  /** The length, on the ellipsoid and in the chosen unit, of a pixel across the chart at a point. */
  _perPixel(x, y) {
    const { radius, eccentricitySquared, unitMetres } = this.ellipsoid;
    const [from, to] = [x - 0.5, x + 0.5].map((at) => {
      const { lat, lng } = this._map.containerPointToLatLng([at, y]);
      const normal = radius / Math.sqrt(1 - eccentricitySquared * Math.sin(lat * RADIAN) ** 2), out = normal * Math.cos(lat * RADIAN);
      return [out * Math.cos(lng * RADIAN), out * Math.sin(lng * RADIAN), normal * (1 - eccentricitySquared) * Math.sin(lat * RADIAN)];
    });
    return Math.hypot(...from.map((each, i) => each - to[i])) / unitMetres;
  },
});

// The land, at the scale that suits the zoom: Natural Earth's at once, and then OpenStreetMap's.
import coarsest from "world-atlas/land-110m.json";
import { fetchAsset, unpack } from "../assets.js";
import { turnsWithin } from "./projections.js";
import { fromPack, fromTopology } from "./shores.js";

const SCALES = [
  { name: "110m", fromZoom: 0 },
  { name: "coast-outline", fromZoom: 0, steps: 64 },
  { name: "coast", fromZoom: 6, steps: 1024 },
];
// In pixels. A bend smaller than DETAIL is straightened. An island smaller than SPECK is drawn as a
// dot of that width, unless land has been drawn in the same square of side ROOM.
const DETAIL = 0.75, SPECK = 3, ROOM = 8;

/** A box on the chart at zoom 0, around a run or a ring. */
class Box {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  take(x, y, margin = 0) {
    this.left = Math.min(this.left, x - margin);
    this.right = Math.max(this.right, x + margin);
    this.top = Math.min(this.top, y - margin);
    this.bottom = Math.max(this.bottom, y + margin);
  }

  get size() {
    return Math.max(this.right - this.left, this.bottom - this.top);
  }
}

function place(rings, crs) {
  // Seen from the north, Antarctica would surround the world.
  const shown = crs.pole > 0 ? rings.filter(([run]) => run.north > -60) : rings;
  return shown.map((runs) => {
    const box = new Box();
    const parts = runs.map((run) => {
      const own = runs.length > 1 ? new Box() : box;
      own.take(...crs.toPixels(run.south, run.west));
      own.take(...crs.toPixels(run.north, run.east));
      if (crs.pole) {
        own.take(...crs.toPixels(run.south, run.east));
        own.take(...crs.toPixels(run.north, run.west));
        // A parallel bulges beyond its ends.
        const bulge = (own.size * (run.east - run.west)) / 200;
        own.take(own.left, own.top, bulge);
        own.take(own.right, own.bottom, bulge);
      }
      box.take(own.left, own.top);
      box.take(own.right, own.bottom);
      return { run, box: own, shape: null, start: runs.length > 1 && crs.toPixels(run.lat, run.lon) };
    });
    return { box, parts };
  });
}

/** A run's points on the chart, each with the size of its bend by Douglas and Peucker's measure. */
function shapeOf(run, crs) {
  const points = run.points();
  const count = points.length / 2;
  const shape = { xs: [], ys: [], bends: new Array(count).fill(0), onCut: [] };
  const { xs, ys, bends, onCut } = shape;
  for (let i = 0; i < count; i++) {
    [xs[i], ys[i]] = crs.toPixels(points[2 * i + 1], points[2 * i]);
    onCut[i] = Math.abs(Math.abs(points[2 * i]) - 180) < 1e-6 || points[2 * i + 1] === -90;
  }
  function divide(first, last, most) {
    const [dx, dy] = [xs[last] - xs[first], ys[last] - ys[first]];
    let farthest = 0, square = -1;
    for (let i = first + 1; i < last; i++) {
      const x = xs[i] - xs[first], y = ys[i] - ys[first];
      const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
      const own = (x - along * dx) ** 2 + (y - along * dy) ** 2;
      if (own > square) (farthest = i), (square = own);
    }
    if (!farthest) return;
    bends[farthest] = Math.min(most, Math.sqrt(square));
    divide(first, farthest, bends[farthest]);
    divide(farthest, last, bends[farthest]);
  }
  bends[0] = Infinity;
  for (let first = 0, i = 1; i < count; i++) {
    if (onCut[i] || i === count - 1) (bends[i] = Infinity), divide(first, i, Infinity), (first = i);
  }
  return shape;
}

/** The canvas in squares that keep their place on the chart. `claim` tells whether one was free. */
function createRoom(origin, size) {
  const [columns, rows] = [size.x, size.y].map((pixels) => Math.ceil(pixels / ROOM) + 1);
  const [shiftX, shiftY] = [origin.x, origin.y].map((pixels) => pixels - ROOM * Math.floor(pixels / ROOM));
  const taken = new Uint8Array(columns * rows);
  return {
    claim(x, y) {
      const column = Math.floor((x + shiftX) / ROOM), square = column + columns * Math.floor((y + shiftY) / ROOM);
      if (column < 0 || column >= columns || taken[square] !== 0) return false;
      taken[square] = 1;
      return true;
    },
  };
}

/** The paths of the land that is in view: its area, its shore, and the dots for small islands. */
function trace(rings, { crs, zoom, origin, size }) {
  const scale = 2 ** zoom;
  const [left, top] = [(origin.x - SPECK) / scale, (origin.y - SPECK) / scale];
  const [right, bottom] = [(origin.x + size.x + SPECK) / scale, (origin.y + size.y + SPECK) / scale];
  const [area, shore, dots] = [new Path2D(), new Path2D(), new Path2D()];
  const [room, specks] = [createRoom(origin, size), []];

  for (const turn of crs.pole ? [0] : turnsWithin(-16, 272, left, right, 256)) {
    const [dx, dy] = [turn * scale - origin.x, -origin.y];
    const inView = (box) => box.bottom > top && box.top < bottom && box.right + turn > left && box.left + turn < right;
    for (const { box, parts } of rings) {
      if (!inView(box)) continue;
      if (box.size * scale < SPECK) {
        specks.push([((box.left + box.right) / 2) * scale + dx, ((box.top + box.bottom) / 2) * scale + dy]);
        continue;
      }
      let pen = "moveTo";
      for (const part of parts) {
        if (!inView(part.box)) {
          // What lies out of view need only be gone round.
          area[pen](part.start[0] * scale + dx, part.start[1] * scale + dy);
          pen = "lineTo";
          continue;
        }
        const { xs, ys, bends, onCut } = (part.shape ??= shapeOf(part.run, crs));
        for (let i = 0; i < xs.length; i++) {
          if (bends[i] * scale < DETAIL) continue;
          const x = xs[i] * scale + dx, y = ys[i] * scale + dy;
          area[pen](x, y);
          pen = "lineTo";
          // The cut at 180° is no shore.
          if (!i || (onCut[i] && onCut[i - 1])) shore.moveTo(x, y);
          else shore.lineTo(x, y);
          room.claim(x, y);
        }
      }
    }
  }
  for (const [x, y] of specks) {
    if (!room.claim(x, y)) continue;
    dots.moveTo(x + SPECK / 2, y);
    dots.arc(x, y, SPECK / 2, 0, 2 * Math.PI);
  }
  return { area, shore, dots };
}

/** Returns a painter. It paints the finest land to hand, and calls back when finer has come. */
export function createLand(onArrival) {
  const scales = SCALES.map((scale) => ({ ...scale, rings: null, asked: false, placed: new Map() }));
  // The coarsest is part of the script, so that the first frame has land on it.
  Object.assign(scales[0], { rings: fromTopology(coarsest), asked: true });

  function finest(zoom, mayFetch) {
    const suitable = scales.filter((scale) => scale.fromZoom <= zoom);
    const wanted = suitable.at(-1);
    if (mayFetch && !wanted.asked) {
      wanted.asked = true;
      fetchAsset(`${wanted.name}.pack`).then(unpack).then(
        (buffer) => ((wanted.rings = fromPack(buffer, wanted.steps)), onArrival()),
        () => addEventListener("online", () => (wanted.asked = false), { once: true }),
      );
    }
    return suitable.findLast((scale) => scale.rings);
  }

  return function paint(context, window, colours, mayFetch) {
    const land = finest(window.zoom, mayFetch);
    if (!land.placed.has(window.crs)) land.placed.set(window.crs, place(land.rings, window.crs));
    const { area, shore, dots } = trace(land.placed.get(window.crs), window);
    Object.assign(context, { fillStyle: colours.land, strokeStyle: colours.coast, lineWidth: 0.75, lineJoin: "round" });
    context.fill(area, "evenodd");
    context.stroke(shore);
    context.fillStyle = colours.coast;
    context.fill(dots);
    context.canvas.dataset.land = land.name;
  };
}

// The land that is in a window of the chart, as paths. It is chosen and thinned by latitude and
// longitude, so only what is drawn is ever projected, and a new projection costs nothing.
import { span, turnsWithin } from "./projections.js";
import { bendsOf } from "./shores.js";

// In pixels. A bend smaller than DETAIL is straightened. An island smaller than SPECK is drawn as a
// dot, unless land has been drawn in the same square of side SQUARE.
const DETAIL = 0.75, SPECK = 3, SQUARE = 8;
// Within 25° of the antipode of its centre, an azimuthal chart has the land only roughly.
const REMOTE = -0.9;
const OPEN_SEA = [-48.877, -123.393]; // the point farthest from any shore

/** The canvas in squares that keep their place on the chart. The result tells whether one was free. */
function createClaim(origin, size) {
  const [columns, rows] = [size.x, size.y].map((pixels) => Math.ceil(pixels / SQUARE) + 1);
  const [shiftX, shiftY] = [origin.x, origin.y].map((pixels) => pixels - SQUARE * Math.floor(pixels / SQUARE));
  const taken = new Uint8Array(columns * rows);
  return (x, y) => {
    const column = Math.floor((x + shiftX) / SQUARE), row = Math.floor((y + shiftY) / SQUARE);
    if (column < 0 || column >= columns || row < 0 || row >= rows || taken[column + columns * row]) return false;
    taken[column + columns * row] = 1;
    return true;
  };
}

/** A ring about the antipode is projected inside out. The way there from the open sea crosses it. */
function isInsideOut(runs, crs) {
  const sea = crs.aspect(...OPEN_SEA);
  const aside = ({ east, north }) => east * sea.north - north * sea.east;
  const ahead = ({ east, north }) => east * sea.east + north * sea.north;
  let crossings = 0, from = crs.aspect(runs.at(-1).lat, runs.at(-1).lon);
  for (const { lat, lon } of runs) {
    const to = crs.aspect(lat, lon);
    const crosses = aside(from) > 0 !== aside(to) > 0;
    const part = crosses && aside(from) / (aside(from) - aside(to));
    if (crosses && ahead(from) + part * (ahead(to) - ahead(from)) > 0 && from.up + part * (to.up - from.up) < sea.up) crossings++;
    from = to;
  }
  return crossings % 2 === 1;
}

/** The land's area, its shore, and the dots for small islands. */
export function outline(rings, window) {
  const { crs, zoom, origin, size } = window;
  const scale = 2 ** zoom, seen = span({ ...window, origin: origin.subtract([8, 8]), size: size.add([16, 16]) });
  const middle = (seen.west + seen.east) / 2, half = (seen.east - seen.west) / 2;
  const [area, shore, claim, specks] = [new Path2D(), new Path2D(), createClaim(origin, size), []];
  const isRemote = crs.repeats ? () => false : ({ lat, lon }) => crs.aspect(lat, lon).up < REMOTE;
  let turn = 0, x = 0, y = 0;

  function inView(box, margin) {
    if (box.south - margin > seen.north || box.north + margin < seen.south) return false;
    const off = (box.west + box.east) / 2 + turn - middle;
    return Math.abs(crs.repeats ? off : off - 360 * Math.round(off / 360)) <= half + (box.east - box.west) / 2 + margin;
  }

  function project(lat, lon) {
    const pixels = crs.toPixels(lat, lon + turn);
    x = pixels[0] * scale - origin.x;
    y = pixels[1] * scale - origin.y;
  }

  /** A chord that passes the antipode would cut across the chart, so it is bent round it. */
  function goRound(fromX, fromY) {
    const centre = { x: 128 * scale - origin.x, y: 128 * scale - origin.y };
    const [from, to] = [Math.atan2(fromY - centre.y, fromX - centre.x), Math.atan2(y - centre.y, x - centre.x)];
    const between = from + Math.atan2(Math.sin(to - from), Math.cos(to - from)) / 2, far = Math.hypot(x - centre.x, y - centre.y);
    area.lineTo(centre.x + far * Math.cos(between), centre.y + far * Math.sin(between));
  }

  function trace(runs) {
    let isBegun = false, wasRemote = isRemote(runs.at(-1));
    if (wasRemote) project(runs.at(-1).lat, runs.at(-1).lon), area.moveTo(x, y), (isBegun = true);
    for (const run of runs) {
      const [fromX, fromY, remote] = [x, y, isRemote(run)];
      project(run.lat, run.lon);
      if (remote && wasRemote) goRound(fromX, fromY);
      if (isBegun) area.lineTo(x, y);
      else area.moveTo(x, y);
      (isBegun = true), (wasRemote = remote);
      // What lies out of view need only be gone round, by a chord, which bulges from the run.
      if (remote || !inView(run, 0.005 * run.size ** 2)) continue;
      const { points, bends } = (run.shape ??= bendsOf(run)), least = DETAIL / scale / crs.scaleAt(run.lat, run.lon);
      shore.moveTo(x, y);
      for (let i = 1; i < bends.length; i++) {
        if (Math.abs(bends[i]) < least) continue;
        project(points[2 * i + 1], points[2 * i]);
        area.lineTo(x, y);
        if (bends[i] < 0) shore.moveTo(x, y);
        else shore.lineTo(x, y);
        claim(x, y);
      }
    }
    if (!crs.repeats && isInsideOut(runs, crs)) area.rect(-8, -8, size.x + 16, size.y + 16);
  }

  for (turn of crs.repeats ? turnsWithin(-200, 200, seen.west, seen.east) : [0]) {
    for (const ring of rings) {
      if (!inView(ring, 0)) continue;
      const lat = (ring.south + ring.north) / 2, lon = (ring.west + ring.east) / 2;
      if (ring.size * scale * crs.scaleAt(lat, lon) >= SPECK) trace(ring.runs ?? [ring]);
      else project(lat, lon), specks.push(x, y);
    }
  }
  const dots = [];
  for (let i = 0; i < specks.length; i += 2) if (claim(specks[i], specks[i + 1])) dots.push([specks[i], specks[i + 1]]);
  return { area, shore, dots };
}

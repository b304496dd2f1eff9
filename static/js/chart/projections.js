// The chart's projections, in pixels at zoom 0. projections.py has the same formulas, and says more.
import { CRS, latLng, point } from "leaflet";

export const RADIAN = Math.PI / 180;
const HORIZON = 0.002;
const EDGE_SAMPLES = 24;
const clamp = (value, limit) => Math.max(-limit, Math.min(limit, value));

/** `scaleAt` gives the greatest scale at a position, in pixels a degree of arc. */
function projection({ toPixels, toDegrees, ...more }) {
  return {
    ...CRS.Earth,
    toPixels,
    latLngToPoint: ({ lat, lng }, zoom) => point(toPixels(lat, lng)).multiplyBy(2 ** zoom),
    pointToLatLng: ({ x, y }, zoom) => latLng(toDegrees(x / 2 ** zoom, y / 2 ** zoom)),
    ...more,
  };
}

// Leaflet's own Mercator flattens all beyond 85° onto its edge; here a line runs off the chart.
export const MERCATOR = projection({
  numbers: [],
  repeats: true,
  toPixels: (lat, lon) => [128 + (lon * 128) / 180, 128 - (128 / Math.PI) * Math.asinh(Math.tan(clamp(lat, 89.999) * RADIAN))],
  toDegrees: (x, y) => [Math.atan(Math.sinh(((128 - y) * Math.PI) / 128)) / RADIAN, ((x - 128) * 180) / 128],
  scaleAt: (lat) => 128 / 180 / Math.cos(clamp(lat, 85) * RADIAN),
  shows: () => true,
  getProjectedBounds: (zoom) => CRS.EPSG3857.getProjectedBounds(zoom),
});

/** Gnomonic if `eye` is 0, and stereographic if it is 1. */
export function azimuthal(centreLat, centreLon, eye) {
  const [sin, cos] = [Math.sin(centreLat * RADIAN), Math.cos(centreLat * RADIAN)];
  const radius = 64 * (1 + eye);

  function aspect(lat, lon) {
    const parallel = Math.cos(lat * RADIAN), turn = (lon - centreLon) * RADIAN;
    const x = parallel * Math.cos(turn), z = Math.sin(lat * RADIAN);
    return { east: parallel * Math.sin(turn), north: z * cos - x * sin, up: z * sin + x * cos };
  }
  const horizon = (east, north) => HORIZON * Math.sqrt(east * east + north * north) + 1e-30;

  return projection({
    numbers: [centreLat, centreLon, eye],
    aspect,
    toPixels(lat, lon) {
      const { east, north, up } = aspect(lat, lon);
      const scale = radius / Math.max(eye + up, horizon(east, north));
      return [128 + east * scale, 128 - north * scale];
    },
    toDegrees(x, y) {
      const arc = (1 + eye) * Math.atan(Math.hypot(x - 128, y - 128) / radius), bearing = Math.atan2(x - 128, 128 - y);
      const east = Math.sin(arc) * Math.sin(bearing), north = Math.sin(arc) * Math.cos(bearing), up = Math.cos(arc);
      const out = up * cos - north * sin;
      return [Math.atan2(up * sin + north * cos, Math.hypot(out, east)) / RADIAN, centreLon + Math.atan2(east, out) / RADIAN];
    },
    scaleAt(lat, lon) {
      const { up } = aspect(lat, lon);
      return (radius * RADIAN * (1 + eye * up)) / Math.max(eye + up, 0.1) ** 2;
    },
    shows(lat, lon) {
      const { east, north, up } = aspect(lat, lon);
      return eye + up > horizon(east, north);
    },
    infinite: true,
    wrapLng: undefined,
  });
}

/** The latitudes and longitudes that a window spans. It is `round` if it holds a pole. */
export function span({ crs, zoom, origin, size }) {
  const at = (x, y) => crs.pointToLatLng(origin.add([x, y]), zoom);
  const edge = [at(0, 0), at(size.x, size.y)];
  let round = false;
  if (!crs.repeats) {
    for (let i = 0; i <= EDGE_SAMPLES; i++) {
      const { x, y } = size.multiplyBy(i / EDGE_SAMPLES);
      edge.push(at(x, 0), at(x, size.y), at(0, y), at(size.x, y));
    }
    for (const lat of [90, -90].filter((lat) => crs.shows(lat, 0))) {
      const pole = crs.latLngToPoint({ lat, lng: 0 }, zoom).subtract(origin);
      const nearest = point(Math.max(0, Math.min(size.x, pole.x)), Math.max(0, Math.min(size.y, pole.y)));
      round ||= nearest.equals(pole);
      edge.push(at(nearest.x, nearest.y));
    }
  }
  const middle = at(size.x / 2, size.y / 2).lng;
  const lats = edge.map(({ lat }) => lat);
  const lons = edge.map(({ lng }) => (crs.repeats ? lng : lng - 360 * Math.round((lng - middle) / 360)));
  const [west, east] = round ? [-180, 180] : [Math.min(...lons), Math.max(...lons)];
  return { south: Math.min(...lats), north: Math.max(...lats), west, east, round };
}

/** The whole turns by which something spanning west to east can be moved to fall within a range. */
export function turnsWithin(west, east, from, to) {
  const turns = [];
  for (let n = Math.ceil((from - east) / 360); n * 360 + west <= to; n++) turns.push(n * 360);
  return turns;
}

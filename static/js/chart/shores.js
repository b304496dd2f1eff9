// Shores as the chart takes them: a list of rings, each a list of short runs that join end to end.
// A run knows its first point and its bounds, and `points()` gives each longitude and latitude in turn.
import { feature } from "topojson-client";

function bounded(run) {
  const points = run.points();
  Object.assign(run, { lon: points[0], lat: points[1], west: Infinity, south: Infinity, east: -Infinity, north: -Infinity });
  for (let i = 0; i < points.length; i += 2) {
    run.west = Math.min(run.west, points[i]);
    run.east = Math.max(run.east, points[i]);
    run.south = Math.min(run.south, points[i + 1]);
    run.north = Math.max(run.north, points[i + 1]);
  }
  return run;
}

/** A ring with no jump at 180°. One that goes right round, as Antarctica's does, takes in the pole. */
function unbroken(ring) {
  let turns = 0;
  const points = ring.map(([lon, lat], i) => {
    if (i) turns -= Math.round((lon - ring[i - 1][0]) / 360);
    return [lon + 360 * turns, lat];
  });
  return turns ? [...points, [points.at(-1)[0], -90], [points[0][0], -90], points[0]] : points;
}

export function fromTopology(topology) {
  const rings = feature(topology, topology.objects.land).features.flatMap(({ geometry }) => geometry.coordinates.flat());
  return rings.map(unbroken).map((ring) => {
    const runs = [];
    for (let i = 0; i < ring.length - 1; i += 8) runs.push(bounded({ points: () => ring.slice(i, i + 9).flat() }));
    return runs;
  });
}

/** A run of a pack, which is unpacked only when it comes into view. */
class PackedRun {
  constructor(moves, first, count, x, y, steps) {
    this.moves = moves;
    this.first = first;
    this.count = count;
    this.steps = steps;
    this.lon = x / steps - 180;
    this.lat = y / steps - 90;
    let west = x, east = x, south = y, north = y;
    for (let i = 2 * first; i < 2 * (first + count); i += 2) {
      x += moves[i];
      y += moves[i + 1];
      west = Math.min(west, x);
      east = Math.max(east, x);
      south = Math.min(south, y);
      north = Math.max(north, y);
    }
    this.lastLon = x / steps - 180;
    this.lastLat = y / steps - 90;
    this.west = west / steps - 180;
    this.east = east / steps - 180;
    this.south = south / steps - 90;
    this.north = north / steps - 90;
  }

  points() {
    const points = [this.lon, this.lat];
    for (let i = 0; i < 2 * this.count; i++) points.push(points[i] + this.moves[2 * this.first + i] / this.steps);
    return points;
  }
}

/** The layout is described in py/sailings/world/coast_tiles.py. `steps` of its grid make a degree. */
export function fromPack(buffer, steps) {
  const [count, edges] = new Uint32Array(buffer, 0, 2);
  const bytes = new Uint8Array(buffer, 12);
  const moves = new Int8Array(buffer, 12 + 9 * count, 2 * edges);
  const difference = (at) => bytes[at] | (bytes[at + count] << 8) | (bytes[at + 2 * count] << 16) | (bytes[at + 3 * count] << 24);
  const rings = [];
  for (let i = 0, first = 0, x = 0, y = 0, ring = []; i < count; first += bytes[i++]) {
    x += difference(count + i);
    y += difference(5 * count + i);
    const run = new PackedRun(moves, first, bytes[i], x, y, steps);
    ring.push(run);
    if (run.lastLon === ring[0].lon && run.lastLat === ring[0].lat) rings.push(ring), (ring = []);
  }
  return rings;
}

// Meridians and parallels, and their labels.
import { RADIAN, span } from "./projections.js";

const STEPS_MINUTES = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800];
const APART = 80; // pixels, at the least, between lines in the middle of the chart
const SAMPLES = 120;
const LETTER = 6.6, LINE = 12; // pixels, of a label

function label(degrees, [positive, negative]) {
  const wrapped = degrees - 360 * Math.round(degrees / 360);
  const tenths = Math.round(Math.abs(wrapped) * 600);
  const minutes = (tenths % 600) / 10;
  const hemisphere = wrapped < 0 ? negative : positive;
  const letter = tenths % 108000 ? hemisphere : ""; // 0° and 180° have none
  return `${Math.floor(tenths / 600)}°${minutes ? `${minutes < 10 ? "0" : ""}${minutes}′` : ""}${letter}`;
}

function multiples(from, to, step) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** The lines within a window, spaced to suit the chart's own: each a label and its pixels. */
function lines(window, chart) {
  const { crs, zoom, origin } = window;
  const middle = crs.pointToLatLng(chart.origin.add(chart.size.divideBy(2)), zoom);
  const degree = crs.scaleAt(middle.lat, middle.lng) * 2 ** zoom;
  const step = (pixels) => (STEPS_MINUTES.find((minutes) => (minutes / 60) * pixels >= APART) ?? 1800) / 60;
  const lonStep = span(chart).round ? 30 : step(degree * Math.cos(middle.lat * RADIAN));

  const { south, north, west, east, round } = span(window);
  /** What lies beyond the horizon is null. */
  function along(from, to, place) {
    const count = crs.repeats ? 1 : SAMPLES;
    return Array.from({ length: count + 1 }, (_, i) => {
      const at = place(from + ((to - from) * i) / count);
      return crs.shows(at.lat, at.lng) ? crs.latLngToPoint(at, zoom).subtract(origin) : null;
    });
  }
  const [wide, high] = [round ? 0 : (east - west) / 50, (north - south) / 50];
  return {
    parallels: multiples(south, north, step(degree * 1.25))
      .filter((lat) => Math.abs(lat) < 90)
      .map((lat) => ({ text: label(lat, "NS"), pixels: along(west - wide, east + wide, (lng) => ({ lat, lng })) })),
    meridians: multiples(west, round ? east - 1e-9 : east, lonStep).map((lng) => ({
      text: label(lng, "EW"),
      pixels: along(Math.min(90, north + high), Math.max(-90, south - high), (lat) => ({ lat, lng })),
    })),
  };
}

export function paintGraticule(context, window, chart, colours) {
  const { parallels, meridians } = lines(window, chart);
  context.beginPath();
  for (const { pixels } of [...parallels, ...meridians]) {
    pixels.forEach((at, i) => at && (pixels[i - 1] ? context.lineTo(at.x, at.y) : context.moveTo(at.x, at.y)));
  }
  Object.assign(context, { strokeStyle: colours.graticule, lineWidth: Math.min(0.6, 1 / context.getTransform().a) });
  context.stroke();
}

/** Where a line has a given x or y. */
function crossings(pixels, axis, value) {
  return pixels.flatMap((to, i) => {
    const from = pixels[i - 1];
    if (!from || !to || from[axis] < value === to[axis] < value) return [];
    return from.add(to.subtract(from).multiplyBy((value - from[axis]) / (to[axis] - from[axis])));
  });
}

/**
 * A meridian is labelled where it meets the frame, by choice at the end where meridians are far
 * apart. A parallel is labelled at a side, if it meets one. All give way to the boxes `taken`.
 */
export function labelGraticule(container, chart, taken) {
  const { parallels, meridians } = lines(chart, chart);
  const { size } = chart;
  const labels = [], ends = [["y", 8], ["y", size.y - 8]];
  if (chart.crs.numbers[0] > 0) ends.reverse();

  function place({ text, pixels }, isParallel) {
    const half = (text.length * LETTER) / 2, rise = isParallel ? LINE / 2 : 0;
    const sides = [["x", half + 2], ["x", size.x - half - 2]];
    const isSeen = ({ x, y }) => x > half && x < size.x - half && y > (isParallel ? 28 : 7) && y < size.y - LINE / 2;
    const edges = isParallel ? sides : [...ends, ...sides];
    const met = edges.flatMap((edge) => crossings(pixels, ...edge)).filter(isSeen);
    const spots = met.length ? met.slice(0, 1) : pixels.slice(0.54 * SAMPLES).filter((at) => at && isSeen(at));
    const box = spots
      .map(({ x, y }) => ({ left: x - half, right: x + half, top: y - rise - LINE / 2, bottom: y - rise + LINE / 2 }))
      .find((own) => taken.every(({ left, top, right, bottom }) => own.left > right || own.right < left || own.top > bottom || own.bottom < top));
    if (!box) return;
    taken.push(box);
    const style = `left:${box.left + half}px;top:${box.top + LINE / 2}px`;
    labels.push(Object.assign(document.createElement("span"), { textContent: text, style }));
  }
  for (const line of meridians) place(line, false);
  for (const line of parallels) place(line, true);
  container.replaceChildren(...labels);
}

import type { Corner } from '../../simulator/ndk/photoDetector';

const edgesOf = (polygon: Corner[]): [Corner, Corner][] =>
  polygon.map((corner, index) => [corner, polygon[(index + 1) % polygon.length]]);

const signedArea = (polygon: Corner[]): number =>
  edgesOf(polygon).reduce((sum, [[x1, y1], [x2, y2]]) => sum + (x1 * y2 - x2 * y1) / 2, 0);

/** The part of `polygon` on the inner side of one edge of a clockwise figure. */
function clip(polygon: Corner[], [from, to]: [Corner, Corner]): Corner[] {
  return edgesOf(polygon).flatMap(([a, b]) => {
    const [depthA, depthB] = [a, b].map((corner) => signedArea([from, to, corner]));
    const share = depthA / (depthA - depthB);
    const crossing: Corner = [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
    return [...(depthA >= 0 ? [a] : []), ...(depthA * depthB < 0 ? [crossing] : [])];
  });
}

/** Intersection over union. `found` is convex and clockwise, as the detector promises. */
export function overlap(found: Corner[], labelled: Corner[]): number {
  const shared = Math.abs(signedArea(edgesOf(found).reduce(clip, labelled)));
  return shared / (signedArea(found) + Math.abs(signedArea(labelled)) - shared);
}

import type { Operator } from '../../cli/Operator';

const LEAST_SIDE = 48;

/** What is clipped or overlaps, and each control that has no label or is too small for a finger. */
export function usabilityProblems({ ui }: Operator) {
  const layout = ui.layoutProblems().filter((problem) => !problem.includes('#notice-'));
  const controls = ui.nodes().filter((node) => node.isControl);
  const name = (node) => `${node.type} #${node.id}`;
  const isSmall = ({ frame }) => Math.min(frame.width, frame.height) < LEAST_SIDE - 0.5;
  return [
    ...layout,
    ...controls.filter((node) => !node.label.trim()).map((node) => `${name(node)} has no label`),
    ...controls.filter(isSmall).map((node) => `${name(node)} is under ${LEAST_SIDE} vp`),
  ];
}

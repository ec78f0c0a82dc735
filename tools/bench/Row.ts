/** Times are medians of processor time. */
export interface Row {
  name: string;
  peer: string;
  oursMs: number;
  peerMs: number;
  /** Of copying the row's pixels once. */
  copyMs: number;
}

export function asJson(rows: Row[]): string {
  // Rounded down, so that a near miss does not read as a pass.
  return JSON.stringify(
    rows.map(({ name, peer, oursMs, peerMs }) => ({ name, peer, ratio: Math.floor((100 * peerMs) / oursMs) / 100 })),
  );
}

export function asTable(rows: Row[]): string {
  const line = (name: string, figures: string[], peer: string): string =>
    `${name.padEnd(14)}${figures.map((figure) => figure.padStart(11)).join('')}  ${peer}`;
  return [
    line('Name', ['Ours (ms)', 'Peer (ms)', 'Ratio', 'Copies'], 'Peer'),
    ...rows.map(({ name, peer, oursMs, peerMs, copyMs }) =>
      line(
        name,
        [oursMs.toPrecision(3), peerMs.toPrecision(3), (peerMs / oursMs).toFixed(2), (oursMs / copyMs).toFixed(1)],
        peer,
      ),
    ),
  ].join('\n');
}

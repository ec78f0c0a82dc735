import type { PeerStatus, Status } from '../protocol';
import { byId, create, fill, showError } from './dom';
import { send } from './link';
import { upload } from './upload';

const input = (id: string): HTMLInputElement => byId(id);

/** The peer whose scene is being chosen. The file input is outside the list, which may be refilled meanwhile. */
let choosingFor = '';

export function connectPeers(): void {
  const dataDir = (): string => input('peer-data').value.trim();
  byId('peer-add').onclick = () => {
    showError('');
    send({ type: 'addPeer', device: input('peer-device').value, dataDir: dataDir() });
  };
  byId('peer-choose').onclick = () => input('peer-file').click();
  input('peer-file').onchange = () => upload(input('peer-file'), '/peer', { dataDir: dataDir() });
  input('peer-scene-file').onchange = () => upload(input('peer-scene-file'), '/scene', { peer: choosingFor });
  input('offline').onchange = () => send({ type: 'network', online: !input('offline').checked });
}

export function showPeers({ devices, peers, online }: Status): void {
  fill(byId('peer-device'), devices, (name) => new Option(name));
  fill(byId('peers'), peers, rowOf);
  input('offline').checked = !online;
}

function rowOf({ name, online, paired, scene, dataDir }: PeerStatus): Node {
  const onchange = (): void => send({ type: 'peerOnline', name, online: !online });
  const chooseScene = (): void => {
    choosingFor = name;
    input('peer-scene-file').click();
  };
  const facts = [online ? 'Online' : 'Offline', paired ? 'paired' : 'not paired', scene, dataDir].filter(Boolean);
  return create(
    'li',
    {},
    create(
      'div',
      { className: 'row' },
      create('label', {}, create('input', { type: 'checkbox', checked: online, onchange }), name),
      create('button', { onclick: chooseScene }, 'Scene…'),
      create('button', { onclick: () => send({ type: 'removePeer', name }) }, 'Remove'),
    ),
    create('small', {}, facts.join(' · ')),
  );
}

/** What passes between Node and the browser. Lengths are in vp, which the page shows as CSS pixels. */

export type Content =
  | { kind: 'text'; lines: string[]; style: Style }
  | { kind: 'field'; text: string; placeholder: string; secret: boolean; style: Style }
  | { kind: 'picture'; url: string; style: Style }
  | { kind: 'video'; url: string; style: Style; autoplay: boolean; controls: boolean; loop: boolean; muted: boolean }
  | { kind: 'surface' }
  | { kind: 'shapes'; shapes: Shape[] };

export type Style = Record<string, string>;

/** One SVG element. */
export interface Shape {
  tag: 'path' | 'circle';
  attributes: Record<string, string | number>;
}

export interface DrawnNode {
  key: number;
  attributes: Record<string, string>;
  style: Style;
  content?: Content;
  children: DrawnNode[];
}

export interface Screen {
  /** As the UI is turned. */
  width: number;
  height: number;
  rotation: number;
  bars: { top: number; bottom: number };
  root: DrawnNode;
}

/** The parts of the world that the panel can set. */
export interface Conditions {
  language: string;
  held: number;
  background: boolean;
  screenOff: boolean;
  folded: boolean;
  cameraTaken: boolean;
  diskFull: boolean;
  locationFix: boolean;
  unplugged: string[];
}

export interface PeerStatus {
  name: string;
  online: boolean;
  paired: boolean;
  scene: string;
  dataDir?: string;
}

export interface Status {
  device: string;
  devices: string[];
  canFold: boolean;
  cameras: string[];
  scene: string;
  conditions: Conditions;
  online: boolean;
  peers: PeerStatus[];
  dialog?: { title: string; choices: readonly string[] };
  violations: string[];
  gallery: { name: string; url: string }[];
}

export type ToBrowser =
  | { type: 'screen'; screen: Screen }
  | { type: 'status'; status: Status }
  | { type: 'log'; lines: { level: string; text: string }[] }
  | { type: 'error'; message: string }
  /** Announces the binary message after it, a JPEG. The next one waits for `frameShown`. */
  | { type: 'frame'; key: number; rotation: number; mirrored: boolean }
  /** Asks for one picture from the webcam, as a binary message. */
  | { type: 'webcamWanted' };

export type FromBrowser =
  | { type: 'touch'; phase: 'down' | 'move' | 'up'; finger: number; x: number; y: number }
  | { type: 'cancelTouch' }
  | { type: 'key'; key: 'back' | 'KEYCODE_VOLUME_UP' | 'KEYCODE_VOLUME_DOWN' }
  /** The new text of the TextInput with this key. `submit` is the Enter key. */
  | { type: 'type'; key: number; text: string; submit: boolean }
  | { type: 'answer'; choice: string }
  | { type: 'set'; conditions: Partial<Conditions> }
  | { type: 'boot'; device: string }
  | { type: 'scene'; source: 'default' | 'webcam' }
  | { type: 'network'; online: boolean }
  | { type: 'addPeer'; device: string; dataDir: string }
  | { type: 'peerOnline'; name: string; online: boolean }
  | { type: 'removePeer'; name: string }
  | { type: 'frameShown' };

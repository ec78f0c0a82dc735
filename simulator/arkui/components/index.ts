import { type NodeHost, UiNode } from '../UiNode';
import { Button } from './Button';
import { Flex } from './Flex';
import { Image } from './Image';
import { Blank, Linear } from './Linear';
import { List } from './List';
import { LoadingProgress } from './LoadingProgress';
import { Path } from './Path';
import { Scroll } from './Scroll';
import { Slider } from './Slider';
import { Stack } from './Stack';
import { Text } from './Text';
import { TextInput } from './TextInput';
import { Toggle } from './Toggle';
import { Video } from './Video';
import { Web } from './Web';
import { XComponent } from './XComponent';

type Component = new (type: string, parent: UiNode, host: NodeHost) => UiNode;

/** Every built-in component that is modelled, by the name that the app uses. */
export const COMPONENTS: Record<string, Component | undefined> = {
  Blank,
  Button,
  Column: Linear,
  Flex,
  Image,
  List,
  ListItem: UiNode,
  LoadingProgress,
  Path,
  Row: Linear,
  Scroll,
  Slider,
  Stack,
  Text,
  TextInput,
  Toggle,
  Video,
  Web,
  XComponent,
};

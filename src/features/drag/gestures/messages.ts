import type { Props } from '../../../core/state/props';
import type { DragMessages } from '../props';

const ENGLISH: DragMessages = {
  dragStarted: (count, title) =>
    `Picked up ${count === 1 ? title : `${count} items`}. Arrow keys choose a place, Enter drops, Escape cancels.`,
  dragPlace: (position, title, level) =>
    title ? `${['Before', 'Inside', 'After'][position + 1]} ${title}, level ${level}` : 'Top level',
  dragRefused: (place) => `${place}. Cannot drop here.`,
  dropped: (title) => `Dropped ${title}`,
  dragCancelled: 'Drag cancelled',
};

export const dragMessage = <Name extends keyof DragMessages>(props: Props, name: Name): DragMessages[Name] =>
  (props.messages?.[name] as DragMessages[Name] | undefined) ?? ENGLISH[name];

import { composeStories } from '@storybook/react-vite';
import { createPortal } from 'react-dom';
import modules from 'story-modules';
import preview from '../../stories/.storybook/preview';

const stories = Object.fromEntries(
  Object.entries(modules).flatMap(([file, module]) =>
    Object.entries(composeStories(module, preview)).map(([name, story]) => [`${file}/${name}`, story]),
  ),
);
window.storyNames = Object.keys(stories);
// A story brings its own <main>.
document.getElementById('host').hidden = true;

/** `story` is a file's name and one of its exports, such as `basics/Checking`. Other props are its args. */
export function Story({ story, ...args }) {
  const Composed = stories[story];
  return createPortal(<Composed key={story} {...args} />, document.body);
}

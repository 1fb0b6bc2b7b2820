import type { Preview } from '@storybook/react-vite';
import './preview.css';

const preview: Preview = {
  globalTypes: {
    scheme: {
      description: 'Colour scheme',
      toolbar: {
        icon: 'mirror',
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System' },
          { value: 'light', title: 'Light' },
          { value: 'dark', title: 'Dark' },
        ],
      },
    },
  },
  initialGlobals: { scheme: 'system' },
  parameters: { layout: 'fullscreen', options: { storySort: { order: ['Screens', 'Features', 'Recipes'] } } },
  decorators: [
    (Story, { name, parameters, globals }) => (
      <main className="story" data-scheme={globals.scheme}>
        <h1>{name}</h1>
        <p>{parameters.hint}</p>
        <Story />
      </main>
    ),
  ],
};

export default preview;

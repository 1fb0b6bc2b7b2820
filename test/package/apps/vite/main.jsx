import { createRoot } from 'react-dom/client';
// The test writes the README's first example to this file.
import { Explorer, Picker, Sizes } from './example.jsx';

createRoot(document.querySelector('main')).render(
  <form>
    <Explorer />
    <Picker />
    <Sizes />
  </form>,
);

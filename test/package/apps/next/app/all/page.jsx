// The test writes the README's first example to this file.
import { Explorer, Picker, Sizes } from './example.jsx';

export default function All() {
  return (
    <form>
      <Explorer />
      <Picker />
      <Sizes />
    </form>
  );
}

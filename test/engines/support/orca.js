// Runs Orca on a desktop. Its speech is read from its log, and no sound is made.
import { fileURLToPath } from 'node:url';
import { until } from './until.js';

const ACTIONS = fileURLToPath(new URL('./readerAction.py', import.meta.url));

/** Orca logs to stderr. It neither echoes keys nor reads a new page aloud, and is otherwise as it comes. */
const CUSTOMIZATIONS = `import orca.debug, orca.settings
orca.debug.debugLevel = orca.debug.LEVEL_INFO
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False
orca.settings.pageSummaryOnLoad = False
`;

const SPEECH = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{.*|None)?$/gm;

export async function startOrca(desktop) {
  Object.assign(desktop.env, { GNOME_ACCESSIBILITY: '1', ACCESSIBILITY_ENABLED: '1' });
  desktop.launch('/usr/libexec/at-spi-bus-launcher', ['--launch-immediately', '--a11y=1', '--screen-reader=1']);
  await desktop.run('gdbus', 'wait', '--session', 'org.a11y.Bus');
  desktop.write('.local/share/orca/orca-customizations.py', CUSTOMIZATIONS);
  const orca = desktop.launch('orca', ['--disable', 'braille'], { SPEECHD_CMD: '/bin/false', PYTHONUNBUFFERED: '1' });
  // An Orca that has crashed is as silent as one with nothing to say.
  await orca.prints(/SPEECH OUTPUT: 'Screen reader on/);

  const speech = () =>
    [...orca.output.matchAll(SPEECH)]
      .map(([, words]) => words.trim())
      .join(' ')
      .replace(/\s+/g, ' ');

  return {
    /** Waits until Orca has found the page. */
    hasPage: () => orca.prints(/\[document web \|/),
    /** Does something, and waits for Orca to say the words. Resolves to all that it has said since the action began. */
    async says(words, action) {
      orca.output = '';
      await action();
      const isSaid = () => (typeof words === 'string' ? speech().includes(words) : words.test(speech()));
      await until(`Orca to say "${words}"`, () => isSaid() || orca.assertRunning()).catch((error) => {
        throw new Error(`${error.message} It said: "${speech()}"`);
      });
      return speech();
    },
    /**
     * Does something, and waits for Orca to be at the text field with this name, which it may reach in silence. Orca can
     * go to a new scene's field by itself, before the action, so the log is cleared only afterwards.
     */
    async reachesField(name, action) {
      await action();
      await orca.prints(new RegExp(`Changing locusOfFocus from .* to \\[entry \\| ${name}\\]`));
      orca.output = '';
    },
    /** Moves the focus to an object as a screen reader does. `role` is AT-SPI's name, such as `tree item`. */
    focus: (role, name) => desktop.run('/usr/bin/python3', ACTIONS, 'focus', role, name),
    /** Performs an object's default action as a screen reader does. */
    activate: (role, name) => desktop.run('/usr/bin/python3', ACTIONS, 'activate', role, name),
  };
}

// A private X display with its own session bus, window manager and home folder, and the programs that run on it.
import { execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { until } from './until.js';

export const SCREEN = { width: 1000, height: 800 };

/** This bus knows no services, so it starts no program behind the tests' back. */
const busConfig = (address) => `<busconfig><type>session</type><listen>${address}</listen><policy context="default">
<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`;

/** Each window fills the screen, and the window manager takes no key or click for itself. */
const OPENBOX_CONFIG = `<openbox_config xmlns="http://openbox.org/3.4/rc"><keyboard/><mouse/><applications>
<application type="normal"><decor>no</decor><maximized>yes</maximized><focus>yes</focus></application>
</applications></openbox_config>`;

function signalGroup(child, signal) {
  try {
    if (child.pid) process.kill(-child.pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

export class Desktop {
  home = mkdtempSync(join(tmpdir(), 'espalier-'));
  #programs = [];
  #bus = `unix:path=${this.home}/bus`;
  /** Nothing but `PATH` is inherited, so no program finds the user's own display, bus or settings. */
  env = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: this.home,
    TMPDIR: this.home,
    XDG_RUNTIME_DIR: this.home,
    DBUS_SESSION_BUS_ADDRESS: this.#bus,
    DBUS_SYSTEM_BUS_ADDRESS: this.#bus,
    GSETTINGS_BACKEND: 'memory',
  };

  async start() {
    const size = `${SCREEN.width}x${SCREEN.height}x24`;
    const screen = ['-screen', '0', size, '-fbdir', this.home, '-nocursor'];
    const display = this.launch('Xvfb', ['-displayfd', '1', ...screen, '-nolisten', 'tcp', '-noreset']);
    const config = this.write('bus.conf', busConfig(this.#bus));
    const bus = this.launch('dbus-daemon', ['--config-file', config, '--print-address']);
    this.env.DISPLAY = `:${(await display.prints(/^(\d+)\n/m))[1]}`;
    await bus.prints(/guid=/);
    const manager = ['--config-file', this.write('openbox.xml', OPENBOX_CONFIG), '--startup', 'echo managing'];
    await this.launch('openbox', manager).prints(/managing/);
  }

  /** Writes a file in the home folder, and gives its path. */
  write(name, text) {
    const path = join(this.home, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  }

  /** Starts a program that runs until `stop`. If the tests are killed before then, the kernel ends it. */
  launch(command, args, env = {}) {
    const child = spawn('setpriv', ['--pdeathsig', 'TERM', command, ...args], {
      env: { ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: true,
    });
    const program = {
      child,
      output: '',
      ended: false,
      /** Throws if the program has ended, since waiting for it is then of no use. */
      assertRunning() {
        if (program.ended) throw new Error(`${command} has ended:\n${program.output.slice(-2000)}`);
      },
      prints: (pattern) =>
        until(`${command} to print ${pattern}`, () => program.output.match(pattern) ?? program.assertRunning()),
    };
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (program.output += text));
    }
    child.on('error', (error) => Object.assign(program, { ended: true, output: error.message }));
    child.on('exit', () => (program.ended = true));
    this.#programs.push(program);
    return program;
  }

  /** Runs a command to its end, and resolves to what it printed. */
  async run(command, ...args) {
    const options = { env: this.env, timeout: 60_000, killSignal: 'SIGKILL' };
    return (await promisify(execFile)(command, args.map(String), options)).stdout;
  }

  /** The grey level of each pixel in a box on the screen. Xvfb keeps the screen in a file, four bytes to a pixel. */
  greys({ x, y, width, height }) {
    const pixels = readFileSync(join(this.home, 'Xvfb_screen0')).subarray(-4 * SCREEN.width * SCREEN.height);
    return Array.from({ length: width * height }, (_, i) => {
      const at = 4 * ((y + Math.floor(i / width)) * SCREEN.width + x + (i % width));
      return Math.round((pixels[at] + pixels[at + 1] + pixels[at + 2]) / 3);
    });
  }

  /** Ends each program with all that it started, the newest first. */
  async stop() {
    for (const program of this.#programs.splice(0).reverse()) {
      // The X server must remove its socket, which is the only file outside the home folder.
      signalGroup(program.child, program.child.spawnargs.includes('Xvfb') ? 'SIGTERM' : 'SIGKILL');
      await until('a program to end', () => program.ended);
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}

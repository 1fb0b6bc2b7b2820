const REST_MS = 150;

/** Tells when the user has stopped scrolling: some time after the last step, once the scrollbar is let go. */
export class RestTimer {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly isHeld: () => boolean,
    private readonly onRest: () => void,
  ) {}

  get running(): boolean {
    return !!this.timer;
  }

  start(): void {
    this.stop();
    this.timer = setTimeout(() => {
      if (this.isHeld()) return this.start();
      this.stop();
      this.onRest();
    }, REST_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
